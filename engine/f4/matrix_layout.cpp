// Sorts the monomials and rows of a matrix, each thread its own share of the rows, and merges the shares.
#include "engine/f4/matrix_layout.hpp"

#include <algorithm>
#include <atomic>
#include <bit>
#include <numeric>
#include <utility>

#include "base/parallel.hpp"
#include "engine/f4/monomial_sort.hpp"
#include "engine/f4/tuning.hpp"

namespace staircase::engine {

namespace {

using linalg::GroupedMatrix;
using linalg::GroupRow;
using linalg::no_column;

/// Turns bit sets of positions into lists. Many groups have the same set, such as all multiples of one row, and a small
/// cache lets most of those share a list.
class PositionLists {
public:
    PositionLists(std::size_t groups, base::Arena<std::uint32_t>& arena)
        : arena_(arena), cache_(std::bit_ceil(std::min(groups, tuning::cached_position_lists))) {}

    std::span<const std::uint32_t> list(ConstBits positions) {
        std::uint64_t hash = 0;
        for (const std::uint64_t word : positions) hash = (std::rotl(hash, 29) ^ word) * 0x9e3779b97f4a7c15;
        Entry& entry = cache_[(hash >> 40) & (cache_.size() - 1)];
        if (!std::ranges::equal(entry.positions, positions)) {
            std::uint32_t* const first = arena_.allocate(count_bits(positions));
            entry = {positions, {first, list_bits(positions, first)}};
        }
        return entry.list;
    }

private:
    struct Entry {
        ConstBits positions;
        std::span<const std::uint32_t> list;
    };

    base::Arena<std::uint32_t>& arena_;
    std::vector<Entry> cache_;
};

/// Lays out one share, whose groups and rows follow those of the shares before it.
class ShareLayout {
public:
    ShareLayout(ThreadShare& share, std::uint32_t first_group, std::uint32_t first_row)
        : share_(share), first_group_(first_group), first_row_(first_row) {}

    /// Turns each group's monomial numbers into its list of columns, in place. Returns the memory of the lists.
    base::Arena<std::uint32_t> list_columns(const std::vector<std::uint32_t>& column_of, const Basis& basis,
                                            GroupedMatrix& matrix) {
        base::Arena<std::uint32_t> arena = std::move(share_.rows.lists());
        std::vector<std::uint32_t> own_columns = std::move(share_.shared_numbers);
        for (std::uint32_t& number : own_columns) number = column_of[number];
        // The first share has no numbers but the shared ones.
        const std::uint32_t* const columns = (own_columns.empty() ? column_of : own_columns).data();
        PositionLists lists(share_.rows.groups().size(), arena);
        lengths_.reserve(share_.rows.groups().size());
        widths_.reserve(share_.rows.groups().size());
        for (const RowGroups::Group& group : share_.rows.groups()) {
            widths_.push_back(static_cast<std::uint32_t>(basis.block(group.block).pattern.columns()));
            const auto positions = lists.list({group.positions, words_for_bits(widths_.back())});
            std::uint32_t* const list = group.products;
            for (std::size_t i = 0; i < positions.size(); ++i)
                list[i] = columns[list[group.is_compact ? i : positions[i]]];
            matrix.groups[first_group_ + lengths_.size()] = {positions.data(), list, group.block, 0};
            lengths_.push_back(static_cast<std::uint32_t>(positions.size()));
        }
        return arena;
    }

    /// Sorts the rows by leading column, and cuts each group's list of columns at those of its rows; see GroupRow.
    /// Returns the multiply-adds that these rows cost.
    std::size_t cut_segments(const std::vector<std::uint32_t>& column_of, GroupedMatrix& matrix) {
        sort_rows(column_of, static_cast<std::uint32_t>(matrix.columns));
        std::size_t work = 0;
        base::Buffer<std::uint32_t> ends = lengths_;
        for (std::size_t i = rows_.size(); i-- > 0;) {
            GroupRow& row = rows_[i];
            linalg::RowGroup& group = matrix.groups[row.group];
            const std::uint32_t local = row.group - first_group_;
            row.end = ends[local];
            if (row.lead != no_column && row.end > 0 && row.lead >= group.columns[0]) {
                row.begin = static_cast<std::uint32_t>(
                    std::upper_bound(group.columns, group.columns + row.end, row.lead) - group.columns);
            }
            ends[local] = row.begin;
            work += lengths_[local] - row.begin;
            // This counts the group's rows until the loop below turns the counts into offsets.
            ++group.first_row;
        }
        std::uint32_t rows_before = first_row_;
        for (linalg::RowGroup& group : std::span(matrix.groups).subspan(first_group_, lengths_.size())) {
            rows_before += std::exchange(group.first_row, rows_before);
        }
        return work;
    }

    base::Buffer<GroupRow> take_rows() { return std::move(rows_); }

private:
    /// A stable counting sort by leading column plus one, so that `no_column` wraps round to the front. The targets of
    /// a column were added before its pivot row, and so stay before it.
    void sort_rows(const std::vector<std::uint32_t>& column_of, std::uint32_t columns) {
        const auto lead_of = [&](const RowGroups::Row& row) {
            return row.lead == no_column ? no_column : column_of[row.lead];
        };
        std::vector<std::uint32_t> next(columns + 2);
        for (const RowGroups::Row& row : share_.rows.rows()) ++next[std::size_t{lead_of(row) + 1} + 1];
        std::partial_sum(next.begin(), next.end(), next.begin());
        rows_.resize(share_.rows.rows().size());
        for (const RowGroups::Row& row : share_.rows.rows()) {
            const std::uint32_t lead = lead_of(row);
            const std::uint32_t slot = row.target == no_column ? lead : columns + row.target;
            rows_[next[lead + 1]++] = {
                first_group_ + row.group, row.row_in_block * widths_[row.group], lead, slot, 0, 0};
        }
    }

    ThreadShare& share_;
    std::uint32_t first_group_;
    std::uint32_t first_row_;
    /// For each group, the length of its list and the width of its block.
    base::Buffer<std::uint32_t> lengths_;
    base::Buffer<std::uint32_t> widths_;
    base::Buffer<GroupRow> rows_;
};

/// Merges sorted lists of rows, two at a time: by leading column, and in each column the pivot row last.
base::Buffer<GroupRow> merge_rows(std::span<base::Buffer<GroupRow>> lists) {
    if (lists.size() == 1) return std::move(lists.front());
    const base::Buffer<GroupRow> left = merge_rows(lists.first(lists.size() / 2));
    const base::Buffer<GroupRow> right = merge_rows(lists.subspan(lists.size() / 2));
    base::Buffer<GroupRow> rows(left.size() + right.size());
    const auto key = [](const GroupRow& row) {
        return 2 * std::uint64_t{row.lead + 1} + (row.slot == row.lead ? 1 : 0);
    };
    std::ranges::merge(left, right, rows.begin(), {}, key, key);
    return rows;
}

std::vector<std::uint32_t> columns_without_pivot(const GroupedMatrix& matrix) {
    std::vector<std::uint32_t> free;
    free.reserve(matrix.columns + matrix.targets - matrix.rows.size());
    std::uint32_t next = 0;
    for (const GroupRow& row : matrix.rows) {
        if (row.slot != row.lead) continue;
        while (next < row.lead) free.push_back(next++);
        ++next;
    }
    while (next < matrix.columns) free.push_back(next++);
    return free;
}

}  // namespace

MacaulayMatrix lay_out(std::span<ThreadShare> shares, const PackedList& monomials, std::size_t targets,
                       const Basis& basis) {
    const std::vector<std::uint32_t> order = decreasing_order(monomials, basis.packing());
    const std::vector<std::uint32_t> column_of = inverse_permutation(order);

    std::vector<std::uint32_t> first_group{0};
    std::vector<std::uint32_t> first_row{0};
    for (const ThreadShare& share : shares) {
        first_group.push_back(static_cast<std::uint32_t>(first_group.back() + share.rows.groups().size()));
        first_row.push_back(static_cast<std::uint32_t>(first_row.back() + share.rows.rows().size()));
    }
    GroupedMatrix matrix;
    matrix.columns = monomials.size();
    matrix.targets = targets;
    matrix.groups.resize(first_group.back());
    matrix.lists.resize(shares.size());
    std::vector<base::Buffer<GroupRow>> rows(shares.size());
    std::atomic<std::size_t> work = 0;
    base::parallel_each(shares.size(), 1, [&](std::size_t i) {
        ShareLayout layout(shares[i], first_group[i], first_row[i]);
        matrix.lists[i] = layout.list_columns(column_of, basis, matrix);
        work += layout.cut_segments(column_of, matrix);
        rows[i] = layout.take_rows();
    });
    matrix.work = work;
    matrix.rows = merge_rows(rows);
    matrix.free_columns = columns_without_pivot(matrix);

    std::vector<std::uint32_t> free = matrix.free_columns;
    for (std::uint32_t& column : free) column = order[column];
    return {std::move(matrix), monomials.select(free)};
}

}  // namespace staircase::engine
