#pragma once

// The operations that work on the rows of a dense matrix as they lie in memory, without a panel. generic.hpp describes
// `Simd`, and says why no standard algorithm may be used here.

#include <cstddef>

#include "linalg/kernel/kernel.hpp"

// NOLINTBEGIN(*-avoid-c-arrays)
namespace staircase::linalg {

/// `scale` and `multiply_thin` of a kernel, and the loads and stores that its panels share with them.
template <class Simd>
class RowKernel {
    using Entry = typename Simd::Entry;
    using Modulus = typename Simd::Modulus;
    using Vector = typename Simd::Vector;
    using Sum = typename Simd::Sum;
    static constexpr std::size_t width = Simd::width;
    static constexpr bool has_masks = requires { &Simd::load_part; };

    /// Computes `vectors` registers of one row of the sum, from column `first` on. They must lie within the row, except
    /// that with `vectors` = 1 the register may reach past its end.
    template <std::size_t vectors>
    [[gnu::always_inline]] static void thin_tile(const Modulus& modulus, const ThinProduct<Entry>& product,
                                                 std::size_t row, std::size_t first) {
        const std::size_t length = vectors == 1 ? product.columns - first : vectors * width;
        Entry* const sum = product.sum + row * product.sum_stride + first;
        const Entry* const left = product.left + row * product.left_stride;
        Vector values[vectors];
#pragma GCC unroll 8
        for (std::size_t v = 0; v < vectors; ++v) values[v] = read(sum, v * width, length);
        for (std::size_t k = 0; k < product.depth;) {
            const std::size_t fold_at = k + modulus.products_per_fold;
            Sum sums[vectors];
#pragma GCC unroll 8
            for (std::size_t v = 0; v < vectors; ++v) sums[v] = Simd::sum_of(values[v]);
            for (; k < fold_at && k < product.depth; ++k) {
                const auto coefficient = Simd::broadcast(left[k]);
                const Entry* const right = product.right + k * product.right_stride + first;
#pragma GCC unroll 8
                for (std::size_t v = 0; v < vectors; ++v) {
                    Simd::add_product(sums[v], coefficient, Simd::factor(read(right, v * width, length)));
                }
            }
#pragma GCC unroll 8
            for (std::size_t v = 0; v < vectors; ++v) values[v] = Simd::fold(sums[v], modulus);
        }
#pragma GCC unroll 8
        for (std::size_t v = 0; v < vectors; ++v) write(sum, v * width, length, Simd::reduce(values[v], modulus));
    }

public:
    /// One vector from entry `first` on of a row of `length` residues, with zeros for what lies past its end.
    static Vector read(const Entry* row, std::size_t first, std::size_t length) {
        if (first + width <= length) return Simd::load(row + first);
        Vector values{};
        if constexpr (has_masks) {
            if (first < length) values = Simd::load_part(row + first, length - first);
        } else if constexpr (width > 1) {
            for (std::size_t i = first; i < length; ++i)
                values[i - first] = static_cast<typename Simd::Accumulator>(row[i]);
        }
        return values;
    }

    /// The reverse of `read`. Nothing is written past the end of the row.
    static void write(Entry* row, std::size_t first, std::size_t length, Vector values) {
        if (first + width <= length) return Simd::store(row + first, values);
        if constexpr (has_masks) {
            if (first < length) Simd::store_part(row + first, length - first, values);
        } else if constexpr (width > 1) {
            for (std::size_t i = first; i < length; ++i) row[i] = static_cast<Entry>(values[i - first]);
        }
    }

    static void scale(const Modulus& shared_modulus, Entry* values, std::size_t count, Entry factor) {
        const Modulus modulus = shared_modulus;
        for (std::size_t first = 0; first < count; first += width) {
            Sum product = Simd::sum_of(Vector{});
            Simd::add_product(product, Simd::broadcast(factor), Simd::factor(read(values, first, count)));
            write(values, first, count, Simd::reduce(Simd::fold(product, modulus), modulus));
        }
    }

    static void multiply_thin(const Modulus& shared_modulus, const ThinProduct<Entry>& shared_product) {
        const Modulus modulus = shared_modulus;
        const ThinProduct<Entry> product = shared_product;
        constexpr std::size_t vectors = 2 * Simd::strip_vectors;
        std::size_t first = 0;
        for (; first + vectors * width <= product.columns; first += vectors * width) {
            for (std::size_t row = 0; row < product.rows; ++row) thin_tile<vectors>(modulus, product, row, first);
        }
        for (; first < product.columns; first += width) {
            for (std::size_t row = 0; row < product.rows; ++row) thin_tile<1>(modulus, product, row, first);
        }
    }
};

}  // namespace staircase::linalg
// NOLINTEND(*-avoid-c-arrays)
