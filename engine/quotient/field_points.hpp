#pragma once

#include <cstddef>
#include <vector>

#include "engine/quotient/parametrization.hpp"

namespace staircase::engine {

struct FieldPoint {
    std::vector<Residue> coordinates;
    std::size_t multiplicity = 1;

    bool operator==(const FieldPoint&) const = default;
};

/// The points with all coordinates in GF(p), in lexicographic order.
std::vector<FieldPoint> field_points(const PrimeField& field, const Parametrization& parametrization);

/// The same without a separating form: splits the algebra by the values of one variable after another.
std::vector<FieldPoint> field_points(const Algebra& algebra);

}  // namespace staircase::engine
