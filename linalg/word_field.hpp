#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <span>

#include "linalg/kernel/limb_kernel.hpp"

namespace staircase::linalg {

/// GF(p) for an odd prime below 2^64, with the operations of PrimeField. Cheap to copy.
class WordField {
public:
    using Element = WordResidue;
    static constexpr std::size_t most_bits = 64;

    explicit WordField(std::uint64_t prime, InstructionSet instructions = fastest_instruction_set())
        : prime_(prime), kernel_(&choose_word_kernel(instructions)) {}

    mpz_class characteristic() const { return prime_; }
    std::uint32_t capped_prime() const { return static_cast<std::uint32_t>(prime_ < INT32_MAX ? prime_ : INT32_MAX); }
    const LimbKernel<Element>& kernel() const { return *kernel_; }
    std::span<const std::uint64_t, 1> prime_words() const { return std::span<const std::uint64_t, 1>(&prime_, 1); }

    Element reduce(std::int64_t value) const { return centre(static_cast<__int128_t>(value) % prime_); }
    Element reduce(const mpz_class& value) const { return centre(mpz_fdiv_ui(value.get_mpz_t(), prime_)); }
    /// For a natural number, from its lowest word up.
    Element reduce(std::span<const std::uint64_t> words) const {
        std::uint64_t rest = 0;
        for (std::size_t i = words.size(); i-- > 0;) {
            const __uint128_t value = static_cast<__uint128_t>(rest) << 64 | words[i];
            rest = static_cast<std::uint64_t>(value < prime_ ? value : value % prime_);
        }
        return centre(rest);
    }

    Element add(Element a, Element b) const { return centre(static_cast<__int128_t>(a) + b); }
    Element subtract(Element a, Element b) const { return add(a, -b); }
    static Element negate(Element a) { return -a; }
    Element multiply(Element a, Element b) const {
        return centre(static_cast<__int128_t>(static_cast<__uint128_t>(nonnegative(a)) * nonnegative(b) % prime_));
    }
    /// `a` is not zero.
    Element inverse(Element a) const;

    /// The representative in [0, p).
    std::uint64_t nonnegative(Element a) const { return static_cast<std::uint64_t>(a) + (a < 0 ? prime_ : 0); }
    void write_nonnegative(Element a, std::uint64_t* words) const { *words = nonnegative(a); }

    Element from_random_bits(std::uint64_t bits) const {
        return centre(static_cast<__int128_t>(static_cast<__uint128_t>(bits) * prime_ >> 64));
    }

private:
    /// For |value| <= p.
    Element centre(__int128_t value) const {
        const __int128_t highest = prime_ / 2;
        value -= value > highest ? prime_ : 0;
        value += value < -highest ? prime_ : 0;
        return static_cast<Element>(value);
    }

    std::uint64_t prime_;
    const LimbKernel<Element>* kernel_;
};

inline mpz_class to_integer(WordResidue value) {
    return value;
}

}  // namespace staircase::linalg
