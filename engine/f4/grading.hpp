#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "engine/poly/polynomial.hpp"

namespace staircase::engine {

/// A degree modulo a prime for which all generators are homogeneous, picked at random from all such degrees. Monomials
/// of different degrees never meet in a polynomial, so an F4 step falls apart into one small matrix for each degree.
/// For most dense systems every degree is 0.
class Grading {
public:
    Grading(const std::vector<Support>& generators, std::size_t variables);

    Residue degree(MonomialView monomial) const;

private:
    PrimeField field_{PrimeField::largest_prime};
    std::vector<Residue> weights_;
};

}  // namespace staircase::engine
