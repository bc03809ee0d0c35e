#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <vector>

#include "engine/poly/ring.hpp"

namespace staircase::library {

/// Terms in any order, perhaps with repeats, waiting to be collected once.
struct Terms {
    engine::MonomialList monomials;
    std::vector<engine::Rational> coefficients{};
};

/// The arithmetic that multiplies out a text, within the bounds of limits.hpp. An operation is charged before it is
/// done, and throws engine::SizeLimitReached if it would pass a bound.
class Expansion {
public:
    Expansion(std::size_t variables, std::size_t text_bytes);

    const engine::RationalRing& ring() const { return ring_; }

    void multiply(engine::Rational& product, const engine::Rational& factor);
    /// `base` is not zero if `exponent` is negative.
    engine::Rational power(const engine::Rational& base, const engine::Integer& exponent);

    engine::RationalPolynomial multiply(const engine::RationalPolynomial& f, const engine::RationalPolynomial& g);
    /// `f` is not zero.
    engine::RationalPolynomial power(const engine::RationalPolynomial& f, engine::Exponent exponent);

    void append(Terms& sum, engine::Rational coefficient, engine::MonomialView monomial);
    /// Appends coefficient * monomial * f.
    void append(Terms& sum, const engine::Rational& coefficient, engine::MonomialView monomial,
                const engine::RationalPolynomial& f);
    engine::RationalPolynomial collect(Terms sum) const;

private:
    double cost(double terms, double coefficient_bits) const;
    void require(double cost) const;
    void charge(double cost);

    engine::RationalRing ring_;
    double allowance_;
};

}  // namespace staircase::library
