// The strategy that F4 follows unless its caller hands it another.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "engine/f4/strategy.hpp"

namespace staircase::engine {

/// Takes the pairs of a degree in batches, those of least lcm first. These make the smallest matrix and usually give
/// most of the degree's new elements, so the large matrix of the rest has a low rank, which is cheap to find. A fall in
/// degree also shows early, before work is spent on pairs that it makes needless.
///
/// The last pairs of a degree often outnumber the elements that the Hilbert bound still allows many times over. The
/// strategy then tries a *spread batch*: a few pairs for each missing element, spread evenly over all that are left. If
/// these give all the missing elements, the bound drops the other pairs.
///
/// A checkpoint knows the rows that a learning run chose by the pairs of each step. Any change to the batches or
/// the reducers of such a run therefore makes the saved rows useless.
class DefaultStrategy final : public Strategy {
public:
    /// The reducer that the run uses.
    enum class Reduction : std::uint8_t { random_combinations, exact, learning, learning_with_checkpoint };

    DefaultStrategy(std::uint32_t prime, Reduction reduction);

    void choose_pairs(const StepStart& start, PairChoice& pairs) override;
    bool takes_ahead(const StepStart& start, std::uint64_t degree, std::size_t pairs) override;
    bool prefers_short_reducers(const Step& step) const override;
    MatrixPlan plan_matrix(const Step& step, std::size_t part) const override;
    void note_step(const Step& step, const StepResult& result) override;

private:
    struct PastStep {
        std::uint64_t degree = UINT64_MAX;
        std::size_t matrices = 1;
        std::size_t pairs = 0;
        std::size_t rank = 0;
        std::size_t rows = 0;
        std::size_t groups = 0;
    };

    std::size_t batch_size(const StepStart& start) const;
    bool takes_all_pairs(const StepStart& start) const;
    std::optional<std::size_t> spread_batch_size(const StepStart& start) const;
    std::size_t expected_rank_of_pairs(const Step& step) const;

    std::size_t first_batch_size_;
    Reduction reduction_;

    /// The latest step that had parts, and the latest such step that was the first of its degree.
    PastStep last_;
    PastStep last_opening_;
    std::size_t last_batch_size_ = 0;
    /// The columns of the latest matrix.
    std::size_t last_columns_ = 0;

    /// Of the current step.
    bool is_spread_batch_ = false;
    /// Whether the latest spread batch gave all the missing elements. After one that did not, none is tried again.
    std::optional<bool> spread_batch_sufficed_;
};

}  // namespace staircase::engine
