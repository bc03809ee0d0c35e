#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "engine/f4/basis.hpp"

namespace staircase::engine {

/// The most elements that steps of this total degree can still add to the basis of generators with the given degrees.
/// The order compares total degree first, and every element so far has the degree of the step that found it.
///
/// F4 has then done what it would do on the homogenised generators. By Fröberg's inequality, no forms of their degrees
/// leave fewer standard monomials than the series prod (1 - t^d) / (1 - t)^variables says, up to the first degree in
/// which they differ from it. Regular sequences, and so most dense systems, meet the bound in every degree.
///
/// Returns nothing if a lower degree differs, or if counting would cost much more than the basis has.
std::optional<std::size_t> most_new_elements(const Basis& basis, std::span<const std::uint64_t> generator_degrees,
                                             std::uint64_t degree);

}  // namespace staircase::engine
