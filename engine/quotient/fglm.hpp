#pragma once

#include <optional>

#include "engine/quotient/quotient_ring.hpp"

namespace staircase::engine {

// The reduced basis of the ring's ideal in another order, on one table. Nothing here is randomised.

/// If it is in shape position: a polynomial in the least variable, and every other variable as a polynomial in that
/// one.
std::optional<ModularPolynomials> shape_basis(QuotientRing& ring, const MonomialOrder& order);

/// For every ideal and order, in time cubic in the ring's dimension.
ModularPolynomials fglm(QuotientRing& ring, const MonomialOrder& order);

}  // namespace staircase::engine
