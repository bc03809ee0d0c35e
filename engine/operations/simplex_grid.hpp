#pragma once

#include <cstddef>

#include "engine/quotient/monomial_index.hpp"
#include "linalg/matrix.hpp"

namespace staircase::engine {

/// The points with whole coordinates from 0 whose sum is at most a degree. They are also the exponents of the
/// polynomials of that degree, whose values there determine them.
class SimplexGrid {
public:
    SimplexGrid(std::size_t variables, std::size_t degree);

    const MonomialList& points() const { return points_.monomials(); }

    /// Turns each column from a polynomial's values at the points into its coefficients. The prime exceeds the degree.
    void interpolate(const linalg::PrimeField& field, linalg::Matrix& values) const;

private:
    /// Multiplies the rows of each line of the grid by the top left corner of `transform`, one axis after another.
    void transform_lines(const linalg::PrimeField& field, const linalg::Matrix& transform,
                         linalg::Matrix& values) const;

    std::size_t degree_;
    MonomialIndex points_;
};

}  // namespace staircase::engine
