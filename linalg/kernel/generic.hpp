#pragma once

// The kernels for primes below 2^64, written once over a vector type. kernel.hpp explains panels, slots and folding.
//
// As in dense linear algebra over the reals, a product is cut into *tiles* whose sums stay in registers. A tile covers
// a few destination slots, and of each a *strip* of a few vectors of lanes.
//
// The parameter `Simd` supplies:
//   Entry, Modulus           the type of a residue, and that of the prime with its constants
//   Accumulator              the signed integer that a slot has for each lane
//   Vector, width            a vector of `width` accumulators
//   lane_step, most_lanes    the panel widths to offer
//   strip_vectors, tile_sums the largest strip, in vectors, and the largest tile, in sums
//   Sum, sum_of(v)           a vector in a form to which `products_per_fold` products can be added
//   broadcast(r), factor(v)  a residue, and a vector of residues, as the two operands of a product
//   add_product(sum, a, b)   adds the products of those operands
//   fold(sum, modulus)       a vector that is congruent to the sum, and small enough to start another
//   reduce(v, modulus)       the centred residues of a folded vector
//   load(p), store(p, v)     loads and stores of `width` residues
//   load_part, store_part    optionally, the same for fewer
//   any(v)                   whether a lane is non-zero
//
// Each source file passes types that are local to it, so the linker cannot take one instruction set's instance of a
// template for another's. For the same reason this file uses built-in arrays and no standard algorithm.

#include <cstddef>
#include <cstdint>

#include "linalg/kernel/elimination.hpp"
#include "linalg/kernel/row_kernel.hpp"

// NOLINTBEGIN(*-avoid-c-arrays)
namespace staircase::linalg {

/// Completes a `Simd` type for primes below 2^31, in which a `Sum` is just a `Vector`. The incomplete type supplies
/// multiply(a, b), and fold_with(v, r) for a vector r of the modulus's fold factor.
template <class Simd>
struct PlainSums : Simd {
    using Entry = Residue;
    using Modulus = linalg::Modulus;
    using Sum = typename Simd::Vector;

    static Sum sum_of(Sum values) { return values; }
    static void add_product(Sum& sum, Sum a, Sum b) { sum += Simd::multiply(a, b); }
    static Sum fold(Sum sum, const Modulus& modulus) {
        return Simd::fold_with(sum, Simd::broadcast(modulus.fold_factor));
    }
};

/// The dense product and the elimination on a panel of `lanes` lanes.
template <class Simd, std::size_t lanes>
class PanelKernel {
    using Entry = typename Simd::Entry;
    using Modulus = typename Simd::Modulus;
    using Vector = typename Simd::Vector;
    using Sum = typename Simd::Sum;
    static constexpr std::size_t slot_vectors = lanes / Simd::width;
    static constexpr std::size_t strip = slot_vectors <= Simd::strip_vectors       ? slot_vectors
                                         : slot_vectors % Simd::strip_vectors == 0 ? Simd::strip_vectors
                                                                                   : 1;
    /// The destinations in a tile. Each takes a general register to point to its coefficients, and six are free.
    static constexpr std::size_t widest_tile = Simd::tile_sums / strip < 6 ? Simd::tile_sums / strip : 6;

    /// How far ahead coefficients are prefetched: a product reads more rows at once than the hardware follows. Half or
    /// twice this distance measures the same.
    static constexpr std::size_t coefficients_ahead = 192 / sizeof(Entry);

    [[gnu::always_inline]] static void prefetch(const Vector* slot) {
#pragma GCC unroll 4
        for (std::size_t v = 0; v < slot_vectors; v += 64 / sizeof(Vector)) __builtin_prefetch(slot + v);
    }

    /// Returns the pointer, but hides its value from the optimiser. That would otherwise compute all the addresses of a
    /// tile in advance, and spill them to the stack.
    template <class Item>
    [[gnu::always_inline]] static Item* opaque(Item* pointer) {
        asm volatile("" : "+r"(pointer));
        return pointer;
    }

    /// Computes one tile: `columns` destinations from number `first` on, in the strip of lanes at which `slots` points.
    template <std::size_t columns>
    [[gnu::always_inline]] static void tile(const Modulus& modulus, Vector* slots, const Product<Entry>& product,
                                            std::size_t first) {
        const Entry* coefficients[columns];
        Vector values[columns][strip];
#pragma GCC unroll 8
        for (std::size_t c = 0; c < columns; ++c) {
            coefficients[c] = product.coefficients + product.positions[first + c];
            const Vector* const destination = opaque(slots + product.destinations[first + c] * slot_vectors);
#pragma GCC unroll 8
            for (std::size_t v = 0; v < strip; ++v) values[c][v] = destination[v];
        }
        const Factor* factor = product.factors;
        std::uint32_t remaining = product.factor_count;
        do {
            const std::uint32_t count = remaining < modulus.products_per_fold ? remaining : modulus.products_per_fold;
            const Factor* const fold_at = factor + count;
            remaining -= count;
            Sum sums[columns][strip];
#pragma GCC unroll 32
            for (std::size_t n = 0; n < columns * strip; ++n)
                sums[n / strip][n % strip] = Simd::sum_of(values[n / strip][n % strip]);
            do {
                const std::size_t offset = factor->offset;
                const Vector* const slot = slots + factor->slot * slot_vectors;
                __builtin_prefetch(coefficients[0] + offset + coefficients_ahead);
                decltype(Simd::factor(*slot)) multipliers[strip];
#pragma GCC unroll 8
                for (std::size_t v = 0; v < strip; ++v) multipliers[v] = Simd::factor(slot[v]);
#pragma GCC unroll 8
                for (std::size_t c = 0; c < columns; ++c) {
                    const auto coefficient = Simd::broadcast(coefficients[c][offset]);
#pragma GCC unroll 8
                    for (std::size_t v = 0; v < strip; ++v) Simd::add_product(sums[c][v], coefficient, multipliers[v]);
                }
            } while (++factor != fold_at);
#pragma GCC unroll 8
            for (std::size_t c = 0; c < columns; ++c) {
#pragma GCC unroll 8
                for (std::size_t v = 0; v < strip; ++v) values[c][v] = Simd::fold(sums[c][v], modulus);
            }
        } while (remaining != 0);
        const std::uint32_t* const destinations = opaque(product.destinations + first);
#pragma GCC unroll 8
        for (std::size_t c = 0; c < columns; ++c) {
            Vector* const destination = opaque(slots + destinations[c] * slot_vectors);
#pragma GCC unroll 8
            for (std::size_t v = 0; v < strip; ++v) destination[v] = values[c][v];
        }
    }

    /// Does the destinations from number `first` on in tiles of `columns`, and returns the first that is left over.
    template <std::size_t columns>
    [[gnu::always_inline]] static std::size_t tiles(const Modulus& modulus, Vector* slots,
                                                    const Product<Entry>& product, std::size_t first) {
        for (; first + columns <= product.destination_count; first += columns) {
            if (first + 2 * columns <= product.destination_count) {
#pragma GCC unroll 8
                for (std::size_t c = columns; c < 2 * columns; ++c)
                    prefetch(slots + product.destinations[first + c] * slot_vectors);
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

    /// See `eliminate_rows`.
    static bool take_multipliers(const Modulus& modulus, Vector* slots, const GroupRow& row) {
        Vector* const multipliers = slots + row.slot * slot_vectors;
        if (!any_in_slot(multipliers)) return false;
        if (row.slot == row.lead) {
            for (std::size_t v = 0; v < slot_vectors; ++v) multipliers[v] = Simd::reduce(-multipliers[v], modulus);
            return any_in_slot(multipliers);
        }
        if (row.lead != no_column) {
            Vector* const lead = slots + row.lead * slot_vectors;
            for (std::size_t v = 0; v < slot_vectors; ++v) {
                Sum sum = Simd::sum_of(lead[v]);
                Simd::add_product(sum, Simd::broadcast(1), Simd::factor(multipliers[v]));
                lead[v] = Simd::fold(sum, modulus);
            }
        }
        return true;
    }

public:
    [[gnu::noinline]] static void accumulate(const Modulus& shared_modulus, void* panel, const Product<Entry>& whole) {
        // Local copies cannot alias the panel, so they stay in registers across its stores.
        const Modulus modulus = shared_modulus;
        Product<Entry> pass = whole;
        auto* const slots = static_cast<Vector*>(panel);
        // All passes but the last end where a fold is due anyway.
        const std::uint32_t depth = rows_per_pass / modulus.products_per_fold * modulus.products_per_fold;
        for (std::uint32_t remaining = whole.factor_count; remaining != 0; remaining -= pass.factor_count) {
            pass.factor_count = remaining <= rows_per_pass ? remaining : depth;
            std::size_t first = tiles<widest_tile>(modulus, slots, pass, 0);
            if constexpr (widest_tile > 2) first = tiles<2>(modulus, slots, pass, first);
            tiles<1>(modulus, slots, pass, first);
            pass.factors += pass.factor_count;
        }
    }

    static void eliminate(const Modulus& modulus, void* panel, const Elimination<Entry>& elimination) {
        auto* const slots = static_cast<Vector*>(panel);
        eliminate_rows(
            elimination, [&](const GroupRow& row) { return take_multipliers(modulus, slots, row); },
            [&](const Product<Entry>& product) { accumulate(modulus, panel, product); });
    }
};

/// Fills in a `BasicKernel`. The operations that have no panel use `RowSimd`.
template <class Simd, class RowSimd = Simd>
class GenericKernel {
    using Rows = RowKernel<Simd>;
    using Entry = typename Simd::Entry;
    using Modulus = typename Simd::Modulus;
    using Vector = typename Simd::Vector;
    using Sum = typename Simd::Sum;
    static constexpr std::size_t width = Simd::width;
    static constexpr std::size_t residues_per_line = 64 / sizeof(Entry);

    /// Calls `action` with the PanelKernel for `wanted` lanes.
    template <std::size_t lanes = Simd::lane_step, class Action>
    static void with_lanes(std::size_t wanted, const Action& action) {
        if (wanted == lanes) return action(PanelKernel<Simd, lanes>{});
        if constexpr (lanes < Simd::most_lanes) with_lanes<lanes + Simd::lane_step>(wanted, action);
    }

    static bool load(PanelView panel, std::uint32_t first, std::uint32_t count, const Entry* rows, std::size_t stride,
                     std::size_t length) {
        Vector* slot = static_cast<Vector*>(panel.slots) + first * (panel.lanes / width);
        Vector seen{};
        for (std::size_t i = 0; i < count; ++i) {
            // A matrix product loads the next `length` entries of these rows next, and the hardware does not prefetch
            // for hundreds of rows.
            for (std::size_t ahead = length; ahead < 2 * length; ahead += residues_per_line) {
                __builtin_prefetch(rows + i * stride + ahead + residues_per_line - 1, 0, 2);
            }
            for (std::size_t lane = 0; lane < panel.lanes; lane += width) {
                *slot = Rows::read(rows + i * stride, lane, length);
                seen |= *slot++;
            }
        }
        return Simd::any(seen);
    }

    static void store(const Modulus& shared_modulus, PanelView panel, const std::uint32_t* slots, std::uint32_t count,
                      Entry* rows, std::size_t stride, std::size_t length) {
        const Modulus modulus = shared_modulus;
        for (std::size_t i = 0; i < count; ++i) {
            const Vector* slot = static_cast<const Vector*>(panel.slots) + slots[i] * (panel.lanes / width);
            for (std::size_t lane = 0; lane < length; lane += width) {
                Rows::write(rows + i * stride, lane, length, Simd::reduce(*slot++, modulus));
            }
        }
    }

    static void add(const Modulus& shared_modulus, PanelView panel, PanelView other, std::uint32_t first,
                    std::uint32_t count) {
        const Modulus modulus = shared_modulus;
        // The other panel lies in the cache of another core, which hardware does not fetch from early enough.
        constexpr std::size_t ahead = 4096 / sizeof(Vector);
        const std::size_t slot_vectors = panel.lanes / width;
        Vector* const sums = static_cast<Vector*>(panel.slots) + first * slot_vectors;
        const Vector* const terms = static_cast<const Vector*>(other.slots) + first * slot_vectors;
        for (std::size_t v = 0; v < count * slot_vectors; ++v) {
            __builtin_prefetch(terms + v + ahead);
            __builtin_prefetch(sums + v + ahead);
            Sum sum = Simd::sum_of(sums[v]);
            Simd::add_product(sum, Simd::broadcast(1), Simd::factor(Simd::reduce(terms[v], modulus)));
            sums[v] = Simd::fold(sum, modulus);
        }
    }

    static void accumulate(const Modulus& modulus, PanelView panel, const Product<Entry>& product) {
        with_lanes(panel.lanes, [&](auto kernel) { decltype(kernel)::accumulate(modulus, panel.slots, product); });
    }

    static void eliminate(const Modulus& modulus, PanelView panel, const Elimination<Entry>& elimination) {
        with_lanes(panel.lanes, [&](auto kernel) { decltype(kernel)::eliminate(modulus, panel.slots, elimination); });
    }

public:
    static constexpr BasicKernel<Entry, Modulus> kernel{
        {8 * sizeof(typename Simd::Accumulator), Simd::lane_step, Simd::most_lanes},
        load,
        store,
        add,
        accumulate,
        eliminate,
        RowKernel<RowSimd>::scale,
        RowKernel<RowSimd>::multiply_thin};
};

}  // namespace staircase::linalg
// NOLINTEND(*-avoid-c-arrays)
