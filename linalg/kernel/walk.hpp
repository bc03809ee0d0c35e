#pragma once

#include <cstddef>
#include <cstdint>

#include "linalg/kernel/kernel.hpp"

namespace staircase::linalg {

/// Carries out an `Elimination` for any kernel. take_multipliers(row) turns a pivot column into the multipliers that
/// clear it, or adds a row to be reduced to its leading column, and returns whether any multiplier is non-zero.
/// accumulate(product) is the kernel's.
template <class Entry, class TakeMultipliers, class Accumulate>
[[gnu::always_inline]] inline void walk_rows(const Elimination<Entry>& walk, const TakeMultipliers& take_multipliers,
                                             const Accumulate& accumulate) {
    // Fetches the group of a far row, and the lists of a nearer one. Half or twice this distance measures the same.
    constexpr std::size_t rows_ahead = 6;
    for (std::size_t i = 0; i < walk.row_count; ++i) {
        if (i + 2 * rows_ahead < walk.row_count) {
            __builtin_prefetch(walk.groups + walk.rows[i + 2 * rows_ahead].group);
            const GroupRow& near = walk.rows[i + rows_ahead];
            __builtin_prefetch(walk.groups[near.group].positions + near.begin);
            __builtin_prefetch(walk.groups[near.group].columns + near.begin);
            __builtin_prefetch(walk.groups[near.group].columns + near.begin + 16);
        }
        const GroupRow& row = walk.rows[i];
        const RowGroup& group = walk.groups[row.group];
        Factor* const factors = walk.factors + group.first_row;
        std::uint32_t& count = walk.factor_counts[row.group];
        if (take_multipliers(row)) factors[count++] = {row.offset, row.slot};
        if (count == 0 || row.begin == row.end) continue;
        Product<Entry> product{
            walk.blocks[group.block], factors, count, group.positions + row.begin, group.columns + row.begin,
            row.end - row.begin};
        if (std::uint64_t{count} * product.target_count >= walk.least_shared) {
            product.target_count = walk.share(walk.sharer, product);
        }
        accumulate(product);
    }
}

}  // namespace staircase::linalg
