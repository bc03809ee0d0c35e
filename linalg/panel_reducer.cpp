#include "linalg/panel_reducer.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <numeric>
#include <thread>

#include "linalg/parallel.hpp"

namespace staircase::linalg {

namespace {

/// Slots pass to and from rows through a buffer of this many, which stays in the first-level cache.
constexpr std::size_t staged_slots = 64;

/// The leader publishes its progress after this many rows.
constexpr std::size_t rows_per_stretch = 256;

}  // namespace

ColumnSplit split_columns(const GroupedMatrix& matrix) {
    // Loading, folding and storing an entry's slot take as long as this many rows of products.
    constexpr std::size_t entry_cost = 6;
    // And finding a row's multipliers as long as this many.
    constexpr std::size_t row_cost = 30;
    constexpr std::size_t sampling = 16;

    std::vector<std::size_t> cost(matrix.columns);
    std::vector<std::uint32_t> rows_so_far(matrix.groups.size() / sampling + 1);
    std::size_t total = 0;
    for (const GroupRow& row : matrix.rows) {
        if (row.group % sampling != 0) continue;
        const std::size_t each = ++rows_so_far[row.group / sampling] + entry_cost;
        for (std::uint32_t i = row.begin; i < row.end; ++i) cost[matrix.groups[row.group].columns[i]] += each;
        total += each * (row.end - row.begin) + row_cost;
    }

    ColumnSplit split{std::vector<std::uint32_t>(matrix.columns), std::vector<std::uint32_t>(matrix.columns, no_column),
                      matrix.free_columns};
    std::iota(split.leader.begin(), split.leader.end(), 0U);
    // The follower starts late, since the first rows lie mostly in pivot columns, and so gets less than half.
    std::size_t wanted = total * 9 / 20;
    for (std::size_t i = matrix.free_columns.size(); i-- > 0 && wanted > 0;) {
        const std::uint32_t column = matrix.free_columns[i];
        split.leader[column] = no_column;
        split.follower[column] = split.free_slots[i] = static_cast<std::uint32_t>(matrix.columns + matrix.targets + i);
        wanted -= std::min(wanted, cost[column]);
    }
    return split;
}

void PanelReducer::reduce_targets(std::size_t first, MatrixView remainders) {
    const std::size_t count = remainders.rows;
    start(count);
    multipliers_.assign(count * count, 0);
    for (std::size_t i = 0; i < count; ++i) multipliers_[i * count + i] = 1;
    load_multipliers(first, count, count);
    finish(remainders);
}

void PanelReducer::reduce_combinations(Random random, MatrixView remainders) {
    start(remainders.rows);
    for (std::size_t first = 0; first < matrix_.targets; first += staged_slots) {
        const std::size_t count = std::min(staged_slots, matrix_.targets - first);
        multipliers_.resize(count * remainders.rows);
        for (Residue& multiplier : multipliers_) multiplier = field_.from_random_bits(random.next());
        load_multipliers(first, count, remainders.rows);
    }
    finish(remainders);
}

void PanelReducer::start(std::size_t lanes) {
    const std::size_t follower_slots = split_ != nullptr ? matrix_.free_columns.size() : 0;
    view_ = panel_.reshape(field_.kernel(), matrix_.columns + matrix_.targets + follower_slots, lanes);
    panel_.set_to_zero();
}

void PanelReducer::load_multipliers(std::size_t first_target, std::size_t count, std::size_t lanes) {
    field_.kernel().load(view_, static_cast<std::uint32_t>(matrix_.columns + first_target),
                         static_cast<std::uint32_t>(count), multipliers_.data(), lanes, lanes);
}

Elimination PanelReducer::start_walk(Scratch& scratch) const {
    scratch.factors.resize(matrix_.rows.size());
    scratch.factor_counts.assign(matrix_.groups.size(), 0);
    return {matrix_.rows.data(),
            matrix_.rows.size(),
            matrix_.groups.data(),
            blocks_.data(),
            scratch.factors.data(),
            scratch.factor_counts.data(),
            nullptr,
            false};
}

/// Whichever thread comes first leads, so the follower never waits for a walk that has not begun.
void PanelReducer::eliminate_in_a_pair() {
    std::array<Elimination, 2> walks{start_walk(scratch_), start_walk(follower_scratch_)};
    walks[0].owned = split_->leader.data();
    walks[1].owned = split_->follower.data();
    walks[1].follows = true;
    std::atomic<std::size_t> arrivals = 0;
    alignas(128) std::atomic<std::size_t> published = 0;
    parallel_each(walks.size(), 1, [&](std::size_t /*task*/) {
        Elimination walk = walks[arrivals++];
        const std::size_t rows = matrix_.rows.size();
        for (std::size_t done = 0; done < rows; done += walk.row_count, walk.rows += walk.row_count) {
            walk.row_count = walk.follows ? published.load(std::memory_order_acquire) - done
                                          : std::min(rows_per_stretch, rows - done);
            if (walk.row_count == 0) std::this_thread::yield();
            field_.kernel().eliminate(field_.modulus(), view_, walk);
            if (!walk.follows) published.store(done + walk.row_count, std::memory_order_release);
        }
    });
}

void PanelReducer::finish(MatrixView remainders) {
    if (split_ == nullptr) {
        field_.kernel().eliminate(field_.modulus(), view_, start_walk(scratch_));
        extract(0, remainders.columns, remainders);
    } else {
        eliminate_in_a_pair();
        parallel_ranges(remainders.columns, 8 * staged_slots,
                        [&](std::size_t begin, std::size_t end) { extract(begin, end, remainders); });
    }
}

/// Reduces a range of the free columns, and transposes them into rows.
void PanelReducer::extract(std::size_t begin, std::size_t end, MatrixView remainders) const {
    const std::vector<std::uint32_t>& slots = split_ != nullptr ? split_->free_slots : matrix_.free_columns;
    const std::size_t lanes = view_.lanes;
    Buffer<Residue> staging(std::min(staged_slots, end - begin) * lanes);
    for (std::size_t first = begin; first < end; first += staged_slots) {
        const std::size_t count = std::min(staged_slots, end - first);
        field_.kernel().store(field_.modulus(), view_, &slots[first], static_cast<std::uint32_t>(count), staging.data(),
                              lanes, lanes);
        for (std::size_t lane = 0; lane < remainders.rows; ++lane) {
            Residue* const row = &remainders(lane, first);
            for (std::size_t j = 0; j < count; ++j) row[j] = staging[j * lanes + lane];
        }
    }
}

}  // namespace staircase::linalg
