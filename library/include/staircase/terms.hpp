#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "staircase/export.hpp"
#include "staircase/ideal.hpp"

namespace staircase {

namespace library {
struct NumberAccess;
}

/// A rational number of any size, in lowest terms. It carries a value in or out, and has no arithmetic.
class STAIRCASE_API Number {
public:
    /// Digits in base 2^64, least significant first: the limbs of GMP on a 64-bit machine.
    using Words = std::span<const std::uint64_t>;

    /// Zero.
    Number() = default;
    /// There is no conversion from floating point, whose values are seldom the ones meant.
    template <std::integral Whole>
    requires(sizeof(Whole) <= sizeof(std::uint64_t)) Number(Whole value) : negative_(value < Whole{}) {
        const auto bits = static_cast<std::uint64_t>(value);
        if (bits != 0) numerator_.push_back(negative_ ? 0 - bits : bits);
    }

    /// These throw InputError for a zero denominator.
    static Number fraction(const Number& numerator, const Number& denominator);
    static Number from_words(bool negative, Words numerator);
    static Number from_words(bool negative, Words numerator, Words denominator);
    /// Reads what `text` gives, such as `-22/7`. Throws InputError.
    static Number parse(std::string_view text);

    bool is_negative() const { return negative_; }
    /// Without the sign. The last word is not 0, so zero has none.
    Words numerator() const { return numerator_; }
    Words denominator() const;
    /// Nothing unless it is an integer in that range.
    std::optional<std::int64_t> to_int64() const;
    std::string text() const;

    bool operator==(const Number&) const = default;

private:
    friend struct library::NumberAccess;

    bool negative_ = false;
    std::vector<std::uint64_t> numerator_;
    /// Empty for 1.
    std::vector<std::uint64_t> denominator_;
};

STAIRCASE_API std::ostream& operator<<(std::ostream& stream, const Number& number);

struct Term {
    Number coefficient{};
    /// One for each variable, below 2^31.
    std::vector<std::uint32_t> exponents{};

    bool operator==(const Term&) const = default;
};

/// A polynomial.
using Terms = std::vector<Term>;

/// The ideal with these generators, over Q or modulo a prime given in decimal. Terms may come in any order, repeat a
/// monomial or be zero. Throws InputError.
STAIRCASE_API Ideal make_ideal(const std::vector<std::string>& variables, const std::vector<Terms>& generators,
                               std::string_view characteristic = "0");

/// The non-zero terms of one generator of an ideal or a basis. They decrease in the order of the operation that gave
/// it, or else in grevlex. Residues lie in (-p/2, p/2]. Throws std::out_of_range.
STAIRCASE_API Terms terms(const Ideal& ideal, std::size_t generator);

}  // namespace staircase
