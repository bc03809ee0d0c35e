// Builds the matrices of multiplication modulo a polynomial, and leaves all arithmetic to linalg's matrix product.

#include "engine/univariate/dense_modulus.hpp"

#include <algorithm>

#include "base/rounding.hpp"
#include "engine/univariate/polynomial.hpp"

namespace staircase::engine {

using linalg::Matrix;

namespace {

using ConstView = linalg::ConstViewOver<PrimeField>;

/// The widest kernel holds this many residues in a vector register.
constexpr std::size_t residues_per_vector = 16;

}  // namespace

DenseModulus::DenseModulus(const PrimeField& field, const Polynomial& modulus)
    : field_(field), degree_(modulus.size() - 1), padded_(modulus) {
    padded_.resize(base::divide_up(degree_, residues_per_vector) * residues_per_vector);
}

/// Row k is T^k times the factor, reduced. There is at least one row.
Matrix DenseModulus::multiples(std::span<const Residue> factor, std::size_t count) const {
    const std::size_t width = padded_.size();
    Matrix matrix(0, width);
    const linalg::ViewOver<PrimeField> rows = matrix.append_rows(count);
    std::fill(std::ranges::copy(factor, rows.row(0).begin()).out, rows.row(0).end(), 0);
    for (std::size_t k = 1; k < count; ++k) {
        rows(k, 0) = 0;
        std::copy_n(&rows(k - 1, 0), width - 1, &rows(k, 1));
        const Residue weight = field_.negate(rows(k - 1, degree_ - 1));
        multiply_add(field_, rows.row_range(k, 1), ConstView{&weight, 1, 1, 1},
                     ConstView{padded_.data(), 1, width, width});
    }
    return matrix;
}

Matrix DenseModulus::powers(std::span<const Residue> element, std::size_t count) const {
    const Matrix map = multiples(element, degree_);
    Matrix matrix(count, padded_.size());
    const linalg::ViewOver<PrimeField> rows = matrix.view();
    rows(0, 0) = 1;
    for (std::size_t k = 1; k < count; ++k) {
        multiply_add(field_, rows.row_range(k, 1), rows.row_range(k - 1, 1).column_range(0, degree_), map.view());
    }
    return matrix;
}

auto DenseModulus::multiply(const std::vector<Polynomial>& polynomials, const Polynomial& factor) const
    -> std::vector<Polynomial> {
    std::size_t longest = 1;
    for (const Polynomial& polynomial : polynomials) longest = std::max(longest, polynomial.size());
    Matrix left(polynomials.size(), longest);
    for (std::size_t i = 0; i < left.rows(); ++i) std::ranges::copy(polynomials[i], left.row(i).begin());
    const Matrix rows = linalg::multiply(field_, left.view(), multiples(factor, longest).view());

    std::vector<Polynomial> products;
    products.reserve(rows.rows());
    for (std::size_t i = 0; i < rows.rows(); ++i) {
        drop_leading_zeros(products.emplace_back(rows.row(i).begin(), rows.row(i).end()));
    }
    return products;
}

}  // namespace staircase::engine
