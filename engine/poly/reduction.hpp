#pragma once

#include "engine/poly/polynomial.hpp"

namespace staircase::engine {

// Images modulo a prime. All throw UnluckyPrime if the prime divides a denominator.

Residue image_modulo(const PrimeField& field, const Integer& value);
Residue image_modulo(const PrimeField& field, const Rational& value);
ModularPolynomial image_modulo(const PrimeField& field, const RationalPolynomial& polynomial);
ModularPolynomials image_modulo(const PrimeField& field, const RationalPolynomials& polynomials);

}  // namespace staircase::engine
