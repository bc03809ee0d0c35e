#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "linalg/grouped_matrix.hpp"
#include "linalg/panel.hpp"

namespace staircase::linalg {

/// A matrix's columns in two parts of about equal work. The leader has all pivot columns, so it never waits; the
/// follower has free columns only, and needs nothing but the multipliers that the leader has found.
struct ColumnSplit {
    /// Each column's slot for the thread that owns it, and `no_column` for the other. The follower's slots lie apart,
    /// after the targets', where neither core's prefetcher takes lines that the other is writing.
    std::vector<std::uint32_t> leader;
    std::vector<std::uint32_t> follower;
    /// The slot of each free column.
    std::vector<std::uint32_t> free_slots;
};

ColumnSplit split_columns(const GroupedMatrix& matrix);

/// Reduces one panel of combinations of a matrix's targets at a time, and keeps its memory for the next.
class PanelReducer {
public:
    PanelReducer(const PrimeField& field, const GroupedMatrix& matrix, Blocks blocks)
        : field_(field), matrix_(matrix), blocks_(blocks) {}

    /// `split` outlives its use, and is null for one thread.
    void use_two_threads(const ColumnSplit* split) { split_ = split; }

    /// Row i of `remainders` becomes the remainder of target `first + i`.
    void reduce_targets(std::size_t first, MatrixView remainders);

    /// Each row of `remainders` becomes the remainder of a uniformly random combination of the targets.
    void reduce_combinations(Random random, MatrixView remainders);

private:
    struct Scratch {
        Buffer<Factor> factors;
        Buffer<std::uint32_t> factor_counts;
    };

    void start(std::size_t lanes);
    void load_multipliers(std::size_t first_target, std::size_t count, std::size_t lanes);
    Elimination start_walk(Scratch& scratch) const;
    void eliminate_in_a_pair();
    void finish(MatrixView remainders);
    void extract(std::size_t begin, std::size_t end, MatrixView remainders) const;

    const PrimeField& field_;
    const GroupedMatrix& matrix_;
    Blocks blocks_;
    const ColumnSplit* split_ = nullptr;
    Panel panel_;
    PanelView view_{};
    Scratch scratch_;
    Scratch follower_scratch_;
    Buffer<Residue> multipliers_;
};

}  // namespace staircase::linalg
