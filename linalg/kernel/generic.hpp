#pragma once

// The kernels, written once over a vector type. `Simd` supplies:
//   Accumulator, Vector      a signed integer, and `width` of them with + and -
//   lane_step, most_lanes    the panel widths to offer
//   strip_vectors, tile_sums the register tile: at most so many vectors across, and so many sums in all
//   broadcast(r), factor(v)  a residue, or a vector of residues, as the two operands of multiply
//   multiply(a, b)           their exact products
//   fold(v, r)               a congruent vector that has room for `products_per_fold` products
//   reduce(v, modulus)       the residues
//   load(p), store(p, v)     loads and stores of `width` residues
//   any(v)                   whether a lane is non-zero
// Each translation unit passes types of its own, so no instantiation is shared between instruction sets. That is also
// why this file uses built-in arrays and no standard algorithm.

#include <cstddef>
#include <cstdint>

#include "linalg/kernel/walk.hpp"

// NOLINTBEGIN(*-avoid-c-arrays)
namespace staircase::linalg {

/// The dense product and the elimination on a panel of `lanes` lanes.
template <class Simd, std::size_t lanes>
class PanelKernel {
    using Vector = typename Simd::Vector;
    static constexpr std::size_t slot_vectors = lanes / Simd::width;
    static constexpr std::size_t strip = slot_vectors < Simd::strip_vectors ? slot_vectors : Simd::strip_vectors;
    /// Each column of a tile takes a general register for its coefficients.
    static constexpr std::size_t widest_tile = Simd::tile_sums / strip < 6 ? Simd::tile_sums / strip : 6;
    static_assert(slot_vectors % strip == 0);

    /// A product reads more coefficient rows at once than hardware prefetchers follow. Half or twice this distance
    /// measures the same.
    static constexpr std::size_t coefficients_ahead = 48;

    [[gnu::always_inline]] static void prefetch(const Vector* slot) {
#pragma GCC unroll 4
        for (std::size_t v = 0; v < slot_vectors; v += 64 / sizeof(Vector)) __builtin_prefetch(slot + v);
    }

    /// The product for its targets from `first` to `first + columns`, summed in registers.
    template <std::size_t columns>
    [[gnu::always_inline]] static void tile(const Modulus& modulus, Vector* slots, const Product<Residue>& product,
                                            std::size_t first) {
        const Vector fold_factor = Simd::broadcast(modulus.fold_factor);
        const Residue* coefficients[columns];
        Vector sums[columns][strip];
#pragma GCC unroll 8
        for (std::size_t c = 0; c < columns; ++c) {
            coefficients[c] = product.coefficients + product.positions[first + c];
            const Vector* const target = slots + product.targets[first + c] * slot_vectors;
#pragma GCC unroll 8
            for (std::size_t v = 0; v < strip; ++v) sums[c][v] = target[v];
        }
        const Factor* factor = product.factors;
        std::uint32_t remaining = product.factor_count;
        do {
            const std::uint32_t count = remaining < modulus.products_per_fold ? remaining : modulus.products_per_fold;
            const Factor* const fold_at = factor + count;
            remaining -= count;
            do {
                const std::size_t offset = factor->offset;
                const Vector* const slot = slots + factor->slot * slot_vectors;
                __builtin_prefetch(coefficients[0] + offset + coefficients_ahead);
                Vector multipliers[strip];
#pragma GCC unroll 8
                for (std::size_t v = 0; v < strip; ++v) multipliers[v] = Simd::factor(slot[v]);
#pragma GCC unroll 8
                for (std::size_t c = 0; c < columns; ++c) {
                    const Vector coefficient = Simd::broadcast(coefficients[c][offset]);
#pragma GCC unroll 8
                    for (std::size_t v = 0; v < strip; ++v) sums[c][v] += Simd::multiply(coefficient, multipliers[v]);
                }
            } while (++factor != fold_at);
#pragma GCC unroll 8
            for (std::size_t c = 0; c < columns; ++c) {
#pragma GCC unroll 8
                for (std::size_t v = 0; v < strip; ++v) sums[c][v] = Simd::fold(sums[c][v], fold_factor);
            }
        } while (remaining != 0);
#pragma GCC unroll 8
        for (std::size_t c = 0; c < columns; ++c) {
            Vector* const target = slots + product.targets[first + c] * slot_vectors;
#pragma GCC unroll 8
            for (std::size_t v = 0; v < strip; ++v) target[v] = sums[c][v];
        }
    }

    /// Covers as many targets from `first` on as tiles of `columns` do, and returns the first one left.
    template <std::size_t columns>
    [[gnu::always_inline]] static std::size_t tiles(const Modulus& modulus, Vector* slots,
                                                    const Product<Residue>& product, std::size_t first) {
        for (; first + columns <= product.target_count; first += columns) {
            if (first + 2 * columns <= product.target_count) {
#pragma GCC unroll 8
                for (std::size_t c = columns; c < 2 * columns; ++c)
                    prefetch(slots + product.targets[first + c] * slot_vectors);
            }
            for (std::size_t v = 0; v < slot_vectors; v += strip) tile<columns>(modulus, slots + v, product, first);
        }
        return first;
    }

    static bool any_in_slot(const Vector* slot) {
        Vector seen{};
        for (std::size_t v = 0; v < slot_vectors; ++v) seen |= slot[v];
        return Simd::any(seen);
    }

    static bool take_multipliers(const Modulus& modulus, Vector* slots, const GroupRow& row) {
        Vector* const multipliers = slots + row.slot * slot_vectors;
        if (!any_in_slot(multipliers)) return false;
        if (row.slot == row.lead) {
            for (std::size_t v = 0; v < slot_vectors; ++v) multipliers[v] = Simd::reduce(-multipliers[v], modulus);
            return any_in_slot(multipliers);
        }
        if (row.lead != no_column) {
            const Vector fold_factor = Simd::broadcast(modulus.fold_factor);
            Vector* const lead = slots + row.lead * slot_vectors;
            for (std::size_t v = 0; v < slot_vectors; ++v) lead[v] = Simd::fold(lead[v] + multipliers[v], fold_factor);
        }
        return true;
    }

public:
    [[gnu::noinline]] static void accumulate(const Modulus& shared_modulus, void* panel,
                                             const Product<Residue>& whole) {
        // Local copies cannot alias the panel, so they stay in registers across its stores.
        const Modulus modulus = shared_modulus;
        Product<Residue> pass = whole;
        auto* const slots = static_cast<Vector*>(panel);
        const std::uint32_t depth = rows_per_pass / modulus.products_per_fold * modulus.products_per_fold;
        for (std::uint32_t remaining = whole.factor_count; remaining != 0; remaining -= pass.factor_count) {
            pass.factor_count = remaining <= rows_per_pass ? remaining : depth;
            std::size_t first = tiles<widest_tile>(modulus, slots, pass, 0);
            if constexpr (widest_tile > 2) first = tiles<2>(modulus, slots, pass, first);
            tiles<1>(modulus, slots, pass, first);
            pass.factors += pass.factor_count;
        }
    }

    static void eliminate(const Modulus& modulus, void* panel, const Elimination<Residue>& walk) {
        auto* const slots = static_cast<Vector*>(panel);
        walk_rows(
            walk, [&](const GroupRow& row) { return take_multipliers(modulus, slots, row); },
            [&](const Product<Residue>& product) { accumulate(modulus, panel, product); });
    }
};

/// The entry points of `Kernel`.
template <class Simd>
class GenericKernel {
    using Vector = typename Simd::Vector;
    static constexpr std::size_t width = Simd::width;
    static constexpr std::size_t residues_per_line = 64 / sizeof(Residue);

    /// Calls `action` with the PanelKernel for `wanted` lanes.
    template <std::size_t lanes = Simd::lane_step, class Action>
    static void with_lanes(std::size_t wanted, const Action& action) {
        if (wanted == lanes) return action(PanelKernel<Simd, lanes>{});
        if constexpr (lanes < Simd::most_lanes) with_lanes<lanes + Simd::lane_step>(wanted, action);
    }

    /// Entries from `first` on of a row of `length` residues, with zeros past its end.
    static Vector read(const Residue* row, std::size_t first, std::size_t length) {
        if (first + width <= length) return Simd::load(row + first);
        Vector values{};
        if constexpr (width > 1) {
            for (std::size_t i = first; i < length; ++i)
                values[i - first] = static_cast<typename Simd::Accumulator>(row[i]);
        }
        return values;
    }

    static void write(Residue* row, std::size_t first, std::size_t length, Vector values) {
        if (first + width <= length) return Simd::store(row + first, values);
        if constexpr (width > 1) {
            for (std::size_t i = first; i < length; ++i) row[i] = static_cast<Residue>(values[i - first]);
        }
    }

    static bool load(PanelView panel, std::uint32_t first, std::uint32_t count, const Residue* rows, std::size_t stride,
                     std::size_t length) {
        Vector* slot = static_cast<Vector*>(panel.slots) + first * (panel.lanes / width);
        Vector seen{};
        for (std::size_t i = 0; i < count; ++i) {
            // The next strip of a product follows in each row, and hardware does not track hundreds of rows.
            for (std::size_t ahead = length; ahead < 2 * length; ahead += residues_per_line) {
                __builtin_prefetch(rows + i * stride + ahead + residues_per_line - 1, 0, 2);
            }
            for (std::size_t lane = 0; lane < panel.lanes; lane += width) {
                seen |= * slot++ = read(rows + i * stride, lane, length);
            }
        }
        return Simd::any(seen);
    }

    static void store(const Modulus& shared_modulus, PanelView panel, const std::uint32_t* slots, std::uint32_t count,
                      Residue* rows, std::size_t stride, std::size_t length) {
        const Modulus modulus = shared_modulus;
        for (std::size_t i = 0; i < count; ++i) {
            const Vector* slot = static_cast<const Vector*>(panel.slots) + slots[i] * (panel.lanes / width);
            for (std::size_t lane = 0; lane < length; lane += width) {
                write(rows + i * stride, lane, length, Simd::reduce(*slot++, modulus));
            }
        }
    }

    static void accumulate(const Modulus& modulus, PanelView panel, const Product<Residue>& product) {
        with_lanes(panel.lanes, [&](auto kernel) { decltype(kernel)::accumulate(modulus, panel.slots, product); });
    }

    static void eliminate(const Modulus& modulus, PanelView panel, const Elimination<Residue>& elimination) {
        with_lanes(panel.lanes, [&](auto kernel) { decltype(kernel)::eliminate(modulus, panel.slots, elimination); });
    }

    static void scale(const Modulus& shared_modulus, Residue* values, std::size_t count, Residue factor) {
        const Modulus modulus = shared_modulus;
        const Vector fold_factor = Simd::broadcast(modulus.fold_factor);
        for (std::size_t first = 0; first < count; first += width) {
            const Vector product = Simd::multiply(Simd::broadcast(factor), Simd::factor(read(values, first, count)));
            write(values, first, count, Simd::reduce(Simd::fold(product, fold_factor), modulus));
        }
    }

    /// One row of the product, in `vectors` registers from column `first` on. Only a single register may be partial.
    template <std::size_t vectors>
    [[gnu::always_inline]] static void thin_tile(const Modulus& modulus, const ThinProduct& product, std::size_t row,
                                                 std::size_t first) {
        const Vector fold_factor = Simd::broadcast(modulus.fold_factor);
        const std::size_t length = vectors == 1 ? product.columns - first : vectors * width;
        Residue* const sum = product.sum + row * product.sum_stride + first;
        const Residue* const left = product.left + row * product.left_stride;
        Vector sums[vectors];
#pragma GCC unroll 8
        for (std::size_t v = 0; v < vectors; ++v) sums[v] = read(sum, v * width, length);
        for (std::size_t k = 0; k < product.depth;) {
            const std::size_t fold_at = k + modulus.products_per_fold;
            for (; k < fold_at && k < product.depth; ++k) {
                const Vector coefficient = Simd::broadcast(left[k]);
                const Residue* const right = product.right + k * product.right_stride + first;
#pragma GCC unroll 8
                for (std::size_t v = 0; v < vectors; ++v) {
                    sums[v] += Simd::multiply(coefficient, Simd::factor(read(right, v * width, length)));
                }
            }
#pragma GCC unroll 8
            for (std::size_t v = 0; v < vectors; ++v) sums[v] = Simd::fold(sums[v], fold_factor);
        }
#pragma GCC unroll 8
        for (std::size_t v = 0; v < vectors; ++v) write(sum, v * width, length, Simd::reduce(sums[v], modulus));
    }

    static void multiply_thin(const Modulus& shared_modulus, const ThinProduct& shared_product) {
        const Modulus modulus = shared_modulus;
        const ThinProduct product = shared_product;
        constexpr std::size_t vectors = 2 * Simd::strip_vectors;
        std::size_t first = 0;
        for (; first + vectors * width <= product.columns; first += vectors * width) {
            for (std::size_t row = 0; row < product.rows; ++row) thin_tile<vectors>(modulus, product, row, first);
        }
        for (; first < product.columns; first += width) {
            for (std::size_t row = 0; row < product.rows; ++row) thin_tile<1>(modulus, product, row, first);
        }
    }

public:
    static constexpr Kernel kernel{{sizeof(typename Simd::Accumulator), Simd::lane_step, Simd::most_lanes},
                                   load,
                                   store,
                                   accumulate,
                                   eliminate,
                                   scale,
                                   multiply_thin};
};

}  // namespace staircase::linalg
// NOLINTEND(*-avoid-c-arrays)
