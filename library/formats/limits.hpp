#pragma once

#include <cstddef>

/// Bounds on the input, far above real use, which keep a short text from taking the stack, all memory or hours.
/// docs/input.md states them.
namespace staircase::library::limits {

constexpr std::size_t variables = 10'000;
constexpr std::size_t name_bytes = 200;
/// A level of parentheses takes under a kilobyte of stack.
constexpr std::size_t nesting = 1000;
/// Of a number that is computed and not written out; about five million digits.
constexpr double number_bits = 1 << 24;
/// Multiplying out may make this many terms, which takes a few seconds.
constexpr double expanded_terms = 5e6;
/// And this many more for each byte of the text, so that a printed basis in a thousand variables reads back.
constexpr double terms_per_byte = 4;
/// A term counts once more for each so many bytes of its exponents and coefficient.
constexpr double bytes_per_term = 128;
/// Of a power of ten in a table; beyond those of every floating-point format up to quadruple precision.
constexpr long cell_exponent = 5000;

}  // namespace staircase::library::limits
