#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "engine/poly/polynomial.hpp"
#include "linalg/matrix.hpp"

namespace staircase::engine {

/// A polynomial in one variable, from the constant term up. The last coefficient is not zero.
using Univariate = std::vector<Residue>;

/// One coefficient for each variable.
using LinearForm = std::vector<Residue>;

/// Multiplication by an element of a quotient ring, acting on row vectors. The basis is the standard monomials in
/// decreasing order, so 1 comes last. A basis element goes either to another one, or to a dense row.
struct LinearMap {
    static constexpr std::uint32_t none = UINT32_MAX;

    /// For each basis element, the one that goes to it, or `none`. These links form chains, never cycles.
    std::vector<std::uint32_t> predecessors;
    /// For each row of `rows`, the basis element that goes to it.
    std::vector<std::uint32_t> sources;
    linalg::Matrix rows;

    std::size_t dimension() const { return predecessors.size(); }
};

/// Zero rows for the basis elements that are nobody's predecessor. Throws SizeLimitReached if they are too large.
LinearMap map_with_links(std::vector<std::uint32_t> predecessors);

/// Overwrites `images` with the images of the rows of `vectors`, which it does not overlap.
void apply(const PrimeField& field, const LinearMap& map, linalg::ConstMatrixView vectors, linalg::MatrixView images);

/// The ring element polynomial(a), as a single row, where `map` multiplies by a.
linalg::Matrix evaluate(const PrimeField& field, const Univariate& polynomial, const LinearMap& map);

/// The full square matrix.
linalg::Matrix dense_matrix(const LinearMap& map);

void append_rows(linalg::Matrix& matrix, linalg::ConstMatrixView rows);
linalg::Matrix select_rows(linalg::ConstMatrixView matrix, std::span<const std::uint32_t> rows);
linalg::Matrix select_columns(linalg::ConstMatrixView matrix, std::span<const std::uint32_t> columns);

}  // namespace staircase::engine
