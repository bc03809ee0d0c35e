// The interface to the kernels for number-theoretic transforms, under the rules of kernel.hpp.
//
// They work modulo primes below 2^50, on integers that are held in doubles: a fused multiply-add gives the exact
// error of a product, and so a modular product in six instructions on any width of vector. No value is kept fully
// reduced; each lies within 1.2 p of zero.
#pragma once

#include <cstddef>

namespace staircase::linalg {

/// Lengths are powers of two from this on, and counts are multiples of it.
constexpr std::size_t shortest_transform = 16;

struct TransformPrime {
    double prime;
    double reciprocal;
    /// Block k of a transform stands for a polynomial modulo T^(2m) - roots[k]², which splits into the blocks 2k and
    /// 2k + 1 of the next level. A transform of length n takes n / 2 roots, and its inverse their inverses.
    const double* roots;
    const double* inverse_roots;
};

/// `change_basis` takes only primes of at most so many bits, so that it can add up products without reducing them.
constexpr int basis_prime_bits = 46;

/// Takes columns of residues modulo the first `sources` primes to residues modulo the first `results`. For each column,
/// with x_i in row i of the source:
///
///     y_i = x_i * scales[i] modulo prime i, and t = the integer nearest to the sum of y_i / prime i
///     s   = the integer nearest to the product of `fractions` with the vector (y, t); it is below 2^45
///     row j of the result = the product of row j of `weights` with the vector (y, t, s), modulo prime j
///
/// The result may be the source. linalg/residue_system.hpp says what this is for.
struct BasisChange {
    const TransformPrime* primes;
    std::size_t sources;
    std::size_t results;
    /// Scales and weights are fully reduced.
    const double* scales;
    const double* fractions;
    const double* weights;
    const double* source;
    std::size_t source_stride;
    double* result;
    std::size_t result_stride;
    std::size_t columns;
    /// Room for `shortest_transform` vectors (y, t, s).
    double* scratch;
};

struct TransformKernel {
    /// From the coefficients of a polynomial to its values at the roots of T^length - 1, in the kernel's own sequence.
    /// With another `block` than 0, the roots are those of that block's polynomial.
    void (*forward)(const TransformPrime& prime, double* values, std::size_t length, std::size_t block);
    /// The way back, except that the coefficients come out multiplied by the length.
    void (*inverse)(const TransformPrime& prime, double* values, std::size_t length, std::size_t block);
    /// result = the sum of left[i] * right[i] over `terms` pairs of arrays, value by value.
    void (*sum_products)(const TransformPrime& prime, double* result, const double* const* left,
                         const double* const* right, std::size_t terms, std::size_t count);
    /// result = the sum of factors[i] * sources[i], within p / 2 + 1 of zero. The factors are fully reduced. The result
    /// may be one of the sources.
    void (*combine)(const TransformPrime& prime, double* result, const double* const* sources, const double* factors,
                    std::size_t terms, std::size_t count);
    void (*change_basis)(const BasisChange& change);
};

// linalg/instruction_set.hpp chooses among these.
const TransformKernel& portable_transform_kernel();
const TransformKernel& avx2_transform_kernel();
const TransformKernel& avx512_transform_kernel();

}  // namespace staircase::linalg
