#pragma once

#include <gmpxx.h>

#include <array>
#include <cstdint>
#include <span>

#include "linalg/kernel/limb_kernel.hpp"

namespace staircase::linalg {

/// GF(p) for a prime between 2^64 and 2^576, with the operations of PrimeField. Arithmetic costs only as many words as
/// the prime has.
class WideField {
public:
    using Element = WideResidue;
    static constexpr std::size_t most_bits = 64 * Element::size;

    explicit WideField(const mpz_class& prime, InstructionSet instructions = fastest_instruction_set());

    mpz_class characteristic() const;
    static std::uint32_t capped_prime() { return INT32_MAX; }
    const LimbKernel& kernel() const { return *kernel_; }
    /// Zeros follow, up to the size of an element.
    std::span<const std::uint64_t> prime_words() const { return {prime_.data(), size_}; }

    static Element reduce(std::int64_t value) { return value; }
    Element reduce(const mpz_class& value) const;
    /// For a natural number, from its lowest word up, of at least as many words as the prime and at most `sum_words`.
    Element reduce(std::span<const std::uint64_t> words) const;

    Element add(const Element& a, const Element& b) const;
    Element subtract(const Element& a, const Element& b) const { return add(a, negate(b)); }
    static Element negate(const Element& a);
    Element multiply(const Element& a, const Element& b) const;
    /// `a` is not zero.
    Element inverse(const Element& a) const;

    /// Writes the representative in [0, p), in as many words as the prime has.
    void write_nonnegative(const Element& a, std::uint64_t* words) const;

    /// One of 2^64 elements, which is as good as any element wherever chance matters.
    static Element from_random_bits(std::uint64_t bits) { return static_cast<std::int64_t>(bits); }

private:
    using Words = std::array<std::uint64_t, Element::size>;

    mp_size_t size() const { return static_cast<mp_size_t>(size_); }
    /// For a value in [0, p).
    Element centre(const Words& value) const;

    Words prime_{};
    Words highest_{};
    std::size_t size_;
    const LimbKernel* kernel_;
};

mpz_class to_integer(const WideResidue& value);

}  // namespace staircase::linalg
