// A step is one round of F4's loop: it reduces some pairs of the lowest degree, and adds what remains of them to the
// basis. These plain values describe a step before and after.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "engine/f4/pairs.hpp"

namespace staircase::engine {

/// What is known before the pairs of a step are chosen.
struct StepStart {
    /// A step that takes pairs of several degrees ends up with the highest.
    std::uint64_t degree = 0;
    std::size_t live_elements = 0;
    /// At most so many elements of this degree are missing from the basis. This is certain; see HilbertBound.
    std::optional<std::size_t> most_new_elements{};
    std::size_t variables = 1;
};

/// The generators and pairs of a step that have one multidegree (see Grading). They make one matrix.
struct StepPart {
    /// By their numbers in the input.
    std::vector<std::uint32_t> generators;
    std::vector<Pair> pairs;
};

struct Step : StepStart {
    /// None if every pair of the degree has proved needless.
    std::vector<StepPart> parts{};
    /// In all parts together. A generator counts as a pair.
    std::size_t pairs = 0;
    /// The pairs of this degree that wait for a later step.
    std::size_t postponed_pairs = 0;
};

struct MatrixSize {
    std::size_t rows = 0;
    std::size_t columns = 0;
    std::size_t groups = 0;
};

struct StepResult {
    /// The number of elements that the basis has gained.
    std::size_t rank = 0;
    /// What is left of the step's bound, if that still holds.
    std::optional<std::size_t> most_new_elements{};
    /// One for each part, or none if the step was restored and not computed.
    std::vector<MatrixSize> matrices{};
};

}  // namespace staircase::engine
