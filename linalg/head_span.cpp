#include "linalg/head_span.hpp"

#include <algorithm>
#include <utility>

#include "linalg/rearrange.hpp"

namespace staircase::linalg {

namespace {

/// A head's multiply-adds count so many times: its products are short, and a head that is a large part of its matrix
/// often misses most pivots.
constexpr double short_product_weight = 8;

/// The most multiply-adds a lane at which the head costs less than the echelon form that it saves. That
/// saving also pays for an inverse, for the echelon form of the head's sparse rows, and for one more narrow round.
double affordable_head_work(const GroupedMatrix& matrix, std::size_t expected_rank, std::size_t head_width) {
    const auto rank = static_cast<double>(expected_rank);
    const auto targets = static_cast<double>(matrix.targets);
    const double saving = rank * rank * (static_cast<double>(matrix.free_columns.size()) - 2 * rank) -
                          targets * rank * static_cast<double>(head_width) / 4 - 8 * static_cast<double>(matrix.work);
    return saving / (short_product_weight * targets);
}

/// Combinations of a matrix's targets whose remainders are the reduced echelon form of them all.
template <class Field>
struct Recipe {
    /// Ascending, one for each combination.
    std::vector<std::uint32_t> pivots;
    MatrixOver<Field> multipliers;
};

template <class Field>
Recipe<Field> recipe_for(const Field& field, const GroupedMatrix& matrix, Blocks<Field> blocks) {
    MatrixOver<Field> remainders(matrix.targets, matrix.free_columns.size());
    reduce_targets(field, matrix, blocks, [&](std::size_t first, ConstViewOver<Field> rows) {
        for (std::size_t i = 0; i < rows.rows; ++i) std::ranges::copy(rows.row(i), remainders.row(first + i).begin());
    });
    Echelon<Field> span(field, remainders.columns());
    std::vector<std::size_t> independent;
    constexpr std::size_t batch = 256;
    for (std::size_t first = 0; first < matrix.targets; first += batch) {
        const ConstViewOver<Field> rows = remainders.view().row_range(first, std::min(batch, matrix.targets - first));
        for (const std::uint32_t row : span.absorb(rows)) independent.push_back(first + row);
    }
    const std::size_t rank = span.rank();
    Recipe<Field> recipe{{span.pivots().begin(), span.pivots().end()}, MatrixOver<Field>(rank, matrix.targets)};
    std::ranges::sort(recipe.pivots);

    MatrixOver<Field> augmented(rank, 2 * rank);
    for (std::size_t i = 0; i < rank; ++i) {
        for (std::size_t j = 0; j < rank; ++j) augmented(i, j) = remainders(independent[i], recipe.pivots[j]);
        augmented(i, rank + i) = 1;
    }
    Echelon<Field> inverse(field, 2 * rank);
    inverse.absorb(augmented.view());
    for (std::size_t i = 0; i < rank; ++i) {
        for (std::size_t j = 0; j < rank; ++j) {
            recipe.multipliers(inverse.pivots()[i], independent[j]) = inverse.rows()(i, rank + j);
        }
    }
    return recipe;
}

}  // namespace

GroupedMatrix head_of(const GroupedMatrix& matrix, std::size_t width) {
    const std::uint32_t cut = matrix.free_columns[width];
    GroupedMatrix head;
    head.columns = cut;
    head.targets = matrix.targets;
    head.groups = matrix.groups;
    head.free_columns.assign(matrix.free_columns.data(), matrix.free_columns.data() + width);
    for (RowGroup& group : head.groups) group.first_row = 0;
    for (GroupRow row : matrix.rows) {
        if (row.lead != no_column && row.lead >= cut) break;
        RowGroup& group = head.groups[row.group];
        row.end = static_cast<std::uint32_t>(std::lower_bound(group.columns + row.begin, group.columns + row.end, cut) -
                                             group.columns);
        if (row.slot != row.lead) row.slot -= static_cast<std::uint32_t>(matrix.columns - cut);
        head.work += std::size_t{++group.first_row} * (row.end - row.begin);
        head.rows.push_back(row);
    }
    std::uint32_t rows_before = 0;
    for (RowGroup& group : head.groups) rows_before += std::exchange(group.first_row, rows_before);
    return head;
}

std::optional<GroupedMatrix> worthwhile_head(const GroupedMatrix& matrix, std::size_t expected_rank) {
    const std::size_t width = expected_rank + expected_rank / 2 + 32;
    if (width >= matrix.free_columns.size()) return std::nullopt;
    const double affordable = affordable_head_work(matrix, expected_rank, width);
    if (affordable <= 0) return std::nullopt;
    GroupedMatrix head = head_of(matrix, width);
    const std::size_t slots = head.columns + head.targets;
    if (static_cast<double>(head.work) + static_cast<double>(slots) / short_product_weight > affordable)
        return std::nullopt;
    return head;
}

template <class Field>
void span_head(const Field& field, const GroupedMatrix& head, Blocks<Field> blocks, PanelTeam<Field>& team,
               Echelon<Field>& echelon) {
    const Recipe<Field> recipe = recipe_for(field, head, blocks);
    const ViewOver<Field> rows = echelon.adopt(recipe.pivots);
    team.share(rows.rows, [&](PanelReducer<Field>& reducer, std::size_t first, std::size_t count) {
        reducer.reduce_combinations(recipe.multipliers.view().row_range(first, count), rows.row_range(first, count));
    });
}

STAIRCASE_FOR_EACH_FIELD(span_head);

}  // namespace staircase::linalg
