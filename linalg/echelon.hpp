#pragma once

// Gauss-Jordan elimination over GF(p), for rows that arrive in batches.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "linalg/matrix.hpp"

namespace staircase::linalg {

/// The reduced row echelon form of a growing set of rows. Rows stay in the order in which they arrived; each starts
/// with a 1 in its pivot column, where all the others are 0.
template <class Field>
class Echelon {
public:
    Echelon(const Field& field, std::size_t columns) : field_(field), rows_(0, columns) {}

    /// Adds rows to the span. Returns, ascending, the indices of those that were independent of all rows before them.
    std::vector<std::uint32_t> absorb(ConstViewOver<Field> rows);

    /// The same for `count` rows that `fill` writes in place.
    std::vector<std::uint32_t> absorb(std::size_t count, const std::function<void(ViewOver<Field>)>& fill);

    /// Appends one row for each of these pivot columns, and returns them unfilled. Nothing is eliminated: the caller
    /// must write rows that keep the whole in reduced echelon form.
    ViewOver<Field> adopt(std::span<const std::uint32_t> pivots);

    /// Subtracts from each row the element of the span that clears its pivot columns.
    void reduce(ViewOver<Field> rows) const;

    std::size_t rank() const { return pivots_.size(); }
    const MatrixOver<Field>& rows() const { return rows_; }
    /// The pivot column of each row.
    std::span<const std::uint32_t> pivots() const { return pivots_; }

    /// The indices of the rows, by increasing pivot column.
    std::vector<std::uint32_t> rows_by_pivot() const;

private:
    void echelonize(ViewOver<Field> pending, std::uint32_t first_index, std::vector<std::uint32_t>& independent);

    void echelonize_plainly(ViewOver<Field> pending, std::uint32_t first_index,
                            std::vector<std::uint32_t>& independent);
    bool echelonize_by_window(ViewOver<Field> pending, std::uint32_t first_index,
                              std::vector<std::uint32_t>& independent);

    Field field_;
    MatrixOver<Field> rows_;
    std::vector<std::uint32_t> pivots_;
};

}  // namespace staircase::linalg
