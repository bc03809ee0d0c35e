#pragma once

// Decides whether a fibre modulo a prime comes from a factor of the eliminant over Z, and finds the rational value that
// a coordinate has on it.

#include <optional>

#include "algebra/solve/factor_bounds.hpp"
#include "algebra/solve/fibres.hpp"
#include "engine/univariate/hensel.hpp"

namespace staircase::algebra {

/// A squarefree integer polynomial with a positive leading coefficient, and what is needed to lift its factors.
struct Eliminant {
    explicit Eliminant(const IntegerPolynomial& polynomial) : w(polynomial), w_prime(derivative(w)), bounds(w) {}

    IntegerPolynomial w;
    IntegerPolynomial w_prime;
    FactorBounds bounds;
};

/// The fraction congruent to `residue` whose numerator and denominator are each well under half as long as the modulus,
/// if there is one.
std::optional<engine::Rational> balanced_fraction(const engine::Integer& residue, const engine::Integer& modulus);

/// The polynomial of a fibre, which divides w modulo p, lifted to powers of p as far as each question needs.
class LiftedFactor {
public:
    /// The eliminant must outlive the object.
    LiftedFactor(const Eliminant& eliminant, const Fibre& fibre)
        : eliminant_(eliminant),
          residue_(fibre.value),
          lift_(eliminant.w, eliminant.w_prime, fibre.prime, fibre.polynomial) {}

    /// The primitive factor of w over Z that reduces to this one, or nothing if there is none. Both answers are proved.
    std::optional<IntegerPolynomial> integer_factor();

    /// The value of a coordinate on the roots of that integer factor, proved. Throws engine::UnluckyPrime if the
    /// coordinate is constant there only modulo p.
    engine::Rational value(const IntegerPolynomial& factor, const RationalParametrization::Coordinate& coordinate);

private:
    std::optional<IntegerPolynomial> reconstruct() const;

    const Eliminant& eliminant_;
    /// The fibre's value.
    engine::Integer residue_;
    engine::HenselLift lift_;
};

}  // namespace staircase::algebra
