#include "engine/quotient/linear_map.hpp"

#include <algorithm>
#include <string>

#include "engine/errors.hpp"

namespace staircase::engine {

using linalg::ConstMatrixView;
using linalg::Matrix;

namespace {

/// 8 GB of residues.
constexpr std::size_t most_entries = std::size_t{1} << 31;

}  // namespace

LinearMap map_with_links(std::vector<std::uint32_t> predecessors) {
    LinearMap map{std::move(predecessors), {}, {}};
    std::vector<bool> linked(map.dimension());
    for (const std::uint32_t predecessor : map.predecessors) {
        if (predecessor != LinearMap::none) linked[predecessor] = true;
    }
    for (std::uint32_t i = 0; i < map.dimension(); ++i) {
        if (!linked[i]) map.sources.push_back(i);
    }
    if (map.sources.size() * map.dimension() > most_entries) {
        throw SizeLimitReached("a multiplication matrix of the quotient ring, which has dimension " +
                               std::to_string(map.dimension()) + ", would take more than 8 GB");
    }
    map.rows = Matrix(map.sources.size(), map.dimension());
    return map;
}

void apply(const PrimeField& field, const LinearMap& map, ConstMatrixView vectors, linalg::MatrixView images) {
    for (std::size_t i = 0; i < vectors.rows; ++i) {
        const Residue* const vector = vectors.row(i).data();
        std::ranges::transform(map.predecessors, images.row(i).begin(),
                               [&](std::uint32_t from) { return from == LinearMap::none ? 0 : vector[from]; });
    }
    // Vectors of low degree need only the last rows.
    const Matrix weights = select_columns(vectors, map.sources);
    std::size_t first = weights.columns();
    for (std::size_t i = 0; i < weights.rows(); ++i) {
        std::size_t zeros = 0;
        while (zeros < first && weights(i, zeros) == 0) ++zeros;
        first = zeros;
    }
    const std::size_t count = weights.columns() - first;
    multiply_add(field, images, weights.view().column_range(first, count), map.rows.view().row_range(first, count));
}

Matrix evaluate(const PrimeField& field, const Univariate& polynomial, const LinearMap& map) {
    Matrix value(1, map.dimension());
    Matrix next(1, map.dimension());
    for (std::size_t k = polynomial.size(); k-- > 0;) {
        apply(field, map, value.view(), next.view());
        std::swap(value, next);
        value.row(0).back() = field.add(value.row(0).back(), polynomial[k]);
    }
    return value;
}

Matrix dense_matrix(const LinearMap& map) {
    Matrix matrix(map.dimension(), map.dimension());
    for (std::size_t j = 0; j < map.dimension(); ++j) {
        if (map.predecessors[j] != LinearMap::none) matrix(map.predecessors[j], j) = 1;
    }
    for (std::size_t i = 0; i < map.sources.size(); ++i) std::ranges::copy(map.rows.row(i), &matrix(map.sources[i], 0));
    return matrix;
}

void append_rows(Matrix& matrix, ConstMatrixView rows) {
    const std::size_t first = matrix.rows();
    matrix.resize_rows(first + rows.rows);
    for (std::size_t i = 0; i < rows.rows; ++i) std::ranges::copy(rows.row(i), matrix.row(first + i).begin());
}

Matrix select_rows(ConstMatrixView matrix, std::span<const std::uint32_t> rows) {
    Matrix selection(rows.size(), matrix.columns);
    for (std::size_t i = 0; i < rows.size(); ++i) std::ranges::copy(matrix.row(rows[i]), selection.row(i).begin());
    return selection;
}

Matrix select_columns(ConstMatrixView matrix, std::span<const std::uint32_t> columns) {
    Matrix selection(matrix.rows, columns.size());
    for (std::size_t i = 0; i < matrix.rows; ++i) {
        const Residue* const row = matrix.row(i).data();
        std::ranges::transform(columns, selection.row(i).begin(), [&](std::uint32_t j) { return row[j]; });
    }
    return selection;
}

}  // namespace staircase::engine
