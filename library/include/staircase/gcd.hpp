#pragma once

#include "staircase/basis.hpp"
#include "staircase/export.hpp"
#include "staircase/ideal.hpp"
#include "staircase/options.hpp"

namespace staircase {

/// The greatest common divisor of the generators, monic in `options.order`: the basis of the least principal ideal
/// that contains them. It is empty if they are all zero. Throws LimitError for a huge degree.
STAIRCASE_API Basis gcd(const Ideal& ideal, const Options& options = {});

}  // namespace staircase
