// The main loop of F4: J.-C. Faugère, "A new efficient algorithm for computing Gröbner bases (F4)", 1999.
#pragma once

#include "base/random.hpp"
#include "engine/context.hpp"
#include "engine/f4/basis.hpp"
#include "engine/f4/input.hpp"
#include "engine/f4/pending_pairs.hpp"
#include "engine/f4/reducer.hpp"
#include "engine/f4/retired_tails.hpp"
#include "engine/f4/step_log.hpp"
#include "engine/f4/strategy.hpp"

namespace staircase::engine {

/// What one run of F4 works on and with. Only the reducer and the log ever see a coefficient.
struct F4 {
    const Context& context;
    /// Gives each step a seed.
    base::Random& random;
    const InputLayout& generators;
    Basis& basis;
    PendingPairs& pairs;
    Strategy& strategy;
    Reducer& reducer;
    StepLog& log;
    /// May be null.
    RetiredTails* retired = nullptr;
};

/// Takes steps until no pair is left. The live elements of the basis are then a minimal Gröbner basis. Throws
/// LaneOverflow if a monomial does not fit the basis's packing.
void complete_basis(const F4& f4);

}  // namespace staircase::engine
