#pragma once

#include "library/msolve/msolve.hpp"

namespace staircase::msolve {

/// The real boxes and the parametrisation, or the word that the solutions are none or infinitely many.
Reply solutions(const Ideal& ideal, const Request& request, const Options& options);

}  // namespace staircase::msolve
