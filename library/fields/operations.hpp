#pragma once

// The public operations of the same names, for ideals that have a CoefficientField. At any values of the parameters
// at which none of its assumptions vanishes, a result becomes that of the operation on what the ideals become.

#include <cstddef>
#include <vector>

#include "staircase/basis.hpp"
#include "staircase/division.hpp"

namespace staircase::library::over_field {

// In bases.cpp.
Basis groebner_basis(const Ideal& ideal, const Options& options);
Basis leading_ideal(const Ideal& ideal, const Options& options);
/// `sources` lists the indices of the dropped variables, then those of the others.
Basis eliminate(const Ideal& ideal, const std::vector<std::size_t>& sources, std::size_t dropped,
                const Options& options);
Basis intersect(const std::vector<Ideal>& ideals, const Options& options);
Basis colon(const Ideal& ideal, const Ideal& divisor, const Options& options);
Basis saturate(const Ideal& ideal, const Ideal& divisor, const Options& options);

// In remainders.cpp.
Ideal s_polynomials(const Ideal& polynomials, const Options& options);
Combinations divide(const Ideal& polynomials, const Ideal& divisors, const Options& options);
Combinations reduce(const Ideal& polynomials, const Ideal& ideal, const ReduceOptions& wanted, const Options& options);
Combinations member(const Ideal& polynomials, const Ideal& ideal, const MemberOptions& wanted, const Options& options);
Combinations basis_with_cofactors(const Ideal& ideal, const Options& options);

}  // namespace staircase::library::over_field
