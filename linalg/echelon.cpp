#include "linalg/echelon.hpp"

#include <algorithm>
#include <numeric>

namespace staircase::linalg {

namespace {

/// Clears the `pivots` columns of `target` with `reducers`, which are in reduced echelon form.
void clear_pivots(const PrimeField& field, MatrixView target, ConstMatrixView reducers,
                  std::span<const std::uint32_t> pivots) {
    if (target.rows == 0 || pivots.empty()) return;
    Matrix multipliers(target.rows, pivots.size());
    bool any = false;
    for (std::size_t i = 0; i < target.rows; ++i) {
        for (std::size_t k = 0; k < pivots.size(); ++k) {
            multipliers(i, k) = field.negate(target(i, pivots[k]));
            any |= multipliers(i, k) != 0;
        }
    }
    if (!any) return;
    const std::size_t first = std::ranges::min(pivots);
    const std::size_t width = target.columns - first;
    multiply_add(field, target.column_range(first, width), multipliers.view(), reducers.column_range(first, width));
}

bool is_nonzero(Residue value) {
    return value != 0;
}

bool is_zero(ConstMatrixView matrix) {
    for (std::size_t i = 0; i < matrix.rows; ++i) {
        if (std::ranges::any_of(matrix.row(i), is_nonzero)) return false;
    }
    return true;
}

}  // namespace

std::vector<std::uint32_t> Echelon::absorb(ConstMatrixView rows) {
    const std::size_t old_rank = rank();
    rows_.resize_rows(old_rank + rows.rows);
    const MatrixView old_rows = rows_.view().row_range(0, old_rank);
    const MatrixView pending = rows_.view().row_range(old_rank, rows.rows);
    for (std::size_t i = 0; i < rows.rows; ++i) std::ranges::copy(rows.row(i), pending.row(i).begin());

    std::vector<std::uint32_t> independent;
    clear_pivots(field_, pending, old_rows, pivots_);
    echelonize(pending, 0, independent);
    clear_pivots(field_, old_rows, pending.row_range(0, independent.size()), pivots().subspan(old_rank));
    rows_.resize_rows(rank());
    return independent;
}

/// Brings `pending`, which is zero in all pivot columns, to reduced echelon form by halves. Its independent rows move
/// up to follow the rows that have pivots already.
void Echelon::echelonize(MatrixView pending, std::uint32_t first_index, std::vector<std::uint32_t>& independent) {
    if (is_zero(pending)) return;
    if (pending.rows == 1) {
        const std::span<Residue> row = pending.row(0);
        const auto pivot = static_cast<std::size_t>(std::ranges::find_if(row, is_nonzero) - row.begin());
        scale(field_, row.subspan(pivot), field_.inverse(row[pivot]));
        if (row.data() != rows_.row(rank()).data()) std::ranges::copy(row, rows_.row(rank()).begin());
        pivots_.push_back(static_cast<std::uint32_t>(pivot));
        independent.push_back(first_index);
        return;
    }

    const std::size_t half = pending.rows / 2;
    const MatrixView lower = pending.row_range(half, pending.rows - half);
    const std::size_t start = rank();
    echelonize(pending.row_range(0, half), first_index, independent);
    const std::size_t middle = rank();
    const MatrixView upper = rows_.view().row_range(start, middle - start);
    clear_pivots(field_, lower, upper, pivots().subspan(start));
    echelonize(lower, first_index + static_cast<std::uint32_t>(half), independent);
    clear_pivots(field_, upper, rows_.view().row_range(middle, rank() - middle), pivots().subspan(middle));
}

void Echelon::reduce(MatrixView rows) const {
    clear_pivots(field_, rows, rows_.view(), pivots_);
}

std::vector<std::uint32_t> Echelon::rows_by_pivot() const {
    std::vector<std::uint32_t> order(rank());
    std::iota(order.begin(), order.end(), 0U);
    std::ranges::sort(order, {}, [&](std::uint32_t row) { return pivots_[row]; });
    return order;
}

}  // namespace staircase::linalg
