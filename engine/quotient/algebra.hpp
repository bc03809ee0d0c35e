#pragma once

#include <cstddef>
#include <vector>

#include "engine/quotient/quotient_ring.hpp"

namespace staircase::engine {

/// A non-zero quotient ring given by the multiplication maps of all its variables. Its own quotients take only linear
/// algebra, no Gröbner basis.
class Algebra {
public:
    explicit Algebra(QuotientRing& ring);

    const PrimeField& field() const { return field_; }
    std::size_t dimension() const { return dimension_; }
    std::size_t variables() const { return maps_.size(); }
    const LinearMap& multiplication_by_variable(std::size_t variable) const { return maps_[variable]; }
    LinearMap multiplication_by_form(const LinearForm& form) const;
    /// One row for each variable.
    linalg::Matrix variable_vectors() const;

    /// The quotient by the ideal that the rows generate, which does not contain 1.
    Algebra modulo(linalg::ConstMatrixView generators) const;
    /// The quotient by the nilpotent elements: the same points, each once.
    Algebra reduced() const;

private:
    Algebra(const PrimeField& field, std::size_t dimension) : field_(field), dimension_(dimension) {}

    PrimeField field_;
    std::size_t dimension_;
    std::vector<LinearMap> maps_;
};

}  // namespace staircase::engine
