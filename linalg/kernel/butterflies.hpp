// The number-theoretic transform and its inverse, written once. double_arithmetic.hpp describes `Simd`.
//
// A pass over the values does two levels of butterflies. The last levels lie within pairs of vectors, whose lanes are
// shuffled between them. With `has_room`, the prime has at most `basis_prime_bits`, and sums grow for some levels
// before they are reduced.
#pragma once

#include <cstddef>

#include "linalg/kernel/double_arithmetic.hpp"

// NOLINTBEGIN(*-avoid-c-arrays)
namespace staircase::linalg {

template <class Simd, bool has_room>
class Butterflies : DoubleArithmetic<Simd> {
    using Arithmetic = DoubleArithmetic<Simd>;
    using Arithmetic::broadcast;
    using Arithmetic::load;
    using Arithmetic::store;
    using Vector = typename Simd::Vector;
    static constexpr std::size_t width = Simd::width;

    /// A block of this many values fits the first-level cache, and is done pass by pass. A longer one is quartered.
    static constexpr std::size_t cached_length = 4096;
    /// The last levels are a long chain of dependent instructions, so this many pairs of vectors are done together.
    static constexpr std::size_t pairs_at_once = width == 8 ? 4 : 2;

    /// Without a reduction a value grows by about p / 2 on each level, which leaves it below 2^50 at any length.
    template <bool must_reduce = false>
    [[gnu::always_inline]] void split(Vector& a, Vector& b, Vector root) const {
        const Vector low = must_reduce || !has_room ? this->reduce(a) : a;
        const Vector high = this->multiply(b, root);
        a = low + high;
        b = low - high;
    }

    /// Without a reduction a value doubles on each level. It comes on every second or, at first, on the fourth.
    template <bool must_reduce = false>
    [[gnu::always_inline]] void join(Vector& a, Vector& b, Vector inverse_root) const {
        const Vector difference = a - b;
        a = must_reduce || !has_room ? this->reduce(a + b) : a + b;
        b = this->multiply(difference, inverse_root);
    }

    /// The roots for a pair of vectors whose lanes belong to `blocks` blocks in turn.
    template <std::size_t blocks>
    [[gnu::always_inline]] Vector lane_roots(std::size_t pair) const {
        if constexpr (blocks == 1) {
            return broadcast(roots_[pair]);
        } else if constexpr (blocks == width) {
            return load(roots_ + pair * blocks);
        } else {
            return Simd::template repeat<blocks>(roots_ + pair * blocks);
        }
    }

    /// The levels from `blocks` blocks on, within the pairs from number `first` on.
    template <bool is_inverse, std::size_t pairs, std::size_t blocks = 1>
    [[gnu::always_inline]] void lane_levels(std::size_t first, Vector* a, Vector* b) const {
        if constexpr (is_inverse && blocks < width) lane_levels<is_inverse, pairs, 2 * blocks>(first, a, b);
#pragma GCC unroll 4
        for (std::size_t i = 0; i < pairs; ++i) {
            if constexpr (is_inverse) {
                join<blocks == 1>(a[i], b[i], lane_roots<blocks>(first + i));
                if constexpr (blocks > 1) Simd::unzip(a[i], b[i]);
            } else {
                if constexpr (blocks > 1) Simd::zip(a[i], b[i]);
                split<blocks == width>(a[i], b[i], lane_roots<blocks>(first + i));
            }
        }
        if constexpr (!is_inverse && blocks < width) lane_levels<is_inverse, pairs, 2 * blocks>(first, a, b);
    }

    /// The last levels, on `count` blocks of two vectors from number `first` on.
    template <bool is_inverse, std::size_t pairs = pairs_at_once>
    void last_levels(double* values, std::size_t first, std::size_t count) const {
        if constexpr (pairs > 1) {
            if (count < pairs) return last_levels<is_inverse, 1>(values, first, count);
        }
        const Butterflies local = *this;
        for (std::size_t k = first; k < first + count; k += pairs, values += 2 * pairs * width) {
            Vector a[pairs];
            Vector b[pairs];
#pragma GCC unroll 4
            for (std::size_t i = 0; i < pairs; ++i) {
                a[i] = load(values + 2 * i * width);
                b[i] = load(values + (2 * i + 1) * width);
            }
            local.template lane_levels<is_inverse, pairs>(k, a, b);
#pragma GCC unroll 4
            for (std::size_t i = 0; i < pairs; ++i) {
                store(values + 2 * i * width, a[i]);
                store(values + (2 * i + 1) * width, b[i]);
            }
        }
    }

    /// One level on block k, which has twice `half` values.
    template <bool is_inverse>
    void one_level(double* values, std::size_t half, std::size_t k) const {
        // A local copy cannot alias the values, so it stays in registers across the stores.
        const Butterflies local = *this;
        const Vector root = broadcast(roots_[k]);
        for (std::size_t i = 0; i < half; i += width) {
            Vector a = load(values + i);
            Vector b = load(values + half + i);
            is_inverse ? local.template join<true>(a, b, root) : local.split(a, b, root);
            store(values + i, a);
            store(values + half + i, b);
        }
    }

    /// Two levels on `count` blocks from number `first` on, each of four times `quarter` values.
    template <bool is_inverse>
    void two_levels(double* values, std::size_t quarter, std::size_t first, std::size_t count) const {
        const Butterflies local = *this;
        for (std::size_t k = first; k < first + count; ++k, values += 4 * quarter) {
            const Vector root = broadcast(local.roots_[k]);
            const Vector lower_root = broadcast(local.roots_[2 * k]);
            const Vector upper_root = broadcast(local.roots_[2 * k + 1]);
            for (std::size_t i = 0; i < quarter; i += width) {
                Vector v[4];
#pragma GCC unroll 4
                for (std::size_t j = 0; j < 4; ++j) v[j] = load(values + j * quarter + i);
                if constexpr (is_inverse) {
                    local.join(v[0], v[1], lower_root);
                    local.join(v[2], v[3], upper_root);
                    local.template join<true>(v[0], v[2], root);
                    local.join(v[1], v[3], root);
                } else {
                    local.split(v[0], v[2], root);
                    local.split(v[1], v[3], root);
                    local.split(v[0], v[1], lower_root);
                    local.split(v[2], v[3], upper_root);
                }
#pragma GCC unroll 4
                for (std::size_t j = 0; j < 4; ++j) store(values + j * quarter + i, v[j]);
            }
        }
    }

    /// All levels on `count` blocks of this length, from number `first` on.
    template <bool is_inverse>
    void all_levels(double* values, std::size_t length, std::size_t first, std::size_t count) const {
        if (length == 2 * width) return last_levels<is_inverse>(values, first, count);
        if (count > 1 && count * length > cached_length) {
            for (std::size_t i = 0; i < count; ++i) all_levels<is_inverse>(values + i * length, length, first + i, 1);
            return;
        }
        // If the number of levels is odd, the first goes alone.
        const std::size_t parts = __builtin_ctzll(length / (2 * width)) % 2 == 1 ? 2 : 4;
        if constexpr (is_inverse) all_levels<true>(values, length / parts, first * parts, count * parts);
        parts == 2 ? one_level<is_inverse>(values, length / 2, first)
                   : two_levels<is_inverse>(values, length / 4, first, count);
        if constexpr (!is_inverse) all_levels<false>(values, length / parts, first * parts, count * parts);
    }

    Butterflies(const TransformPrime& modulus, const double* roots) : Arithmetic(modulus), roots_(roots) {}

    const double* roots_;

public:
    template <bool is_inverse>
    static void transform(const TransformPrime& modulus, double* values, std::size_t length, std::size_t block) {
        Butterflies(modulus, is_inverse ? modulus.inverse_roots : modulus.roots)
            .template all_levels<is_inverse>(values, length, block, 1);
    }
};

}  // namespace staircase::linalg
// NOLINTEND(*-avoid-c-arrays)
