#pragma once

// Rational reconstruction of a list of coefficients that have nearly the same denominator.

#include <cstddef>
#include <utility>
#include <vector>

#include "modular/lift/prime_list.hpp"

namespace staircase::modular {

/// The coefficients of one row on their way to Q. None is zero. They are reconstructed from the last to the first, and
/// a running denominator collects the denominators found so far. Each coefficient is first tried as an integer over
/// that, which takes half the primes that a fraction does, and no gcd.
class RowLift {
public:
    /// A list's fractions are left over the running denominator, and not put in lowest terms.
    RowLift(std::size_t terms, bool is_list) : terms_(terms), is_list_(is_list), remaining_(terms) {}

    /// Takes one residue for each term, at the next prime of the list.
    void add(std::vector<Residue> image) { images_.push_back(std::move(image)); }

    /// Reconstructs as far as the primes allow. The running denominator starts from `guess`.
    void advance(const PrimeList& primes, const Integer& guess);

    bool finished() const { return remaining_ == 0; }
    /// Once finished, a denominator of the last coefficients reconstructed, and usually of all.
    const Integer& denominator() const { return denominator_; }
    std::vector<Rational> take_coefficients() { return std::move(coefficients_); }

private:
    bool reconstruct_as_fraction(const CrtBasis& basis);
    void reconstruct_as_integers(const PrimeList& primes);

    std::size_t terms_;
    bool is_list_;
    std::vector<std::vector<Residue>> images_;
    std::vector<Rational> coefficients_;
    /// The coefficients before this one are not known yet.
    std::size_t remaining_;
    Integer denominator_ = 1;
    /// The length of the latest fraction's numerator, when that is written over the running denominator.
    std::size_t numerator_bits_ = 0;
};

}  // namespace staircase::modular
