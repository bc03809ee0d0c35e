#include "modular/lift/row_lift.hpp"

#include <algorithm>

#include "base/parallel.hpp"
#include "modular/lift/lowest_terms.hpp"
#include "modular/lift/rational_reconstruction.hpp"

namespace staircase::modular {

namespace {

/// A coefficient's denominator most often exceeds the running one by a few small primes, which fit in this many bits.
constexpr std::size_t short_factor_bits = 32;

/// The numerators of a row differ in length. With this many bits to spare, few are too long for the chosen primes.
constexpr std::size_t spare_bits = 32;

}  // namespace

void RowLift::advance(const PrimeList& primes, const Integer& guess) {
    if (remaining_ == terms_) denominator_ = guess;
    while (!finished()) {
        base::throw_if_stopped();
        if (!reconstruct_as_fraction(primes.all())) return;
        reconstruct_as_integers(primes);
    }
    images_.clear();
}

/// Reconstructs the next coefficient, and returns whether the primes were enough. It makes three tries: the running
/// denominator lacks a short factor; it lacks a long one; or it is of no use, and starts again from this coefficient.
bool RowLift::reconstruct_as_fraction(const CrtBasis& basis) {
    const std::size_t term = remaining_ - 1;
    // The bits that numerator and denominator have between them.
    const std::size_t room = basis.modulus_bits() - std::min(basis.modulus_bits(), margin_bits + 2);
    const std::size_t known = bit_length(denominator_);

    Integer residue;
    basis.combine(basis.scaling(denominator_), images_, term, residue);
    std::optional<Rational> fraction =
        reconstruct_fraction(residue, basis.modulus(), std::min(short_factor_bits, room / 4));
    if (!fraction && known < room) fraction = reconstruct_fraction(residue, basis.modulus(), (room - known) / 2);
    if (!fraction && denominator_ != 1) {
        basis.combine(basis.scaling(1), images_, term, residue);
        fraction = reconstruct_fraction(residue, basis.modulus(), room / 2);
        if (fraction) denominator_ = 1;
    }
    if (!fraction || *fraction == 0) return false;

    denominator_ *= fraction->get_den();
    coefficients_.resize(terms_);
    Rational& coefficient = coefficients_[--remaining_] = Rational(fraction->get_num(), denominator_);
    if (!is_list_ || term + 1 == terms_) coefficient.canonicalize();
    // The guess may have factors that this row does not need. They would lengthen all its numerators, so drop them.
    if (term + 1 == terms_) denominator_ = coefficient.get_den();
    numerator_bits_ = bit_length(coefficient.get_num()) + bit_length(denominator_) - bit_length(coefficient.get_den());
    return true;
}

/// Reconstructs coefficients for as long as they are integers over the running denominator, from no more primes than
/// the numerators so far needed, with some bits to spare.
void RowLift::reconstruct_as_integers(const PrimeList& primes) {
    const CrtBasis& basis = primes.covering(numerator_bits_ + spare_bits + margin_bits);
    const CrtBasis::Scaling scaling = basis.scaling(denominator_);
    const std::size_t modulus_bits = basis.modulus_bits();
    const std::size_t end = remaining_;
    Integer numerator;
    for (; !finished(); --remaining_) {
        base::throw_if_stopped();
        basis.combine(scaling, images_, remaining_ - 1, numerator);
        if (numerator == 0 || bit_length(numerator) + margin_bits >= modulus_bits) break;
        coefficients_[remaining_ - 1].get_num() = numerator;
    }
    const std::span<Rational> found = std::span(coefficients_).subspan(remaining_, end - remaining_);
    if (!is_list_) return divide_all(found, denominator_);
    for (Rational& fraction : found) fraction.get_den() = denominator_;
}

}  // namespace staircase::modular
