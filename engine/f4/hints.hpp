// What a caller can tell F4 beside the generators and the order.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "engine/poly/monomial.hpp"

namespace staircase::engine {

class Strategy;

/// What the caller knows about an ideal, to save F4 work.
struct BasisHints {
    /// The weights of the variables, perhaps zero, in the degree by which F4 takes its pairs. By default they are those
    /// of a graded order, and all 1 for any other.
    std::vector<std::uint64_t> weights{};
    /// Whether the remaining pairs of the given degree can be dropped: because the leading monomials found so far span
    /// the whole leading ideal, or, for generators that are homogeneous in that degree, span it in the given degree.
    std::function<bool(const MonomialList& leads, std::uint64_t degree)> is_complete{};
    /// For a submodule of a free module: the first so many variables stand for the module's basis vectors, and each
    /// term has exactly one of them, to the first power. Only elements that lead with the same one form pairs.
    std::size_t module_rank = 0;
    /// Pairs and generators of higher degree are left out, and pairs go by the degree of their lcm, not by sugar.
    std::optional<std::uint64_t> max_degree{};
    /// Replaces the DefaultStrategy, which changes the time but not the basis. Not owned.
    Strategy* strategy = nullptr;
};

}  // namespace staircase::engine
