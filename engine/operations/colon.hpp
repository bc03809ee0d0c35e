#pragma once

#include <vector>

#include "engine/f4/run.hpp"

namespace staircase::engine {

// Each takes generators and returns the reduced basis in `order`.

/// By linear algebra if all the ideals are zero-dimensional, and otherwise as `intersection_by_module`.
ModularPolynomials intersection(ModularRun& run, const std::vector<ModularPolynomials>& ideals,
                                const MonomialOrder& order);

/// For ideals of any dimension.
ModularPolynomials intersection_by_module(ModularRun& run, const std::vector<ModularPolynomials>& ideals,
                                          const MonomialOrder& order);

/// The polynomials that multiply every divisor into the ideal.
ModularPolynomials colon(ModularRun& run, const ModularPolynomials& ideal, const ModularPolynomials& divisors,
                         const MonomialOrder& order);

/// The polynomials that multiply some power of every divisor into the ideal.
ModularPolynomials saturation(ModularRun& run, const ModularPolynomials& ideal, const ModularPolynomials& divisors,
                              const MonomialOrder& order);

}  // namespace staircase::engine
