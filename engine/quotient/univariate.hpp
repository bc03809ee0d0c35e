#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "engine/quotient/linear_map.hpp"

namespace staircase::engine {

// Arithmetic in GF(p)[T]. Each function sets NTL's modulus for its own duration.

struct SquarefreeFactor {
    /// Monic and not constant.
    Univariate polynomial;
    std::size_t multiplicity = 1;
};

/// Of a monic polynomial: pairwise coprime factors, by increasing multiplicity.
std::vector<SquarefreeFactor> squarefree_factors(const PrimeField& field, const Univariate& polynomial);
Univariate squarefree_part(const PrimeField& field, const std::vector<SquarefreeFactor>& factors);

/// The distinct roots in GF(p) of a monic polynomial, ascending.
std::vector<Residue> roots_in_field(const PrimeField& field, const Univariate& polynomial);

Univariate product(const PrimeField& field, std::span<const Univariate> factors);
Univariate derivative(const PrimeField& field, const Univariate& polynomial);
Residue evaluate(const PrimeField& field, const Univariate& polynomial, Residue point);

/// Each polynomial times `factor`, reduced by `modulus`, which is monic and of higher degree than `factor`.
std::vector<Univariate> multiply_modulo(const PrimeField& field, const std::vector<Univariate>& polynomials,
                                        const Univariate& factor, const Univariate& modulus);

/// The degree of the least recurrence of functional(element^k), k < 2 * bound, in GF(p)[T] modulo `modulus`, cut off at
/// `bound`. If the element's minimal polynomial has degree at most `bound`, this is at most that degree, and for most
/// functionals equal to it.
std::size_t projected_degree(const PrimeField& field, const Univariate& element, const Univariate& modulus,
                             std::span<const Residue> functional, std::size_t bound);

}  // namespace staircase::engine
