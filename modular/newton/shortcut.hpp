// The choice between Newton's method and further primes. It goes by the clock, and only speed depends on it.
#pragma once

#include <functional>
#include <optional>

#include "modular/lift/lift.hpp"
#include "modular/newton/newton_iteration.hpp"

namespace staircase::modular {

/// Takes the way of Newton's method, at most once, if it promises to be quicker than the replays. `points_of` reads an
/// image whose lists are the eliminant and the numerators, and returns nothing for any other. The system and the
/// context outlive the result.
LiftShortcut newton_shortcut(const engine::RationalPolynomials& system, const engine::Context& context,
                             std::function<std::optional<ModularPoints>(ModularImage)> points_of);

}  // namespace staircase::modular
