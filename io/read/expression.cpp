#include "io/read/expression.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <utility>

#include "base/errors.hpp"
#include "io/read/limits.hpp"
#include "io/read/operands.hpp"

namespace staircase::io {

using engine::Integer;
using engine::Rational;
using engine::RationalPolynomial;

ExpressionReader::ExpressionReader(Tokens& tokens, const Layout& layout, const Variables& variables,
                                   engine::Integer characteristic, std::size_t reciprocals)
    : tokens_(tokens),
      source_(tokens.source()),
      layout_(layout),
      variables_(variables),
      characteristic_(std::move(characteristic)),
      budget_(tokens),
      expansion_(variables.size() + reciprocals, budget_, characteristic_) {
    check_written_terms(tokens, ring().variables());
}

RationalPolynomial ExpressionReader::take_equation() {
    start_ = tokens_.next();
    try {
        Terms sum{engine::MonomialList(ring().variables())};
        take_sum(sum, 1);
        if (tokens_.skip(Symbol::equals)) take_sum(sum, -1);
        return expansion_.collect(sum);
    } catch (const base::SizeLimitReached& limit) {
        source_.refuse(tokens_.previous().text, limit.what(),
                       "check the exponents; a new variable can stand for a large subexpression");
    }
}

void ExpressionReader::take_sum(Terms& sum, int sign) {
    do {
        take_product(sum, sign);
    } while (tokens_.next().is_sign() && (!line_ends_here() || layout_.continues_at_sign(tokens_, start_)));
}

void ExpressionReader::take_product(Terms& sum, int sign) {
    Product product{sign, engine::Monomial(ring().variables())};
    for (bool divide = false;;) {
        take_factor(product, divide);
        if (tokens_.at(Symbol::times) || tokens_.at(Symbol::divide)) {
            divide = tokens_.take().symbol == Symbol::divide;
        } else if (line_ends_here() || !at_implicit_product(tokens_, variables_.are_inferred(), divide)) {
            break;
        }
    }
    if (product.sums) {
        expansion_.append(sum, product.coefficient, product.monomial, *product.sums);
    } else {
        sum.monomials.push_back(product.monomial);
        sum.coefficients.push_back(std::move(product.coefficient));
    }
}

void ExpressionReader::take_factor(Product& product, bool divide) {
    while (tokens_.next().is_sign()) {
        if (tokens_.take().symbol == Symbol::minus) product.coefficient = -product.coefficient;
    }
    const Token first = tokens_.next();
    if (first.symbol == Symbol::name) {
        take_variable_power(product, divide);
    } else if (first.symbol == Symbol::number) {
        multiply_by_power(product, take_number(), first, divide);
    } else if (first.symbol == Symbol::open) {
        take_parenthesis_power(product, divide);
    } else {
        fail_at_missing_operand(tokens_);
    }
}

void ExpressionReader::take_variable_power(Product& product, bool divide) {
    const Token name = tokens_.take();
    std::size_t variable = variable_index(name);
    const auto [exponent, is_below] = take_variable_exponent(name, divide);
    if (is_below) variable = reciprocal_of(ring().variable(variable));
    product.monomial[variable] = engine::checked_exponent(std::uint64_t{product.monomial[variable]} + exponent);
}

void ExpressionReader::take_parenthesis_power(Product& product, bool divide) {
    const Token open = tokens_.next();
    RationalPolynomial base = take_parenthesis();
    if (const auto value = constant_value(base)) return multiply_by_power(product, *value, open, divide);
    const auto [exponent, is_below] = take_variable_exponent(open, divide);
    if (is_below) base = ring().variable(reciprocal_of(base));
    if (exponent != 1) base = expansion_.power(base, exponent);
    product.sums = product.sums ? expansion_.multiply(*product.sums, base) : std::move(base);
}

RationalPolynomial ExpressionReader::take_parenthesis() {
    const Token open = tokens_.take();
    if (++depth_ > limits::nesting) {
        source_.refuse(open.text, fmt::format("parentheses are nested more than {} deep", limits::nesting),
                       "multiply out the inner ones");
    }
    Terms sum{engine::MonomialList(ring().variables())};
    take_sum(sum, 1);
    if (!tokens_.skip(Symbol::close)) {
        source_.fail(open.text, "this '(' is not closed",
                     tokens_.at(Symbol::comma) ? "add ')' before the comma; a list goes in [ ], and decimals as 1.5"
                                               : "add the missing ')'");
    }
    --depth_;
    RationalPolynomial value = expansion_.collect(sum);
    if (characteristic_ == 0) return value;
    // Terms that cancel only modulo p must not keep a divisor from being a number.
    std::size_t term = 0;
    return value.map_coefficients<Rational>([&](const Rational& coefficient) {
        const bool is_constant = engine::total_degree(value.monomial(term++)) == 0;
        return !is_constant && coefficient.get_num() % characteristic_ == 0 ? Rational() : coefficient;
    });
}

Rational ExpressionReader::take_number() {
    const Token number = tokens_.take();
    if (number.is_integer()) return integer_of(number.text);
    has_decimals_ = true;
    return decimal_value(number, source_, variables_, budget_, characteristic_);
}

std::optional<Integer> ExpressionReader::take_exponent() {
    std::optional<Integer> exponent;
    if (tokens_.at(Symbol::superscript)) {
        exponent = take_superscript(tokens_);
    } else if (tokens_.skip(Symbol::power)) {
        exponent = take_raised_exponent();
    }
    refuse_second_exponent(tokens_);
    return exponent;
}

Integer ExpressionReader::take_raised_exponent() {
    const Token first = tokens_.next();
    if (first.is_integer()) return integer_of(tokens_.take().text);
    if (first.is_sign()) tokens_.take();

    engine::Integer characteristic = std::exchange(characteristic_, 0);
    const std::size_t denominators = denominators_.size();
    std::optional<Rational> value;
    if (tokens_.at(Symbol::number)) {
        value = take_number();
    } else if (tokens_.at(Symbol::open)) {
        value = constant_value(take_parenthesis());
    }
    characteristic_ = std::move(characteristic);
    // A denominator that is read here may have no value in the field.
    if (!value || value->get_den() != 1 || denominators_.size() != denominators) {
        source_.fail_as_not_polynomial(first.text, "an exponent must be a whole number",
                                       "for a root such as x^(1/2), use a new variable r and add the equation r^2 = x");
    }
    return first.symbol == Symbol::minus ? -value->get_num() : value->get_num();
}

/// Reads the exponent, if any, that follows the constant `base`, and multiplies or divides the product by that power.
void ExpressionReader::multiply_by_power(Product& product, Rational base, const Token& place, bool divide) {
    const std::optional<Integer> exponent = take_exponent();
    if (divide || (exponent && *exponent < 0)) {
        if (base == 0) source_.fail(place.text, "division by zero", "check the divisor");
        if (characteristic_ != 0 && base.get_num() % characteristic_ == 0) {
            source_.fail(place.text, fmt::format("division by zero modulo {}", characteristic_.get_str()),
                         "the characteristic divides this number; clear the denominator or choose another prime");
        }
    }
    if (exponent) base = expansion_.power(base, *exponent);
    if (divide) mpq_inv(base.get_mpq_t(), base.get_mpq_t());
    budget_.multiply(product.coefficient, base);
}

std::pair<engine::Exponent, bool> ExpressionReader::take_variable_exponent(const Token& place, bool divide) {
    if (!divide && !at_exponent(tokens_)) return {1, false};
    const std::optional<Integer> exponent = take_exponent();
    const bool is_negative = exponent && *exponent < 0;
    if ((divide || is_negative) && ring().variables() == variables_.size()) {
        source_.fail_as_not_polynomial(
            place.text, divide ? "division by a variable is not polynomial" : "a negative power is not polynomial",
            "only a polynomial can stand here");
    }
    if (!exponent) return {1, divide};
    // get_ui drops the sign.
    const std::uint64_t size = mpz_size(exponent->get_mpz_t()) <= 1 ? exponent->get_ui() : UINT64_MAX;
    return {engine::checked_exponent(size), divide != is_negative};
}

std::size_t ExpressionReader::reciprocal_of(const RationalPolynomial& denominator) {
    const auto known = static_cast<std::size_t>(std::ranges::find(denominators_, denominator) - denominators_.begin());
    // Exponents are compared eight at a time.
    const std::size_t comparisons = known * (denominator.size() + ring().variables() / 8);
    budget_.charge(static_cast<double>(comparisons));
    if (known == denominators_.size()) denominators_.push_back(denominator);
    return variables_.size() + known;
}

std::size_t ExpressionReader::variable_index(const Token& name) const {
    if (const auto index = variables_.find(name.text)) return *index;
    fail_at_unknown_name(tokens_, variables_);
}

}  // namespace staircase::io
