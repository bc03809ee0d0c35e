// The rules of thumb of the default strategy. Its constants are in tuning.hpp.
#include "engine/f4/default_strategy.hpp"

#include <algorithm>

#include "base/parallel.hpp"
#include "engine/f4/tuning.hpp"

namespace staircase::engine {

DefaultStrategy::DefaultStrategy(std::uint32_t prime, Reduction reduction)
    : first_batch_size_(prime <= tuning::largest_tiny_prime ? tuning::first_batch_in_tiny_field : tuning::first_batch),
      reduction_(reduction) {}

/// The first batch of a degree has a fixed number of pairs for each matrix, or more if the basis is large. Once a batch
/// gives next to nothing, the remaining pairs are likely to reduce to zero, and the batches grow.
std::size_t DefaultStrategy::batch_size(const StepStart& start) const {
    if (start.degree != last_.degree) {
        return std::max(first_batch_size_ * last_.matrices, start.live_elements / tuning::elements_per_first_pair);
    }
    if (last_.rank >= last_batch_size_ / tuning::poor_yield) return last_batch_size_;
    const std::size_t growth = last_.rank < last_batch_size_ / tuning::very_poor_yield ? tuning::fast_growth : 2;
    return std::min(last_batch_size_ * growth, SIZE_MAX / tuning::fast_growth);
}

/// Whether to ignore the batch size. Random combinations cost by the rank of a matrix and not by its pairs. So when few
/// elements are missing and pairs give them slowly, one matrix of all pairs is cheaper than several that each have
/// nearly the same pivot rows. This pays sooner if a spread batch is likely to stand in for all those pairs.
bool DefaultStrategy::takes_all_pairs(const StepStart& start) const {
    if (reduction_ != Reduction::random_combinations || !start.most_new_elements) return false;
    const std::size_t missing = *start.most_new_elements;
    if (missing <= tuning::few_missing && tuning::slow_opening * last_opening_.rank < last_opening_.pairs) return true;
    return spread_batch_sufficed_ == true && missing <= tuning::few_missing_for_spread_batch &&
           start.degree == last_.degree && tuning::slow_batch * last_.rank < last_.pairs;
}

/// Nothing if no spread batch is to be tried. A trace is replayed many times, so it is better served by the pairs of
/// least lcm, whose matrices are the smallest.
std::optional<std::size_t> DefaultStrategy::spread_batch_size(const StepStart& start) const {
    const bool learns = reduction_ == Reduction::learning || reduction_ == Reduction::learning_with_checkpoint;
    if (learns || !start.most_new_elements || spread_batch_sufficed_ == false) return {};
    return tuning::spread_pairs_per_element * *start.most_new_elements + tuning::spare_spread_pairs;
}

void DefaultStrategy::choose_pairs(const StepStart& start, PairChoice& pairs) {
    const std::size_t count = pairs.chosen().size();
    const std::size_t batch = batch_size(start);
    is_spread_batch_ = false;
    // A small rest would cost a whole matrix of its own, so it joins the batch.
    if (!takes_all_pairs(start) && count - count / tuning::small_rest > batch) {
        pairs.sort_by_decreasing_lcm();
        pairs.postpone([&](std::size_t place) { return place + batch < count; });
    } else if (const auto spread = spread_batch_size(start); spread && count >= 2 * *spread) {
        is_spread_batch_ = true;
        // A resumed run has its pairs in another sequence, and should still take the same step.
        pairs.sort_oldest_first();
        pairs.postpone([&](std::size_t place) { return place * *spread % count >= *spread; });
    }
}

/// Towards the end of a run, few pairs are left in each degree, and each degree's matrix holds most of the last one's.
/// In n variables, a degree that is higher by one part in n makes it less than three times as large.
bool DefaultStrategy::takes_ahead(const StepStart& start, std::uint64_t degree, std::size_t pairs) {
    return reduction_ != Reduction::learning_with_checkpoint && last_.rows >= tuning::large_last_matrix &&
           last_.rank <= tuning::few_last_elements && pairs <= first_batch_size_ &&
           degree - start.degree <= (start.degree + start.variables / 2) / start.variables;
}

/// For all matrices of the step together. The first step of a degree gives about as many elements for each pair as that
/// of the degree before, and each later step a quarter of what the last one did. A Hilbert bound that all lower degrees
/// have met is likely to be met again; a batch then gives about 3/2 of its proportional share of the missing elements.
std::size_t DefaultStrategy::expected_rank_of_pairs(const Step& step) const {
    const std::size_t missing = step.most_new_elements.value_or(0);
    if (is_spread_batch_) return missing;
    const std::size_t by_history = step.degree == last_.degree
                                       ? last_.rank * step.pairs / (4 * last_.pairs + 1)
                                       : last_opening_.rank * step.pairs / (last_opening_.pairs + 1);
    const std::size_t by_bound = 3 * missing * step.pairs / (2 * (step.pairs + step.postponed_pairs) + 1);
    return std::max(by_history, by_bound);
}

/// The oldest reducers make the largest groups of rows. Where groups are small anyway, the shortest make the smallest
/// matrix. Sorting the basis by length pays only for large matrices.
bool DefaultStrategy::prefers_short_reducers(const Step& step) const {
    return reduction_ != Reduction::learning_with_checkpoint &&
           last_.rows >= std::max(tuning::wide_matrix, step.live_elements) &&
           static_cast<double>(last_.rows) < tuning::small_group * static_cast<double>(last_.groups);
}

/// A step's only matrix is mostly a little wider than the one before it. Each generator is expected to give an element.
MatrixPlan DefaultStrategy::plan_matrix(const Step& step, std::size_t part) const {
    const std::size_t matrices = step.parts.size();
    return {.threads = last_columns_ >= tuning::wide_matrix ? base::thread_count() / matrices : 1,
            .expected_columns = matrices == 1 ? last_columns_ + last_columns_ / 3 : 0,
            .expected_rank = expected_rank_of_pairs(step) / matrices + step.parts[part].generators.size()};
}

void DefaultStrategy::note_step(const Step& step, const StepResult& result) {
    last_batch_size_ = batch_size(step);
    if (step.parts.empty()) return;

    // A restored step shows only by its size that it was a spread batch.
    if (step.pairs == spread_batch_size(step)) spread_batch_sufficed_ = result.most_new_elements == 0;
    const bool opens_degree = step.degree != last_.degree;
    last_ = {step.degree, step.parts.size(), step.pairs, result.rank};
    for (const MatrixSize& matrix : result.matrices) {
        last_.rows += matrix.rows;
        last_.groups += matrix.groups;
    }
    if (opens_degree) last_opening_ = last_;
    if (!result.matrices.empty()) last_columns_ = result.matrices.front().columns;
}

}  // namespace staircase::engine
