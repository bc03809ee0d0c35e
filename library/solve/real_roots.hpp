#pragma once

#include <vector>

#include "library/solve/isolated_root.hpp"

namespace staircase::solving {

/// Every real root, ascending. The polynomial is as RootPolynomial requires.
std::vector<IsolatedRoot> isolate_real_roots(const IntegerPolynomial& polynomial);

}  // namespace staircase::solving
