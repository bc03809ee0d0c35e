#pragma once

#include <cstddef>
#include <span>

#include "linalg/buffer.hpp"
#include "linalg/prime_field.hpp"

namespace staircase::linalg {

/// A rectangle of row-major residues that someone else owns.
template <class Entry>
struct BasicMatrixView {
    Entry* data;
    std::size_t rows;
    std::size_t columns;
    std::size_t stride;

    std::span<Entry> row(std::size_t i) const { return {data + i * stride, columns}; }
    Entry& operator()(std::size_t i, std::size_t j) const { return data[i * stride + j]; }
    BasicMatrixView row_range(std::size_t first, std::size_t count) const {
        return {data + first * stride, count, columns, stride};
    }
    BasicMatrixView column_range(std::size_t first, std::size_t count) const {
        return {data + first, rows, count, stride};
    }
    // NOLINTNEXTLINE(google-explicit-constructor): adds const, as pointers do
    operator BasicMatrixView<const Entry>() const { return {data, rows, columns, stride}; }
};

using MatrixView = BasicMatrixView<Residue>;
using ConstMatrixView = BasicMatrixView<const Residue>;

/// A dense row-major matrix of residues. Rows may be padded: go through `row` or a view's `stride`.
class Matrix {
public:
    Matrix() = default;
    /// The zero matrix.
    Matrix(std::size_t rows, std::size_t columns);

    std::size_t rows() const { return rows_; }
    std::size_t columns() const { return columns_; }

    MatrixView view() { return {entries_.data(), rows_, columns_, stride_}; }
    ConstMatrixView view() const { return {entries_.data(), rows_, columns_, stride_}; }
    std::span<Residue> row(std::size_t i) { return view().row(i); }
    std::span<const Residue> row(std::size_t i) const { return view().row(i); }
    Residue& operator()(std::size_t i, std::size_t j) { return view()(i, j); }
    Residue operator()(std::size_t i, std::size_t j) const { return view()(i, j); }

    /// Drops the last rows or appends zero rows. Invalidates views.
    void resize_rows(std::size_t rows);

    /// Appends rows that the caller must fill, and returns them. Invalidates other views.
    MatrixView append_rows(std::size_t count);

    bool operator==(const Matrix& other) const;

private:
    std::size_t rows_ = 0;
    std::size_t columns_ = 0;
    std::size_t stride_ = 0;
    Buffer<Residue> entries_;
};

/// sum += left * right, in parallel when large. `sum` overlaps neither factor. Vector lanes run along the rows of
/// `right`, so it is fastest when `right` has a multiple of `field.kernel().most_lanes` columns; `left` is read in
/// place.
void multiply_add(const PrimeField& field, MatrixView sum, ConstMatrixView left, ConstMatrixView right);

Matrix multiply(const PrimeField& field, ConstMatrixView left, ConstMatrixView right);

Matrix transpose(ConstMatrixView matrix);

/// values *= factor.
void scale(const PrimeField& field, std::span<Residue> values, Residue factor);

}  // namespace staircase::linalg
