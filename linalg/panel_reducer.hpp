#pragma once

#include <cstddef>
#include <cstdint>

#include "linalg/grouped_matrix.hpp"
#include "linalg/panel.hpp"

namespace staircase::linalg {

/// Reduces one panel of combinations of a matrix's targets at a time, and keeps its memory for the next. Belongs to
/// one thread.
class PanelReducer {
public:
    PanelReducer(const PrimeField& field, const GroupedMatrix& matrix, Blocks blocks)
        : field_(field), matrix_(matrix), blocks_(blocks) {}

    /// Row i of `remainders` becomes the remainder of target `first + i`.
    void reduce_targets(std::size_t first, MatrixView remainders);

    /// Each row of `remainders` becomes the remainder of a uniformly random combination of the targets.
    void reduce_combinations(Random random, MatrixView remainders);

private:
    void start(std::size_t lanes);
    void load_multipliers(std::size_t first_target, std::size_t count, std::size_t lanes);
    void finish(MatrixView remainders);

    const PrimeField& field_;
    const GroupedMatrix& matrix_;
    Blocks blocks_;
    Panel panel_;
    PanelView view_{};
    Buffer<Factor> factors_;
    Buffer<std::uint32_t> factor_counts_;
    Buffer<Residue> staging_;
};

}  // namespace staircase::linalg
