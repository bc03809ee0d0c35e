#include "linalg/grouped_matrix.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>

#include "linalg/panel_reducer.hpp"
#include "linalg/parallel.hpp"

namespace staircase::linalg {

namespace {

/// Below this much work a lane, a panel takes some tens of microseconds, and one thread does them all.
constexpr std::size_t work_for_threads = std::size_t{1} << 15;

/// Remainders go to the echelon form in batches, which bounds their memory and still makes deep products.
constexpr std::size_t rows_per_batch = 256;

std::size_t divide_up(std::size_t a, std::size_t b) {
    return (a + b - 1) / b;
}

/// A wide matrix with short rows is bound by memory, so narrow panels serve it as fast, in a fraction of the space.
/// This is how many of the kernel's lane steps are worth their memory, perhaps none. Sums of several words cost so much
/// arithmetic that their size does not count.
std::size_t affordable_steps(const PanelFormat& kernel, const GroupedMatrix& matrix) {
    constexpr std::size_t always_affordable = std::size_t{16} << 20;
    const std::size_t step_bytes =
        (matrix.columns + 1) * kernel.lane_step * std::min<std::size_t>(kernel.accumulator_bytes, 8);
    return std::max(always_affordable, matrix.work) / step_bytes;
}

/// Cuts lanes into panels and shares those among threads.
template <class Field>
class PanelTeam {
public:
    PanelTeam(const Field& field, const GroupedMatrix& matrix, Blocks<Field> blocks)
        : step_(field.kernel().lane_step),
          widest_(std::clamp(affordable_steps(field.kernel(), matrix) * step_, step_, field.kernel().most_lanes)),
          is_thrifty_(affordable_steps(field.kernel(), matrix) == 0) {
        const std::size_t threads = matrix.work < work_for_threads ? 1 : thread_count();
        // Such a panel fits none of the gaps that building the matrix has left in the threads' heaps.
        if (is_thrifty_ && threads > 1) return_freed_memory();
        reducers_.reserve(threads);
        for (std::size_t i = 0; i < threads; ++i) reducers_.emplace_back(field, matrix, blocks);
    }

    std::size_t size() const { return reducers_.size(); }

    /// The lanes of one full panel for each thread.
    std::size_t round() const { return reducers_.size() * widest_; }

    /// As many lanes as take the same time as these, as far as they are worth their memory.
    std::size_t rounded_up(std::size_t lanes) const {
        const std::size_t unit = is_thrifty_ ? step_ : step_ * reducers_.size();
        return divide_up(lanes, unit) * unit;
    }

    /// Calls work(reducer, first, count) for panels that cover `lanes` lanes and keep the threads equally busy.
    template <class Work>
    void share(std::size_t lanes, const Work& work) {
        const std::size_t vectors = divide_up(lanes, step_);
        const std::size_t panels = std::min(vectors, divide_up(lanes, round()) * reducers_.size());
        std::atomic<std::size_t> next = 0;
        parallel_each(std::min(panels, reducers_.size()), 1, [&](std::size_t member) {
            for (std::size_t panel = next++; panel < panels; panel = next++) {
                const std::size_t first = panel * vectors / panels * step_;
                work(reducers_[member], first, std::min(lanes, (panel + 1) * vectors / panels * step_) - first);
            }
        });
    }

private:
    std::size_t step_;
    std::size_t widest_;
    bool is_thrifty_;
    std::vector<PanelReducer<Field>> reducers_;
};

/// How many random combinations must turn out dependent. While the span found has codimension c, a combination falls
/// into it with probability p^-c. Summed over all sequences of codimensions, s such events have probability at most
/// p^-s / ((1 - 1/p) (1 - 1/p^2) ...), which is below 4 p^-s. Taking a smaller p only weakens this.
template <class Field>
std::size_t dependent_draws_needed(const Field& field, double error_bits) {
    return static_cast<std::size_t>(std::ceil((error_bits + 2) / std::log2(field.capped_prime())));
}

}  // namespace

template <class Field>
void reduce_targets(const Field& field, const GroupedMatrix& matrix, Blocks<Field> blocks,
                    const RemainderConsumer<Field>& consume) {
    PanelTeam<Field>(field, matrix, blocks)
        .share(matrix.targets, [&](PanelReducer<Field>& reducer, std::size_t first, std::size_t count) {
            MatrixOver<Field> remainders(0, matrix.free_columns.size());
            reducer.reduce_targets(first, remainders.append_rows(count));
            consume(first, remainders.view());
        });
}

template <class Field>
ExactSpan<Field> exact_span(const Field& field, const GroupedMatrix& matrix, Blocks<Field> blocks,
                            std::size_t most_rank) {
    const std::size_t width = matrix.free_columns.size();
    ExactSpan<Field> span{Echelon<Field>(field, width), {}};
    PanelTeam<Field> team(field, matrix, blocks);
    const std::size_t batch = divide_up(rows_per_batch, team.round()) * team.round();
    for (std::size_t done = 0; done < matrix.targets && span.echelon.rank() < std::min(width, most_rank);
         done += batch) {
        const auto reduce = [&](ViewOver<Field> remainders) {
            team.share(remainders.rows, [&](PanelReducer<Field>& reducer, std::size_t first, std::size_t count) {
                reducer.reduce_targets(done + first, remainders.row_range(first, count));
            });
        };
        for (const std::uint32_t row : span.echelon.absorb(std::min(batch, matrix.targets - done), reduce)) {
            span.independent.push_back(static_cast<std::uint32_t>(done + row));
        }
    }
    return span;
}

template <class Field>
Echelon<Field> sampled_span(const Field& field, const GroupedMatrix& matrix, Blocks<Field> blocks,
                            RankForecast forecast, double error_bits, Random random) {
    const std::size_t needed = dependent_draws_needed(field, error_bits);
    PanelTeam<Field> team(field, matrix, blocks);
    const std::size_t width = matrix.free_columns.size();
    const std::size_t greatest_rank = std::min({matrix.targets, width, forecast.most});
    if (matrix.targets <= team.rounded_up(std::min({forecast.expected, greatest_rank, team.round()}) + needed)) {
        return exact_span(field, matrix, blocks, greatest_rank).echelon;
    }

    Echelon<Field> echelon(field, width);
    for (std::size_t dependent = 0; dependent < needed && echelon.rank() < greatest_rank;) {
        // Once the rank has outrun the expectation, each thread draws as many rows as have been found, until a
        // dependent row shows its end.
        const std::size_t rank = echelon.rank();
        const std::size_t grown = rank <= forecast.expected ? forecast.expected : (1 + team.size()) * rank;
        const std::size_t guess = dependent > 0 ? rank : grown;
        // The greatest rank needs no dependent rows to confirm it, only a few to spare in a tiny field.
        const std::size_t wanted =
            (guess < greatest_rank ? guess + needed - dependent : greatest_rank + needed / 8) - rank;
        const std::size_t lanes = std::min(team.rounded_up(wanted), team.round());
        const std::uint64_t seed = random.next();
        const auto reduce = [&](ViewOver<Field> remainders) {
            team.share(lanes, [&](PanelReducer<Field>& reducer, std::size_t first, std::size_t count) {
                reducer.reduce_combinations(Random::for_task(seed, first), remainders.row_range(first, count));
            });
        };
        dependent += lanes - echelon.absorb(lanes, reduce).size();
    }
    return echelon;
}

STAIRCASE_FOR_EACH_FIELD(reduce_targets);
STAIRCASE_FOR_EACH_FIELD(exact_span);
STAIRCASE_FOR_EACH_FIELD(sampled_span);

}  // namespace staircase::linalg
