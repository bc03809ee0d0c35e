// The three ways to reduce a matrix's targets. The random one works in *rounds*: it draws as many combinations as keep
// all threads busy, reduces them, and adds the remainders to the echelon form.

#include "linalg/remainders.hpp"

#include <algorithm>
#include <cmath>

#include "base/rounding.hpp"
#include "linalg/parallel_reducer.hpp"
#include "linalg/prefix_echelon.hpp"

namespace staircase::linalg {

namespace {

// Tuning. Only speed depends on what follows.

/// `exact_span` passes remainders to the echelon form in batches of at least this many, which bounds their memory and
/// still makes deep products.
constexpr std::size_t rows_per_batch = 256;

/// Combinations are drawn in stages if a lane takes so many multiply-adds, which is about 10 ms, and the matrix has so
/// many rows for each free column. On cyclic 10 a lane of the first stage then costs a third of one of the last, and in
/// matrices with fewer rows nearly as much.
constexpr std::size_t work_for_stages = 500'000'000;
constexpr std::size_t rows_per_free_column_for_stages = 2;
constexpr std::size_t stage_count = 8;

/// Chooses the number of combinations in each round of `sampled_span`. A round has a fixed cost, so too many small ones
/// waste time; so do combinations beyond the rank, which is not known.
class RoundSizes {
public:
    /// The rank is at most `greatest_rank`, and a lower one is confirmed by `needed` dependent combinations.
    RoundSizes(const PanelPlan& plan, std::size_t expected_rank, std::size_t greatest_rank, std::size_t needed)
        : plan_(plan), expected_rank_(expected_rank), greatest_rank_(greatest_rank), needed_(needed) {}

    /// Whether so many targets take no more lanes than the first round would, so that combining them saves nothing.
    bool fits_first_round(std::size_t targets) const {
        return targets <= plan_.with_spare(std::min({expected_rank_, greatest_rank_, plan_.full_round()}) + needed_);
    }

    /// A round while the rank is still growing.
    std::size_t to_extend(std::size_t rank) const {
        if (expected_rank_ >= greatest_rank_) return std::min(most_useful(rank), plan_.full_round());
        // Beyond the forecast, a rank that has come so far may go as far again, and a round's fixed cost is that of
        // about half its lanes. The geometric mean of the two balances more rounds against wasted lanes.
        const auto step = static_cast<std::size_t>(std::sqrt(rank * plan_.narrow_round() / 2));
        return round_for(rank, std::max(step, std::max(rank, expected_rank_) + needed_ - rank));
    }

    /// A round when the span is probably complete, and `dependent` combinations have shown it so far.
    std::size_t to_confirm(std::size_t rank, std::size_t dependent) const {
        return round_for(rank, needed_ - dependent);
    }

private:
    /// The greatest rank needs no dependent combinations to confirm it. In a tiny field a few come by chance.
    std::size_t most_useful(std::size_t rank) const { return plan_.rounded_up(greatest_rank_ + needed_ / 8 - rank); }

    /// A lane costs least in a full round, but that is chosen only if three quarters of it are wanted.
    std::size_t round_for(std::size_t rank, std::size_t wanted) const {
        const std::size_t round = 4 * wanted >= 3 * plan_.full_round() ? plan_.full_round() : plan_.narrow_round();
        return std::min({most_useful(rank), plan_.with_spare(wanted), round});
    }

    const PanelPlan& plan_;
    std::size_t expected_rank_;
    std::size_t greatest_rank_;
    std::size_t needed_;
};

/// One round: adds the remainders of so many random combinations of the first targets to the echelon form. Returns how
/// many were dependent.
template <class Field>
std::size_t draw_round(ParallelReducer<Field>& reducers, std::size_t lanes, std::size_t targets, std::uint64_t seed,
                       Echelon<Field>& echelon) {
    const auto reduce = [&](ViewOver<Field> remainders) {
        reducers.for_each_panel(lanes, [&](PanelReducer<Field>& reducer, std::size_t first, std::size_t count) {
            reducer.reduce_combinations(base::Random::for_task(seed, first), targets,
                                        remainders.row_range(first, count));
        });
    };
    return lanes - echelon.absorb(lanes, reduce).size();
}

/// Finds a part of the span cheaply. The kernel skips the pivot rows that no lane needs, and the first targets, which
/// have the least leading monomials, need the fewest. So each stage draws from some more of them, until a draw is
/// dependent. A stage that gives little is the last.
template <class Field>
void draw_in_stages(ParallelReducer<Field>& reducers, std::size_t targets, RankForecast forecast, base::Random& random,
                    Echelon<Field>& echelon) {
    std::size_t gain = forecast.expected / stage_count;
    for (std::size_t stage = 1; stage < stage_count; ++stage) {
        const std::size_t before = echelon.rank();
        const RoundSizes sizes(reducers.plan(), gain, forecast.most - before, 1);
        for (std::size_t dependent = 0; dependent == 0 && echelon.rank() < forecast.most;) {
            dependent = draw_round(reducers, sizes.to_extend(echelon.rank() - before), targets * stage / stage_count,
                                   random.next(), echelon);
        }
        gain = echelon.rank() - before;
        if (gain < reducers.plan().lane_step()) return;
    }
}

}  // namespace

template <class Field>
void reduce_targets(const Field& field, const GroupedMatrix& matrix, Blocks<Field> blocks,
                    const RemainderConsumer<Field>& consume) {
    ParallelReducer<Field>(field, matrix, blocks)
        .for_each_panel(matrix.targets, [&](PanelReducer<Field>& reducer, std::size_t first, std::size_t count) {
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
    ParallelReducer<Field> reducers(field, matrix, blocks);
    const std::size_t round = reducers.plan().full_round();
    const std::size_t batch = base::divide_up(rows_per_batch, round) * round;
    for (std::size_t done = 0; done < matrix.targets && span.echelon.rank() < std::min(width, most_rank);
         done += batch) {
        const auto reduce = [&](ViewOver<Field> remainders) {
            reducers.for_each_panel(remainders.rows,
                                    [&](PanelReducer<Field>& reducer, std::size_t first, std::size_t count) {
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
                            RankForecast forecast, double error_bits, base::Random random) {
    const std::size_t needed = dependent_draws_needed(field.capped_prime(), error_bits);
    ParallelReducer<Field> reducers(field, matrix, blocks);
    const std::size_t width = matrix.free_columns.size();
    const std::size_t greatest_rank = std::min({matrix.targets, width, forecast.most});
    const RoundSizes sizes(reducers.plan(), forecast.expected, greatest_rank, needed);
    if (sizes.fits_first_round(matrix.targets)) return exact_span(field, matrix, blocks, greatest_rank).echelon;

    Echelon<Field> echelon(field, width);
    if (const auto prefix = worthwhile_prefix(matrix, std::min(forecast.expected, greatest_rank))) {
        echelon_from_prefix(field, *prefix, blocks, reducers, echelon);
    }
    const std::size_t prefix_rank = echelon.rank();
    if (prefix_rank == 0 && matrix.work >= work_for_stages &&
        matrix.rows.size() >= rows_per_free_column_for_stages * width) {
        draw_in_stages(reducers, matrix.targets, {forecast.expected, greatest_rank}, random, echelon);
    }
    for (std::size_t dependent = 0; dependent < needed && echelon.rank() < greatest_rank;) {
        const std::size_t rank = echelon.rank();
        const bool is_likely_complete = dependent > 0 || (rank > 0 && rank == prefix_rank);
        const std::size_t lanes = is_likely_complete ? sizes.to_confirm(rank, dependent) : sizes.to_extend(rank);
        dependent += draw_round(reducers, lanes, matrix.targets, random.next(), echelon);
    }
    return echelon;
}

STAIRCASE_FOR_EACH_F4_FIELD(reduce_targets);
STAIRCASE_FOR_EACH_F4_FIELD(exact_span);
STAIRCASE_FOR_EACH_F4_FIELD(sampled_span);

}  // namespace staircase::linalg
