#include "engine/f4/matrix_layout.hpp"

#include <algorithm>
#include <numeric>

#include "engine/f4/monomial_sort.hpp"
#include "linalg/parallel.hpp"

namespace staircase::engine {

namespace {

using linalg::GroupedMatrix;
using linalg::GroupRow;
using linalg::no_column;

constexpr std::size_t entries_per_task = 1 << 14;
constexpr std::size_t rows_per_task = 2048;

bool is_suffix(ConstBits positions, std::size_t count, std::size_t width) {
    if (count == 0) return true;
    const auto word = std::ranges::find_if(positions, [](std::uint64_t bits) { return bits != 0; });
    return static_cast<std::size_t>(64 * (word - positions.begin()) + std::countr_zero(*word)) + count == width;
}

/// Turns each group's monomial numbers, in place, into its list of columns. Returns the lengths of the lists.
linalg::Buffer<std::uint32_t> list_columns(FoundRows& found, const std::vector<std::uint32_t>& column_of,
                                           const Basis& basis, GroupedMatrix& matrix) {
    const auto width_of = [&](const FoundRows::Group& group) { return basis.block(group.block).monomials.size(); };
    std::size_t widest = 0;
    for (const FoundRows::Group& group : found.groups) widest = std::max(widest, width_of(group));
    // The groups that use all positions from some point on, as dense ones do, share this list.
    std::uint32_t* const all_positions = found.lists.allocate(widest);
    std::iota(all_positions, all_positions + widest, 0U);

    linalg::Buffer<std::uint32_t> lengths(found.groups.size());
    linalg::Buffer<std::uint32_t*> own_positions(found.groups.size());
    matrix.groups.resize(found.groups.size());
    std::size_t entries = 0;
    for (std::size_t g = 0; g < found.groups.size(); ++g) {
        const FoundRows::Group& group = found.groups[g];
        const std::size_t length = count_bits(group.positions);
        entries += length;
        lengths[g] = static_cast<std::uint32_t>(length);
        own_positions[g] = is_suffix(group.positions, length, width_of(group)) ? nullptr : found.lists.allocate(length);
        matrix.groups[g] = {own_positions[g] != nullptr ? own_positions[g] : all_positions + width_of(group) - length,
                            group.monomials, group.block, 0};
    }
    const std::size_t grain = entries_per_task * found.groups.size() / (entries + 1) + 1;
    linalg::parallel_each(found.groups.size(), grain, [&](std::size_t g) {
        const FoundRows::Group& group = found.groups[g];
        if (std::uint32_t* next = own_positions[g]) {
            for_each_bit(group.positions, [&](std::uint32_t position) { *next++ = position; });
        }
        const std::uint32_t* const positions = matrix.groups[g].positions;
        const std::size_t length = lengths[g];
        for (std::size_t i = 0; i < length; ++i) group.monomials[i] = column_of[group.monomials[positions[i]]];
    });
    return lengths;
}

/// Fills in the rows but for their segments, and the free columns.
void order_rows(const FoundRows& found, const std::vector<std::uint32_t>& column_of, GroupedMatrix& matrix) {
    // A counting sort by lead; the stored rows, whose lead wraps to 0, come first.
    const auto lead_of = [&](const FoundRows::Row& row) {
        return row.lead == no_column ? no_column : column_of[row.lead];
    };
    std::vector<std::uint32_t> next(matrix.columns + 2);
    for (const FoundRows::Row& row : found.rows) ++next[std::size_t{lead_of(row) + 1} + 1];
    for (std::uint32_t column = 0; column < matrix.columns; ++column) {
        if (next[column + 2] == 0) matrix.free_columns.push_back(column);
    }
    std::partial_sum(next.begin(), next.end(), next.begin());

    matrix.rows.resize(found.rows.size());
    for (std::size_t i = 0; i < found.rows.size(); ++i) {
        const FoundRows::Row& row = found.rows[i];
        const std::uint32_t lead = lead_of(row);
        const std::uint32_t slot = i < found.targets ? static_cast<std::uint32_t>(matrix.columns + i) : lead;
        matrix.rows[next[lead + 1]++] = {row.group, row.offset, lead, slot, 0, 0};
    }
}

/// Cuts each group's list of columns at the leads of its rows.
void cut_segments(linalg::Buffer<std::uint32_t> lengths, GroupedMatrix& matrix) {
    linalg::parallel_each(matrix.rows.size(), rows_per_task, [&](std::size_t i) {
        GroupRow& row = matrix.rows[i];
        const std::uint32_t* const columns = matrix.groups[row.group].columns;
        if (row.lead == no_column || lengths[row.group] == 0 || row.lead < columns[0]) return;
        row.begin =
            static_cast<std::uint32_t>(std::upper_bound(columns, columns + lengths[row.group], row.lead) - columns);
    });
    linalg::Buffer<std::uint32_t> ends = lengths;
    for (auto row = matrix.rows.rbegin(); row != matrix.rows.rend(); ++row) {
        row->end = std::exchange(ends[row->group], row->begin);
        matrix.work += lengths[row->group] - row->begin;
        ++matrix.groups[row->group].first_row;
    }
    std::uint32_t rows_before = 0;
    for (linalg::RowGroup& group : matrix.groups) rows_before += std::exchange(group.first_row, rows_before);
}

}  // namespace

MacaulayMatrix lay_out(FoundRows found, const PackedList& monomials, const Basis& basis) {
    const std::vector<std::uint32_t> order = decreasing_order(monomials, basis.packing());
    const std::vector<std::uint32_t> column_of = inverse_permutation(order);
    GroupedMatrix matrix;
    matrix.columns = monomials.size();
    matrix.targets = found.targets;
    linalg::Buffer<std::uint32_t> lengths = list_columns(found, column_of, basis, matrix);
    order_rows(found, column_of, matrix);
    cut_segments(std::move(lengths), matrix);
    matrix.lists = std::move(found.lists);

    std::vector<std::uint32_t> free = matrix.free_columns;
    for (std::uint32_t& column : free) column = order[column];
    return {std::move(matrix), monomials.select(free)};
}

}  // namespace staircase::engine
