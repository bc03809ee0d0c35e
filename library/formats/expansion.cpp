#include "library/formats/expansion.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "engine/errors.hpp"
#include "library/formats/limits.hpp"

namespace staircase::library {

using engine::Exponent;
using engine::Integer;
using engine::MonomialView;
using engine::Rational;
using engine::RationalPolynomial;

namespace {

/// About log2 of the numerator times the denominator; 0 for 0, 1 and -1.
double bits(const Rational& value) {
    return static_cast<double>(mpz_sizeinbase(value.get_num_mpz_t(), 2) + mpz_sizeinbase(value.get_den_mpz_t(), 2) - 2);
}

double bits(const RationalPolynomial& f) {
    double most = 0;
    for (const Rational& coefficient : f.coefficients()) most = std::max(most, bits(coefficient));
    return most;
}

double term_count(const RationalPolynomial& f) {
    return static_cast<double>(f.size());
}

void check_number_size(double size) {
    if (size > limits::number_bits) throw engine::SizeLimitReached("this number would have over five million digits");
}

/// A bound on the terms of f^n: the ways to choose n of f's terms, or the monomials of the possible degrees.
double power_term_bound(const RationalPolynomial& f, std::size_t variables, double n) {
    double choices = 1;
    for (std::size_t k = 1; k < f.size(); ++k) choices *= 1 + n / static_cast<double>(k);
    double monomials = 1;
    for (std::size_t variable = 0; variable < variables; ++variable) {
        Exponent degree = 0;
        for (std::size_t term = 0; term < f.size(); ++term) degree = std::max(degree, f.monomial(term)[variable]);
        monomials *= 1 + n * degree;
    }
    return std::min(choices, monomials);
}

engine::Monomial monomial_power(MonomialView monomial, std::uint64_t exponent) {
    engine::Monomial result;
    for (const Exponent factor : monomial) result.push_back(engine::checked_exponent(exponent * factor));
    return result;
}

}  // namespace

Expansion::Expansion(std::size_t variables, std::size_t text_bytes)
    : ring_({}, engine::MonomialOrder::grevlex(variables)),
      allowance_(limits::expanded_terms + limits::terms_per_byte * static_cast<double>(text_bytes)) {}

void Expansion::multiply(Rational& product, const Rational& factor) {
    charge((bits(product) + bits(factor)) / 8 / limits::bytes_per_term);
    product *= factor;
}

Rational Expansion::power(const Rational& base, const Integer& exponent) {
    if (exponent == 0) return 1;
    if (bits(base) == 0) return mpz_odd_p(exponent.get_mpz_t()) != 0 ? base : abs(base);
    const Integer magnitude = abs(exponent);
    const double size = bits(base) * (magnitude.fits_uint_p() ? magnitude.get_d() : HUGE_VAL);
    check_number_size(size);
    // A power takes far longer than writing its bytes, so each word counts as a term.
    charge(size / GMP_NUMB_BITS);
    Rational result;
    mpz_pow_ui(result.get_num_mpz_t(), base.get_num_mpz_t(), magnitude.get_ui());
    mpz_pow_ui(result.get_den_mpz_t(), base.get_den_mpz_t(), magnitude.get_ui());
    return exponent < 0 ? 1 / result : result;
}

RationalPolynomial Expansion::multiply(const RationalPolynomial& f, const RationalPolynomial& g) {
    charge(cost(term_count(f) * term_count(g), bits(f) + bits(g)));
    return ring_.multiply(f, g);
}

/// By the binomial theorem on the leading term and the rest, which makes few terms that later merge.
RationalPolynomial Expansion::power(const RationalPolynomial& f, Exponent exponent) {
    const double size = exponent * (bits(f) + std::log2(term_count(f)));
    check_number_size(size);
    require(cost(power_term_bound(f, ring_.variables(), exponent) * term_count(f), size));

    const RationalPolynomial rest = ring_.subtract(f, ring_.term(f.leading_coefficient(), f.leading_monomial()));
    RationalPolynomial rest_power = ring_.constant(1);
    Rational coefficient = power(f.leading_coefficient(), exponent);
    Terms sum{engine::MonomialList(ring_.variables())};
    for (Exponent k = 0; !rest_power.is_zero(); ++k) {
        append(sum, coefficient, monomial_power(f.leading_monomial(), exponent - k), rest_power);
        if (k == exponent) break;
        rest_power = multiply(rest_power, rest);
        coefficient *= Rational(exponent - k) / (k + 1) / f.leading_coefficient();
    }
    return collect(std::move(sum));
}

void Expansion::append(Terms& sum, Rational coefficient, MonomialView monomial) {
    charge(cost(1, 0));
    sum.monomials.push_back(monomial);
    sum.coefficients.push_back(std::move(coefficient));
}

void Expansion::append(Terms& sum, const Rational& coefficient, MonomialView monomial, const RationalPolynomial& f) {
    charge(cost(term_count(f), bits(coefficient) + bits(f)));
    for (std::size_t term = 0; term < f.size(); ++term) {
        sum.monomials.push_back(engine::product(monomial, f.monomial(term)));
        sum.coefficients.emplace_back(coefficient * f.coefficient(term));
    }
}

RationalPolynomial Expansion::collect(Terms sum) const {
    return ring_.collect(sum.monomials, std::move(sum.coefficients));
}

double Expansion::cost(double terms, double coefficient_bits) const {
    const double bytes = static_cast<double>(ring_.variables() * sizeof(Exponent)) + coefficient_bits / 8;
    return terms * (1 + bytes / limits::bytes_per_term);
}

void Expansion::require(double cost) const {
    if (cost > allowance_) throw engine::SizeLimitReached("multiplied out, the input would be too large");
}

void Expansion::charge(double cost) {
    require(cost);
    allowance_ -= cost;
}

}  // namespace staircase::library
