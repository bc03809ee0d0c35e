#include "io/read/operands.hpp"

#include <fmt/format.h>

#include <charconv>
#include <limits>
#include <string>
#include <utility>

#include "io/read/limits.hpp"

namespace staircase::io {

using engine::Integer;
using engine::Rational;
using engine::RationalPolynomial;

namespace {

/// The digits and the power of ten of a number such as 1.5e-3.
std::pair<Integer, Integer> decimal_parts(std::string_view number) {
    const std::size_t mark = number.find_first_of("eE");
    std::string digits(number.substr(0, mark));
    Integer exponent;
    if (mark != std::string_view::npos) {
        const std::size_t begin = number.find_first_of("0123456789", mark);
        exponent = integer_of(number.substr(begin));
        if (begin > mark + 1 && number[mark + 1] != '+') exponent = -exponent;
    }
    if (const std::size_t point = digits.find('.'); point != std::string::npos) {
        digits.erase(point, 1);
        exponent -= digits.size() - point;
    }
    return {integer_of(digits), exponent};
}

}  // namespace

Integer integer_of(std::string_view digits) {
    check_digits(static_cast<double>(digits.size()));
    if (digits.size() > std::numeric_limits<unsigned long>::digits10) return Integer(std::string(digits), 10);
    unsigned long value = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), value);
    return value;
}

Rational decimal_value(const Token& number, const Source& source, const Variables& variables, WorkBudget& budget,
                       const Integer& characteristic) {
    if (const std::size_t mark = number.text.find_first_of("eE"); mark != std::string_view::npos) {
        const std::string_view rest(number.text.data() + mark, source.text().data() + source.text().size());
        if (variables.find(rest.substr(0, 1)) || variables.find(leading_name(rest))) {
            source.fail(number.text, in_quotes(number.text) + " could be a number or a product with a variable",
                        "write 2*10^3 for a number, and 2*e3 or 2*e-3 for a product");
        }
    }
    const auto [digits, exponent] = decimal_parts(number.text);
    Rational value = budget.power(10, exponent);
    budget.multiply(value, digits);
    if (characteristic != 0 && value.get_den() % characteristic == 0) {
        source.fail(number.text,
                    fmt::format("{} has no value modulo {}", in_quotes(number.text), characteristic.get_str()),
                    "the characteristic divides its denominator");
    }
    return value;
}

std::optional<Rational> constant_value(const RationalPolynomial& f) {
    if (f.is_zero()) return 0;
    if (engine::total_degree(f.leading_monomial()) > 0) return std::nullopt;
    return f.leading_coefficient();
}

void check_written_terms(Tokens tokens, std::size_t variables) {
    // A term and its sign take at least two bytes of text, so with few variables the limit cannot be reached.
    if (variables <= 2 * limits::exponents_per_byte) return;
    const std::size_t most =
        (limits::exponents + limits::exponents_per_byte * tokens.source().text().size()) / variables;
    for (std::size_t terms = 0; !tokens.at(Symbol::end);) {
        const Token before = tokens.previous();
        const Token token = tokens.take();
        const bool starts_term = token.starts_line || before.is_sign() || before.is_separator() ||
                                 before.symbol == Symbol::equals || before.symbol == Symbol::open;
        if (starts_term && !token.is_sign() && ++terms > most) {
            tokens.source().refuse(token.text, fmt::format("too many terms for {} variables", variables),
                                   "each term stores an exponent for every variable; declare only those in use");
        }
    }
}

bool at_implicit_product(const Tokens& tokens, bool refuses_words, bool after_division) {
    const Token& previous = tokens.previous();
    const Token& next = tokens.next();
    if (!tokens.at(Symbol::name) && !tokens.at(Symbol::open) && !tokens.at(Symbol::number) &&
        !tokens.at(Symbol::radical)) {
        return false;
    }
    const bool may_be_words = previous.symbol == Symbol::name && tokens.at(Symbol::name) && refuses_words;
    const bool may_be_digit_group = previous.symbol == Symbol::number && next.text.starts_with('_');
    if (tokens.at(Symbol::number) || next.starts_line || may_be_words || may_be_digit_group) {
        tokens.source().fail(
            next.text, "an operator is missing before " + in_quotes(next.text),
            "write * for a product, ^ for a power and a comma between polynomials; a comment starts with #");
    }
    if (after_division) {
        tokens.source().fail(next.text, "this factor could belong above or below the division",
                             "write * before it to multiply, as in 1/2*x, or put the whole divisor in parentheses");
    }
    if (Tokens ahead = tokens; previous.symbol == Symbol::name && ahead.skip(Symbol::open) &&
                               ahead.take().is_integer() && ahead.at(Symbol::close)) {
        tokens.source().fail(next.text, "this could be an index or a factor",
                             "write x[1] for an index, x*1 for a product");
    }
    return true;
}

void fail_at_missing_operand(const Tokens& tokens) {
    const Token& next = tokens.next();
    tokens.source().fail(next.text,
                         "expected a number, a variable or '(', but " +
                             (tokens.at(Symbol::end) ? "the input ends" : "found " + in_quotes(next.text)),
                         tokens.at(Symbol::open_list)
                             ? "group with ( ); brackets only wrap the whole list"
                             : "add the missing term, or remove the stray operator or separator");
}

void fail_at_unknown_name(const Tokens& tokens, const Variables& variables) {
    const std::string_view name = tokens.previous().text;
    if (tokens.at(Symbol::open) && !tokens.next().starts_line) {
        tokens.source().fail(name, in_quotes(name) + " looks like a function, which is not polynomial",
                             "if it is a variable, write * before the parenthesis");
    }
    const std::string product = variables.as_product(name);
    tokens.source().fail(name, in_quotes(name) + " is not a declared variable",
                         product.empty() ? "add it to the header or to --vars; names are case-sensitive"
                                         : "for a product write " + product);
}

void refuse_second_exponent(const Tokens& tokens) {
    if (at_exponent(tokens))
        tokens.source().fail(tokens.next().text, "a power of a power is ambiguous", "write (x^2)^3 or x^(2^3)");
}

engine::Integer take_superscript(Tokens& tokens) {
    const Token raised = tokens.take();
    check_digits(static_cast<double>(raised.text.size()));
    engine::Integer exponent;
    if (raised.starts_line || exponent.set_str(lowered(raised.text), 10) != 0) {
        tokens.source().fail(raised.text, "this is not an exponent", "write a power as x^2 or x²");
    }
    return exponent;
}

}  // namespace staircase::io
