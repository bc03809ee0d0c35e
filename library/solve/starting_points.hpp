#pragma once

#include <vector>

#include "library/solve/ball_polynomial.hpp"

namespace staircase::solving {

/// Distinct exact points, one for each root of a polynomial without rational roots, from which to iterate.
std::vector<ComplexBall> starting_points(const IntegerPolynomial& polynomial);

}  // namespace staircase::solving
