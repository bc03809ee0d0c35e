#pragma once

#include <cstddef>

#include "engine/f4/run.hpp"

namespace staircase::engine {

/// Whether some power of f lies in the ideal of a grevlex basis.
bool is_in_radical(ModularRun& run, const ModularPolynomial& f, const ModularPolynomials& basis, std::size_t variables);

/// The least positive power of f in the ideal of a grevlex basis. There is one.
Exponent least_power(ModularRun& run, const ModularPolynomial& f, const ModularPolynomials& basis,
                     std::size_t variables);

}  // namespace staircase::engine
