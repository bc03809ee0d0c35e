#include "io/read/formula.hpp"

#include <fmt/format.h>

#include <utility>

#include "io/read/limits.hpp"
#include "io/read/operands.hpp"

namespace staircase::io {

using engine::Rational;

namespace {

std::vector<std::size_t> undeclared_names_of_pi(const Preamble& preamble) {
    std::vector<std::size_t> indices;
    const std::vector<std::string> names = preamble.variables.names();
    for (std::size_t v = 0; v < preamble.unknowns() && preamble.variables.are_inferred(); ++v) {
        if (is_pi(names[v])) indices.push_back(v);
    }
    return indices;
}

}  // namespace

FormulaReader::FormulaReader(Tokens& tokens, const Preamble& preamble, WorkBudget& budget, const Capacity& capacity,
                             bool is_mathematica)
    : tokens_(tokens),
      source_(tokens.source()),
      preamble_(preamble),
      variables_(preamble.variables),
      is_mathematica_(is_mathematica),
      characteristic_(preamble.characteristic),
      quotients_(variables_.size() + 1 + capacity.auxiliaries, budget, characteristic_),
      functions_(quotients_, variables_.size(), undeclared_names_of_pi(preamble), capacity),
      place_(tokens.next().text) {
    check_written_terms(tokens, quotients_.ring().variables());
}

void FormulaReader::begin_statement() {
    start_ = tokens_.next();
    place_ = start_.text;
}

Quotient FormulaReader::take_sum() {
    QuotientSum sum;
    do {
        take_product(sum);
    } while (tokens_.next().is_sign() && (!line_ends_here() || preamble_.layout.continues_at_sign(tokens_, start_)));
    return quotients_.collect(sum);
}

void FormulaReader::take_product(QuotientSum& sum) {
    int sign = 1;
    engine::Monomial monomial(quotients_.ring().variables());
    std::optional<Quotient> rest;
    for (bool divide = false;;) {
        while (tokens_.next().is_sign()) sign *= tokens_.take().symbol == Symbol::minus ? -1 : 1;
        const Token first = tokens_.next();
        if (divide || !take_plain_power(monomial)) {
            Quotient factor = take_power(divide);
            rest = rest ? quotients_.multiply(*rest, factor) : std::move(factor);
        }
        if (tokens_.at(Symbol::times) || tokens_.at(Symbol::divide)) {
            divide = tokens_.take().symbol == Symbol::divide;
        } else if (line_ends_here() ||
                   !at_implicit_product(tokens_, variables_.are_inferred() && !is_mathematica_, divide)) {
            break;
        } else if (first.symbol == Symbol::radical && !tokens_.at(Symbol::radical) &&
                   tokens_.previous().symbol != Symbol::close) {
            source_.fail(tokens_.next().text, "this factor could belong under the root or after it",
                         "write √(2*x) or √2*x");
        }
    }
    quotients_.append(sum, sign, monomial, rest ? *rest : quotients_.constant(1));
}

/// Most factors are a variable with at most a short exponent, and need no polynomial arithmetic.
bool FormulaReader::take_plain_power(engine::Monomial& monomial) {
    const auto variable = tokens_.at(Symbol::name) ? variables_.find(tokens_.next().text) : std::nullopt;
    if (!variable || characteristic_ != preamble_.characteristic) return false;
    Tokens ahead = tokens_;
    ahead.take();
    std::uint64_t exponent = 1;
    if (ahead.skip(Symbol::power)) {
        if (!ahead.next().is_integer() || ahead.next().text.size() > 9) return false;
        exponent = integer_of(ahead.take().text).get_ui();
    }
    if (at_exponent(ahead) || ahead.at(Symbol::degrees)) return false;
    tokens_ = ahead;
    monomial[*variable] = engine::checked_exponent(monomial[*variable] + exponent);
    return true;
}

Quotient FormulaReader::take_power(bool divide) {
    const Token first = tokens_.next();
    Quotient base = take_operand();
    if (first.symbol == Symbol::radical && at_exponent(tokens_)) {
        source_.fail(tokens_.next().text, "this power could belong under the root or outside it",
                     "write √(x^2) or (√x)^2");
    }
    if (tokens_.skip(Symbol::degrees)) {
        base = quotients_.add({}, quotients_.multiply(base, quotients_.variable(functions_.pi())), Rational(1, 180));
    }
    const Rational exponent = take_exponent().value_or(1) * (divide ? -1 : 1);
    place_ = first.text;
    if (exponent.get_den() != 1) require_reals();
    return quotients_.power(functions_.root(base, exponent.get_den()), exponent.get_num());
}

std::optional<Rational> FormulaReader::take_exponent() {
    std::optional<Rational> exponent;
    if (tokens_.at(Symbol::superscript)) {
        exponent = Rational(take_superscript(tokens_));
    } else if (tokens_.skip(Symbol::power)) {
        const Token first = tokens_.next();
        if (first.is_sign()) tokens_.take();
        const engine::Integer characteristic = std::exchange(characteristic_, 0);
        exponent = quotients_.number(take_operand());
        characteristic_ = characteristic;
        if (!exponent) {
            source_.fail(first.text, "this is not algebraic: an exponent must be a rational number",
                         "write x^2, x^-1 or x^(1/3); for 2^x, take that power as the unknown");
        }
        if (first.symbol == Symbol::minus) *exponent = -*exponent;
    }
    refuse_second_exponent(tokens_);
    return exponent;
}

Quotient FormulaReader::take_operand() {
    const Token first = tokens_.next();
    place_ = first.text;
    if (first.symbol == Symbol::name) return take_name();
    if (tokens_.skip(Symbol::number)) {
        if (first.is_integer()) return quotients_.constant(integer_of(first.text));
        has_decimals_ = true;
        return quotients_.constant(decimal_value(first, source_, variables_, quotients_.budget(), characteristic_));
    }
    if (tokens_.skip(Symbol::radical)) {
        if (tokens_.at(Symbol::radical)) source_.fail(first.text, "two root signs in a row", "write √(√x) or x^(1/4)");
        const Quotient radicand = take_operand();
        place_ = first.text;
        return apply(Function::square_root, radicand);
    }
    if (first.symbol != Symbol::open) fail_at_missing_operand(tokens_);
    take_open();
    Quotient value = take_sum();
    take_close(first);
    return value;
}

Quotient FormulaReader::take_name() {
    const std::string_view name = tokens_.next().text;
    if (characteristic_ != preamble_.characteristic) {
        source_.fail(name, "modulo a prime, an exponent may have only numbers", "write its value");
    }
    if (const std::optional<Call> call = next_call()) return take_call(call->function);
    tokens_.take();
    if (const auto variable = variables_.find(name)) return quotients_.variable(*variable);
    if (const Definition* const definition = use_definition(name)) {
        if (!definition->matrix.empty())
            source_.fail(name, in_quotes(name) + " is a matrix", "use it in det or minors");
        if (tokens_.at(Symbol::open) && !tokens_.next().starts_line) {
            source_.fail(name, in_quotes(name) + " names a formula, and takes no argument",
                         "for a product, write * before the parenthesis");
        }
        return definition->value;
    }
    if (is_pi(name)) return quotients_.variable(functions_.pi());
    if (name == "Degree") return quotients_.add({}, quotients_.variable(functions_.pi()), Rational(1, 180));
    if (variables_.are_inferred() && !tokens_.at(Symbol::open)) {
        source_.fail(name, in_quotes(name) + " is not defined yet", "put its definition above its first use");
    }
    fail_at_unknown_name(tokens_, variables_);
}

void FormulaReader::take_definition(std::string_view name) {
    if (variables_.find(name))
        source_.fail(name, in_quotes(name) + " is a declared name", "define another, or write = for an equation");
    if (definitions_.contains(name)) source_.fail(name, in_quotes(name) + " is defined twice", "choose another name");
    Domain outer = std::exchange(quotients_.domain(), {});
    Definition definition;
    const std::optional<Call> call = next_call();
    if (tokens_.at(Symbol::open_list) || (call && call->function == Function::matrix)) {
        definition.matrix = take_matrix();
    } else {
        definition.value = take_sum();
    }
    definition.domain = std::exchange(quotients_.domain(), std::move(outer));
    definitions_.emplace(name, std::move(definition));
}

const FormulaReader::Definition* FormulaReader::use_definition(std::string_view name) {
    const auto found = definitions_.find(name);
    if (found == definitions_.end()) return nullptr;
    const auto& [value, matrix, domain] = found->second;
    // The value is copied, and the domain is merged.
    std::size_t items = value.numerator.size() + domain.divisors.size() + domain.auxiliaries.size();
    for (const std::vector<Quotient>& row : matrix) items += row.size();
    quotients_.budget().charge(200 * static_cast<double>(items));
    quotients_.domain().divisors.insert(domain.divisors.begin(), domain.divisors.end());
    quotients_.domain().auxiliaries.insert(domain.auxiliaries.begin(), domain.auxiliaries.end());
    return &found->second;
}

Token FormulaReader::take_open() {
    if (++depth_ > limits::formula_nesting) {
        source_.refuse(tokens_.next().text,
                       fmt::format("parentheses are nested more than {} deep", limits::formula_nesting),
                       "give the inner ones a name with :=");
    }
    return tokens_.take();
}

void FormulaReader::take_close(const Token& open) {
    const std::string_view close = open.text == "(" ? ")" : open.text == "[" ? "]" : "}";
    if (tokens_.next().text != close) {
        source_.fail(open.text, "this " + in_quotes(open.text) + " is not closed",
                     tokens_.at(Symbol::comma)
                         ? "add " + in_quotes(close) + " before the comma; decimals are written as 1.5"
                         : "add the missing " + in_quotes(close));
    }
    tokens_.take();
    --depth_;
}

}  // namespace staircase::io
