#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>

#include "engine/classic/division.hpp"

namespace staircase::engine {

/// What became of one pair. The generators are numbered from 0, zeros included, and each new element comes next.
template <class Field>
struct PairStep {
    std::size_t first;
    std::size_t second;
    std::uint64_t sugar;
    /// Buchberger's first criterion dropped the pair.
    bool coprime = false;
    /// His second did: this element's leading monomial divides the lcm, and its pairs with both are done.
    std::optional<std::size_t> link{};
    PolynomialOver<Field> s_polynomial{};
    /// By all elements so far. A remainder that is not zero is made monic and becomes the next element.
    Division<Field> division{};
};

/// The reduced Gröbner basis by increasing leading monomial, by Buchberger's algorithm in the field's own arithmetic.
/// Pairs are taken by least sugar, then least lcm. `on_step` may be empty.
template <class Field>
PolynomialsOver<Field> buchberger(const PolynomialRing<Field>& ring, const PolynomialsOver<Field>& generators,
                                  const std::function<void(const PairStep<Field>&)>& on_step);

}  // namespace staircase::engine
