#pragma once

#include "engine/f4/program.hpp"
#include "engine/f4/run.hpp"

namespace staircase::engine {

// Both throw LaneOverflow if the packing is too narrow. Given an empty `program`, they record into it.

/// The reduced Gröbner basis, by Faugère's F4.
ModularPolynomials f4(ModularRun& run, const ModularPolynomials& generators, const MonomialOrder& order,
                      const BasisHints& hints, const Packing& packing, Program* program);

ModularPolynomials reduce_by_basis(const ModularRun& run, const ModularPolynomials& polynomials,
                                   const ModularPolynomials& basis, const Packing& packing, Program* program);

}  // namespace staircase::engine
