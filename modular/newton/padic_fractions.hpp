// Rational reconstruction of a p-adic polynomial whose coefficients have nearly the same denominator.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "modular/lift/fraction_list.hpp"
#include "modular/newton/precision.hpp"

namespace staircase::modular {

/// The coefficients from the top one down, as far as the precision allows.
struct TopFractions {
    /// From the constant term up. Those that are missing are 0.
    FractionList list;
    /// For each, the factor by which the denominator of those above it has grown there.
    std::vector<Integer> growth;
    /// For each that was found, from the top down, the most bits that it or one above it has needed.
    std::vector<std::size_t> needed_bits;

    bool is_complete() const { return needed_bits.size() == list.numerators.size(); }
};

/// As in RowLift, each coefficient is multiplied by the denominator of those above it, which leaves it a short one. If
/// the `growth` of a like polynomial is given, the denominators are at least that one's, which saves finding them.
TopFractions reconstruct_from_top(const Precision& precision, const PadicPolynomial& polynomial,
                                  std::span<const Integer> growth = {});

}  // namespace staircase::modular
