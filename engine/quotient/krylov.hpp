#pragma once

#include <optional>
#include <vector>

#include "engine/quotient/linear_map.hpp"

namespace staircase::engine {

// The polynomials of the ring element T by which `map` multiplies. Nothing here is randomised.

/// Says that the ring is GF(p)[T] modulo `modulus`.
struct Shape {
    /// Monic, and of the ring's dimension as its degree.
    Univariate modulus;
    /// Each of the given ring elements as a polynomial in T, reduced by the modulus.
    std::vector<Univariate> elements;
};

/// Absent if the powers of T do not span the ring. `monomials`, the ring's basis, only guides the work and may be
/// empty.
std::optional<Shape> find_shape(const PrimeField& field, LinearMap map, linalg::Matrix elements,
                                const MonomialList& monomials);

Univariate minimal_polynomial(const PrimeField& field, LinearMap map);

/// Monic polynomials whose product is the characteristic polynomial.
std::vector<Univariate> characteristic_factors(const PrimeField& field, LinearMap map);

}  // namespace staircase::engine
