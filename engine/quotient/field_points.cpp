#include "engine/quotient/field_points.hpp"

#include <algorithm>

namespace staircase::engine {

namespace {

struct Root {
    Residue value;
    std::size_t multiplicity;
};

/// Ascending.
std::vector<Root> roots_of(const PrimeField& field, const std::vector<SquarefreeFactor>& factors) {
    std::vector<Root> roots;
    for (const SquarefreeFactor& factor : factors) {
        for (const Residue value : roots_in_field(field, factor.polynomial))
            roots.push_back({value, factor.multiplicity});
    }
    std::ranges::sort(roots, {}, &Root::value);
    return roots;
}

/// The product of the local rings at which the variable is one of these roots of its minimal polynomial.
Algebra part_at(const Algebra& algebra, std::size_t variable, std::span<const Root> roots) {
    const PrimeField& field = algebra.field();
    std::vector<Univariate> factors;
    for (const Root& root : roots) factors.insert(factors.end(), root.multiplicity, {field.negate(root.value), 1});
    return algebra.modulo(
        evaluate(field, product(field, factors), algebra.multiplication_by_variable(variable)).view());
}

/// All points of the algebra begin with the coordinates in `known`.
void collect_points(const Algebra& algebra, std::vector<Residue> known, std::vector<FieldPoint>& points) {
    const PrimeField& field = algebra.field();
    while (known.size() < algebra.variables()) {
        const Univariate minimal = minimal_polynomial(field, algebra.multiplication_by_variable(known.size()));
        const std::vector<Root> roots = roots_of(field, squarefree_factors(field, minimal));
        if (roots.size() == 1 && roots[0].multiplicity + 1 == minimal.size()) {
            known.push_back(roots[0].value);
            continue;
        }
        // Halving keeps the total cost within a constant of that of the first split.
        for (const auto half : {std::span(roots).first(roots.size() / 2), std::span(roots).subspan(roots.size() / 2)}) {
            if (!half.empty()) collect_points(part_at(algebra, known.size(), half), known, points);
        }
        return;
    }
    points.push_back({std::move(known), algebra.dimension()});
}

}  // namespace

std::vector<FieldPoint> field_points(const PrimeField& field, const Parametrization& parametrization) {
    std::vector<FieldPoint> points;
    for (const Root& root : roots_of(field, parametrization.factors)) {
        points.push_back({{}, root.multiplicity});
        for (const Univariate& coordinate : parametrization.coordinates) {
            points.back().coordinates.push_back(evaluate(field, coordinate, root.value));
        }
    }
    std::ranges::sort(points, {}, &FieldPoint::coordinates);
    return points;
}

std::vector<FieldPoint> field_points(const Algebra& algebra) {
    std::vector<FieldPoint> points;
    collect_points(algebra, {}, points);
    return points;
}

}  // namespace staircase::engine
