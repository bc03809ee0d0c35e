// Modular arithmetic on integers that are held in vectors of doubles. generic.hpp says why no standard algorithm may be
// used here or in the files that include this. `Simd` supplies:
//
//   Vector, width               a vector of so many doubles
//   fma(a, b, c)                a * b + c with one rounding
//   zip(a, b), unzip(a, b)      a0 b0 a1 b1 ... across the two vectors, and the reverse; not needed for width 1
//   repeat<n>(values)           the first n values again and again, for n from 2 to below the width
#pragma once

#include <cstddef>

#include "linalg/kernel/transform_kernel.hpp"

namespace staircase::linalg {

template <class Simd>
struct DoubleArithmetic {
    using Vector = typename Simd::Vector;

    [[gnu::always_inline]] static Vector load(const double* values) {
        Vector vector;
        __builtin_memcpy(&vector, values, sizeof vector);
        return vector;
    }
    [[gnu::always_inline]] static void store(double* values, Vector vector) {
        __builtin_memcpy(values, &vector, sizeof vector);
    }
    [[gnu::always_inline]] static Vector broadcast(double value) { return value - Vector{}; }

    /// The integer nearest to a * b, which is below 2^51. Adding 1.5 * 2^52 leaves no bit for a fraction.
    [[gnu::always_inline]] static Vector rounded_product(Vector a, Vector b) {
        const Vector shift = broadcast(0x1.8p52);
        return Simd::fma(a, b, shift) - shift;
    }

    static bool has_room(const TransformPrime& modulus) {
        return modulus.prime < static_cast<double>(1LL << basis_prime_bits);
    }

    [[gnu::always_inline]] explicit DoubleArithmetic(const TransformPrime& modulus)
        : prime(broadcast(modulus.prime)), reciprocal(broadcast(modulus.reciprocal)) {}

    [[gnu::always_inline]] Vector reduce(Vector value) const {
        return Simd::fma(-rounded_product(value, reciprocal), prime, value);
    }
    [[gnu::always_inline]] Vector multiply(Vector a, Vector b) const {
        const Vector rounded = a * b;
        return reduce(rounded) + Simd::fma(a, b, -rounded);
    }

    /// A sum of products, exactly, in four instructions for each, for a prime of up to `basis_prime_bits`. `high`
    /// starts from a bias that fixes its exponent, and `low` collects what its roundings lose. The sum must stay below
    /// 32 p², which allows so many products of any values, or of reduced ones.
    struct ExactSum {
        static constexpr std::size_t most_terms = 16;
        static constexpr std::size_t most_reduced_terms = 64;
        static constexpr double bias = 0x1.8p98;

        [[gnu::always_inline]] void add_product(Vector a, Vector b) {
            const Vector next = Simd::fma(a, b, high);
            low += Simd::fma(a, b, high - next);
            high = next;
        }

        Vector high = broadcast(bias);
        Vector low{};
    };

    /// Leaves the whole sum in `low`, reduced, so that as many products may follow.
    [[gnu::always_inline]] void fold(ExactSum& sum) const {
        sum.low = reduce(reduce(sum.high - ExactSum::bias) + sum.low);
        sum.high = broadcast(ExactSum::bias);
    }

    Vector prime;
    Vector reciprocal;
};

}  // namespace staircase::linalg
