// What F4 has still to reduce. Every dropping of a pair goes through here, so the basis is right only if this is.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include "engine/context.hpp"
#include "engine/f4/grading.hpp"
#include "engine/f4/hilbert_bound.hpp"
#include "engine/f4/hints.hpp"
#include "engine/f4/pairs.hpp"
#include "engine/f4/step.hpp"
#include "engine/f4/strategy.hpp"

namespace staircase::engine {

/// The critical pairs and the generators that wait; a generator waits, like a pair, until its degree is the lowest.
///
/// A pair leaves only in a step, or because it is proved to reduce to zero: by the criteria of the PairQueue, by the
/// HilbertBound, or by the caller's `BasisHints::is_complete`.
class PendingPairs {
public:
    /// The basis is empty. It outlives this, as do the generators, the grading and the hints.
    PendingPairs(const Basis& basis, std::span<const Support> generators, const Grading& grading,
                 const MonomialOrder& order, const BasisHints& hints, Selection selection);

    /// Whether F4 is done: nothing waits, up to the hints' `max_degree`, or the basis holds 1.
    bool empty() const;

    /// Removes the generators of the lowest degree, and those of its pairs that the strategy chooses. Once the
    /// Hilbert bound has ended, it may choose the next degrees too.
    Step take_step(Strategy& strategy);

    /// In place of `take_step`, for a step that is read from a checkpoint: removes the generators and pairs of its
    /// parts, and fills in its StepStart and its count. Returns false, and changes nothing, if the step names a
    /// generator that does not exist, or has only pairs of a degree that the hints call complete.
    bool take_saved_step(Step& step);

    /// Forms the pairs of the elements that the step has added to the basis. `matrices` passes into the result.
    StepResult update(const Step& step, std::vector<MatrixSize> matrices);

    /// The set of the elements that a later step may have in a pair.
    std::vector<std::uint64_t> paired_elements();

    const PairQueue& queue() const { return queue_; }

private:
    std::uint64_t lowest_degree() const;
    StepStart enter_degree(std::uint64_t degree);
    bool is_complete_by_hints(std::uint64_t degree) const;
    std::vector<StepPart> split_by_multidegree(std::span<const std::uint32_t> generators,
                                               std::span<const Pair> pairs) const;

    const Basis& basis_;
    std::span<const Support> generators_;
    const Grading& grading_;
    const BasisHints& hints_;
    /// Sugar and the hints rely on one degree for each step, and in a graded system degrees share no rows.
    bool may_mix_degrees_;
    PairQueue queue_;
    /// The numbers of the generators that wait, by degree.
    std::map<std::uint64_t, std::vector<std::uint32_t>> waiting_generators_;
    HilbertBound bound_;
    /// The elements that `update` has seen.
    ElementIndex known_elements_ = 0;
    bool is_unit_ideal_ = false;
};

}  // namespace staircase::engine
