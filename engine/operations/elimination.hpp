#pragma once

#include <cstddef>

#include "engine/f4/run.hpp"

namespace staircase::engine {

// The generators have `dropped` variables in front of those of `order`, and the results only those of `order`.

/// The reduced basis of the ideal's polynomials that lack the dropped variables.
template <class Field>
PolynomialsOver<Field> eliminate(RunOver<Field>& run, const PolynomialsOver<Field>& generators, std::size_t dropped,
                                 const MonomialOrder& order);

/// Monic leading coefficients of a basis, read as polynomials in the dropped variables. A solution of the elimination
/// ideal extends to those unless all of them vanish, if one variable is dropped, or one of them, if several are. There
/// are none if every solution is sure to extend.
template <class Field>
PolynomialsOver<Field> extension_coefficients(RunOver<Field>& run, const PolynomialsOver<Field>& generators,
                                              std::size_t dropped, const MonomialOrder& order);

/// In a new first variable t, the generators and 1 - t * f: the ideal's solutions at which f is not zero.
template <class Field>
PolynomialsOver<Field> with_inverse(const Field& field, const PolynomialsOver<Field>& generators,
                                    const PolynomialOver<Field>& f, std::size_t variables);

}  // namespace staircase::engine
