#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "engine/poly/polynomial.hpp"
#include "io/read/variables.hpp"
#include "io/read/work_budget.hpp"

// The rules for numbers, names and products without `*`, which the parsers of polynomials and of formulas share.

namespace staircase::io {

/// The value of a string of digits; 0 if it is empty.
engine::Integer integer_of(std::string_view digits);

/// The value of a number with a point or an exponent, such as 1.5e-3.
engine::Rational decimal_value(const Token& number, const Source& source, const Variables& variables,
                               WorkBudget& budget, const engine::Integer& characteristic);

/// Nothing if the polynomial, which is in grevlex, has a variable.
std::optional<engine::Rational> constant_value(const engine::RationalPolynomial& f);

/// Counts the terms of the text, and refuses it if their exponents would pass limits::exponents. This is done ahead,
/// before they take any memory.
void check_written_terms(Tokens tokens, std::size_t variables);

/// Whether a further factor follows without `*`. Throws base::InputError if that could be meant otherwise, as two names
/// in a row could with `refuses_words`.
bool at_implicit_product(const Tokens& tokens, bool refuses_words, bool after_division);

[[noreturn]] void fail_at_missing_operand(const Tokens& tokens);
/// For the name that has just been taken.
[[noreturn]] void fail_at_unknown_name(const Tokens& tokens, const Variables& variables);

inline bool at_exponent(const Tokens& tokens) {
    return tokens.at(Symbol::power) || tokens.at(Symbol::superscript);
}

/// Comes after an exponent, and fails if another follows.
void refuse_second_exponent(const Tokens& tokens);

/// The value of the next token, which is a superscript such as `²`.
engine::Integer take_superscript(Tokens& tokens);

}  // namespace staircase::io
