// Finds the gradings for which a system is homogeneous, so that F4 can split its matrices.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "engine/poly/polynomial.hpp"

namespace staircase::engine {

/// A weighted degree for which all generators are homogeneous, called the multidegree. Its weights are residues modulo
/// a prime, picked at random from all that qualify, so this one number almost surely tells apart what any grading does.
/// Monomials of different multidegrees never meet in a polynomial, so an F4 step falls apart into one small matrix for
/// each. For most dense systems every multidegree is 0.
class Grading {
public:
    Grading(const std::vector<Support>& generators, std::size_t variables);

    Residue degree(MonomialView monomial) const;
    bool is_trivial() const { return std::ranges::count(weights_, 0) == std::ssize(weights_); }

private:
    PrimeField field_{PrimeField::largest_prime};
    std::vector<Residue> weights_;
};

}  // namespace staircase::engine
