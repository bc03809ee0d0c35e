#pragma once

#include <vector>

#include "engine/f4/run.hpp"

namespace staircase::engine {

// Each takes generators and returns the reduced basis in `order`.

/// By linear algebra if all the ideals are zero-dimensional, and otherwise as `intersection_by_module`.
template <class Field>
PolynomialsOver<Field> intersection(RunOver<Field>& run, const std::vector<PolynomialsOver<Field>>& ideals,
                                    const MonomialOrder& order);

/// For ideals of any dimension.
template <class Field>
PolynomialsOver<Field> intersection_by_module(RunOver<Field>& run, const std::vector<PolynomialsOver<Field>>& ideals,
                                              const MonomialOrder& order);

/// The polynomials that multiply every divisor into the ideal.
template <class Field>
PolynomialsOver<Field> colon(RunOver<Field>& run, const PolynomialsOver<Field>& ideal,
                             const PolynomialsOver<Field>& divisors, const MonomialOrder& order);

/// The polynomials that multiply some power of every divisor into the ideal.
template <class Field>
PolynomialsOver<Field> saturation(RunOver<Field>& run, const PolynomialsOver<Field>& ideal,
                                  const PolynomialsOver<Field>& divisors, const MonomialOrder& order);

}  // namespace staircase::engine
