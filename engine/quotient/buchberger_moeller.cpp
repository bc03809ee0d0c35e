#include "engine/quotient/buchberger_moeller.hpp"

#include <algorithm>
#include <deque>
#include <string>
#include <vector>

#include "engine/errors.hpp"
#include "engine/quotient/fglm.hpp"
#include "linalg/parallel.hpp"

namespace staircase::engine {

using linalg::ConstMatrixView;
using linalg::Matrix;
using linalg::MatrixView;

namespace {

/// Products that outweigh the cost of handing a task to another thread.
constexpr std::size_t products_per_task = std::size_t{1} << 14;

/// A square matrix of this side takes 4 GB, and the walk holds a few.
constexpr std::size_t most_points = std::size_t{1} << 15;

/// The parts side by side. They outlive the result.
Representation direct_sum(const std::vector<Representation>& parts) {
    Representation sum;
    for (const Representation& part : parts) sum.one.insert(sum.one.end(), part.one.begin(), part.one.end());
    sum.variable_vectors = Matrix(parts[0].variable_vectors.rows(), sum.dimension());
    for (std::size_t i = 0; i < sum.variable_vectors.rows(); ++i) {
        auto next = sum.variable_vectors.row(i).begin();
        for (const Representation& part : parts) next = std::ranges::copy(part.variable_vectors.row(i), next).out;
    }
    sum.multiply = [&parts](std::size_t variable, ConstMatrixView vectors, MatrixView images) {
        std::size_t first = 0;
        for (const Representation& part : parts) {
            const std::size_t count = part.dimension();
            part.multiply(variable, vectors.column_range(first, count), images.column_range(first, count));
            first += count;
        }
    };
    return sum;
}

}  // namespace

ModularPolynomials vanishing_ideal(const ModularRun& run, const Matrix& coordinates, const MonomialOrder& order) {
    if (coordinates.columns() > most_points) {
        throw SizeLimitReached("there are too many points: the limit is " + std::to_string(most_points));
    }
    const auto multiply = [&](std::size_t variable, ConstMatrixView vectors, MatrixView images) {
        linalg::parallel_each(vectors.rows, products_per_task / vectors.columns + 1, [&](std::size_t i) {
            std::ranges::transform(vectors.row(i), coordinates.row(variable), images.row(i).begin(),
                                   [field = run.field()](Residue a, Residue b) { return field.multiply(a, b); });
        });
    };
    return annihilator(run, {std::vector<Residue>(coordinates.columns(), 1), coordinates, multiply}, order);
}

ModularPolynomials zero_dimensional_intersection(ModularRun& run, std::span<const ModularPolynomials> bases,
                                                 const MonomialOrder& given_order, const MonomialOrder& order) {
    std::deque<QuotientRing> rings;
    std::vector<Representation> parts;
    for (const ModularPolynomials& basis : bases) {
        parts.push_back(regular_representation(rings.emplace_back(run, basis, given_order)));
    }
    return annihilator(run, direct_sum(parts), order);
}

}  // namespace staircase::engine
