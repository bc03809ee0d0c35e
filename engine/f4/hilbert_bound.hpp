#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "engine/f4/basis.hpp"

namespace staircase::engine {

/// Bounds what the steps of a total degree can still add to a basis. The order compares total degree first, and every
/// element so far has the degree of the step that found it.
///
/// F4 has then done what it would do on the homogenised generators. By Fröberg's inequality, no forms of their degrees
/// leave fewer standard monomials than the series prod (1 - t^d) / (1 - t)^variables says, up to the first degree in
/// which they differ from it. Regular sequences, and so most dense systems, meet the bound in every degree.
class HilbertBound {
public:
    explicit HilbertBound(const Basis& basis) : basis_(basis) {}

    void add_generator(std::uint64_t degree) { generator_degrees_.push_back(degree); }

    /// All lower degrees are finished. Returns nothing if one of them differs from the series, or if counting would
    /// cost much more than the basis has.
    std::optional<std::size_t> most_new_elements(std::uint64_t degree);

private:
    /// A standard monomial, as its last variable times the monomial with that number in the degree below.
    struct Multiple {
        std::size_t cofactor;
        std::size_t variable;
    };

    std::vector<Multiple> standard_multiples(std::size_t begin, std::size_t end) const;
    std::optional<std::vector<Multiple>> next_standard_monomials(std::size_t& tries_left) const;

    const Basis& basis_;
    std::vector<std::uint64_t> generator_degrees_;
    /// The standard monomials of each finished degree from 0 on.
    std::vector<std::vector<Multiple>> finished_{{{0, 0}}};
};

}  // namespace staircase::engine
