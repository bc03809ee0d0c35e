#pragma once

#include "engine/f4/run.hpp"

namespace staircase::engine {

/// With a new last variable. The first term of each polynomial has its highest degree.
ModularPolynomials homogenised(const ModularPolynomials& polynomials, std::size_t variables);

/// The reduced basis in `order`, from the reduced grevlex basis of an ideal of any dimension. The homogenised basis
/// generates the homogenised ideal and gives its Hilbert series, which tells F4 when a degree is complete.
ModularPolynomials hilbert_driven_basis(ModularRun& run, const ModularPolynomials& grevlex_basis,
                                        const MonomialOrder& order);

}  // namespace staircase::engine
