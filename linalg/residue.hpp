#pragma once

#include <cstdint>

namespace staircase::linalg {

/// An element of GF(p), always as its representative in (-p/2, p/2]. Centring halves the magnitude, so four times as
/// many products add up in a machine word.
using Residue = std::int32_t;

}  // namespace staircase::linalg
