#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "engine/quotient/linear_map.hpp"

namespace staircase::engine {

// Arithmetic in GF(p)[T]. Each function sets NTL's modulus for its own duration.

template <class Field>
struct SquarefreeFactor {
    /// Monic and not constant.
    Univariate<Field> polynomial;
    std::size_t multiplicity = 1;
};

/// Of a monic polynomial: pairwise coprime factors, by increasing multiplicity.
template <class Field>
std::vector<SquarefreeFactor<Field>> squarefree_factors(const Field& field, const Univariate<Field>& polynomial);
template <class Field>
Univariate<Field> squarefree_part(const Field& field, const std::vector<SquarefreeFactor<Field>>& factors);

/// The distinct roots in GF(p) of a monic polynomial, ascending.
template <class Field>
std::vector<ElementOf<Field>> roots_in_field(const Field& field, const Univariate<Field>& polynomial);

template <class Field>
Univariate<Field> product(const Field& field, std::span<const Univariate<Field>> factors);
template <class Field>
Univariate<Field> derivative(const Field& field, const Univariate<Field>& polynomial);
template <class Field>
ElementOf<Field> value_at(const Field& field, const Univariate<Field>& polynomial, ElementOf<Field> point);

/// Each polynomial times `factor`, reduced by `modulus`, which is monic and of higher degree than `factor`.
template <class Field>
std::vector<Univariate<Field>> multiply_modulo(const Field& field, const std::vector<Univariate<Field>>& polynomials,
                                               const Univariate<Field>& factor, const Univariate<Field>& modulus);

/// The degree of the least recurrence of functional(element^k), k < 2 * bound, in GF(p)[T] modulo `modulus`, cut off at
/// `bound`. If the element's minimal polynomial has degree at most `bound`, this is at most that degree, and for most
/// functionals equal to it.
template <class Field>
std::size_t projected_degree(const Field& field, const Univariate<Field>& element, const Univariate<Field>& modulus,
                             std::span<const ElementOf<Field>> functional, std::size_t bound);

}  // namespace staircase::engine
