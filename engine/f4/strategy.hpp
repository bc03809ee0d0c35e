// The decisions of F4 that only cost time. What must be certain is in pending_pairs.hpp.
#pragma once

#include <cstddef>

#include "engine/f4/pair_choice.hpp"
#include "engine/f4/step.hpp"

namespace staircase::engine {

/// How to go about one matrix.
struct MatrixPlan {
    /// So many build it. 0 is taken as 1.
    std::size_t threads = 1;
    /// Sizes the hash tables, which grow if it is too low.
    std::size_t expected_columns = 0;
    /// The number of new elements that it is likely to give. It sizes the first random combinations of rows.
    std::size_t expected_rank = 0;
};

/// Advises one run of F4. Whatever it answers, the run ends with the same reduced basis.
class Strategy {
public:
    virtual ~Strategy() = default;

    /// May postpone some of the pairs of the lowest degree to later steps.
    virtual void choose_pairs(const StepStart& start, PairChoice& pairs) = 0;

    /// Asked only if it has postponed none: whether the step should also take the waiting pairs of a higher degree, so
    /// that it has so many in all.
    virtual bool takes_ahead(const StepStart& /*start*/, std::uint64_t /*degree*/, std::size_t /*pairs*/) {
        return false;
    }

    /// Whether the matrices of the step should take the shortest reducers, and not the oldest.
    virtual bool prefers_short_reducers(const Step& /*step*/) const { return false; }

    /// Called for the parts of a step concurrently.
    virtual MatrixPlan plan_matrix(const Step& step, std::size_t part) const = 0;

    /// Follows every step, also one that has no parts or was restored from a checkpoint.
    virtual void note_step(const Step& step, const StepResult& result) = 0;
};

}  // namespace staircase::engine
