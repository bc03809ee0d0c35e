// A list of rational numbers over one denominator. Its users want whole numbers, so no fraction is put in lowest terms.
#pragma once

#include <span>
#include <vector>

#include "engine/poly/rational_field.hpp"

namespace staircase::modular {

struct FractionList {
    std::vector<engine::Integer> numerators;
    /// Positive.
    engine::Integer denominator = 1;

    bool operator==(const FractionList&) const = default;
};

/// Over the least common multiple of their denominators. The fractions need not be in lowest terms.
FractionList over_common_denominator(std::span<const engine::Rational> fractions);

/// Divides the denominator and all the numerators by their greatest common divisor.
void cancel_common_factor(FractionList& list);

}  // namespace staircase::modular
