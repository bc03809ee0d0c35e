// Products, exact division and gcds go to NTL. The rest is schoolbook arithmetic in GMP's numbers.

#include "engine/univariate/integer_polynomial.hpp"

#include <NTL/ZZX.h>

#include <stdexcept>

#include "engine/poly/ntl_integer.hpp"
#include "engine/univariate/ntl_guard.hpp"

namespace staircase::engine {

namespace {

NTL::ZZX to_ntl_polynomial(const IntegerPolynomial& polynomial) {
    NTL::ZZX result;
    result.SetLength(std::ssize(polynomial));
    NTL::ZZ* next = result.rep.elts();
    for (const Integer& coefficient : polynomial) *next++ = to_ntl(coefficient);
    result.normalize();
    return result;
}

IntegerPolynomial from_ntl_polynomial(const NTL::ZZX& polynomial) {
    IntegerPolynomial result;
    result.reserve(static_cast<std::size_t>(polynomial.rep.length()));
    for (const NTL::ZZ& coefficient : polynomial.rep) result.push_back(from_ntl(coefficient));
    return result;
}

/// Whether the divisor divides in Z[T]. Long division costs in proportion to the divisor's size, and NTL's modular
/// method about the same for any. They are estimated to draw level at this many words.
bool divides_exactly(NTL::ZZX& quotient, const NTL::ZZX& dividend, const NTL::ZZX& divisor) {
    constexpr long longest_for_long_division = 2000;
    long words = 0;
    for (const NTL::ZZ& coefficient : divisor.rep) words += 1 + coefficient.size();
    return (words <= longest_for_long_division ? NTL::PlainDivide(quotient, dividend, divisor)
                                               : NTL::divide(quotient, dividend, divisor)) != 0;
}

}  // namespace

IntegerPolynomial add_multiple(IntegerPolynomial sum, const Integer& factor, const IntegerPolynomial& addend) {
    if (sum.size() < addend.size()) sum.resize(addend.size());
    for (std::size_t k = 0; k < addend.size(); ++k) {
        mpz_addmul(sum[k].get_mpz_t(), factor.get_mpz_t(), addend[k].get_mpz_t());
    }
    drop_leading_zeros(sum);
    return sum;
}

IntegerPolynomial derivative(const IntegerPolynomial& polynomial) {
    IntegerPolynomial result;
    for (std::size_t power = 1; power < polynomial.size(); ++power) result.emplace_back(polynomial[power] * power);
    return result;
}

Integer homogeneous_value(const IntegerPolynomial& polynomial, std::size_t degree, const Rational& point) {
    Integer value;
    Integer scale = 1;
    for (std::size_t power = degree + 1; power-- > 0;) {
        value *= point.get_num();
        if (power < polynomial.size()) value += polynomial[power] * scale;
        scale *= point.get_den();
    }
    return value;
}

IntegerPolynomial product(const IntegerPolynomial& f, const IntegerPolynomial& g) {
    const NtlGuard guard;
    return from_ntl_polynomial(to_ntl_polynomial(f) * to_ntl_polynomial(g));
}

/// As a balanced tree, so that the operands of each product have like degrees.
IntegerPolynomial product(std::span<const IntegerPolynomial> factors) {
    if (factors.size() <= 1) return factors.empty() ? IntegerPolynomial{1} : factors[0];
    const std::size_t half = factors.size() / 2;
    return product(product(factors.first(half)), product(factors.subspan(half)));
}

/// By Gauss's lemma a primitive polynomial divides in Q[T] only if it does in Z[T].
bool is_multiple(const IntegerPolynomial& polynomial, const IntegerPolynomial& divisor) {
    const NtlGuard guard;
    const NTL::ZZX dividend = to_ntl_polynomial(polynomial);
    NTL::ZZX quotient;
    // NTL does not count zero as divisible.
    return NTL::IsZero(dividend) != 0 ||
           divides_exactly(quotient, dividend, NTL::PrimitivePart(to_ntl_polynomial(divisor)));
}

IntegerPolynomial quotient(const IntegerPolynomial& multiple, const IntegerPolynomial& divisor) {
    const NtlGuard guard;
    NTL::ZZX result;
    if (!multiple.empty() && !divides_exactly(result, to_ntl_polynomial(multiple), to_ntl_polynomial(divisor)))
        throw std::logic_error("a division of integer polynomials leaves a remainder");
    return from_ntl_polynomial(result);
}

std::vector<Rational> rational_remainder(const IntegerPolynomial& dividend, const IntegerPolynomial& divisor) {
    std::vector<Rational> rest(dividend.begin(), dividend.end());
    for (; rest.size() >= divisor.size(); rest.pop_back()) {
        const Rational factor = rest.back() / divisor.back();
        const std::size_t shift = rest.size() - divisor.size();
        for (std::size_t k = 0; k + 1 < divisor.size(); ++k) rest[shift + k] -= factor * divisor[k];
    }
    rest.resize(divisor.size() - 1);
    return rest;
}

IntegerPolynomial greatest_common_divisor(const IntegerPolynomial& f, const IntegerPolynomial& g) {
    const NtlGuard guard;
    return from_ntl_polynomial(NTL::GCD(to_ntl_polynomial(f), to_ntl_polynomial(g)));
}

}  // namespace staircase::engine
