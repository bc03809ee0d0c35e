#pragma once

#include "engine/f4/run.hpp"

namespace staircase::engine {

/// Whether F4 does well in the order itself, without a grevlex basis first.
bool needs_no_detour(ModularRun& run, const ModularPolynomials& generators, const MonomialOrder& order);

/// The reduced Gröbner basis in any order, as ModularRun::groebner_basis returns it, by the route that suits the ideal:
/// F4 in that order, or a grevlex basis and then a change of order.
ModularPolynomials reduced_basis(ModularRun& run, const ModularPolynomials& generators, const MonomialOrder& order);

/// The same from the reduced grevlex basis.
ModularPolynomials from_grevlex(ModularRun& run, const ModularPolynomials& basis, const MonomialOrder& order);

}  // namespace staircase::engine
