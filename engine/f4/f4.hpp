#pragma once

#include "engine/f4/program.hpp"
#include "engine/f4/run.hpp"

namespace staircase::engine {

// Both throw LaneOverflow if the packing is too narrow. Given an empty `program`, they record into it.

/// The reduced Gröbner basis, by Faugère's F4.
template <class Field>
PolynomialsOver<Field> f4(RunOver<Field>& run, const PolynomialsOver<Field>& generators, const MonomialOrder& order,
                          const BasisHints& hints, const Packing& packing, Program* program);

template <class Field>
PolynomialsOver<Field> reduce_by_basis(const RunOver<Field>& run, const PolynomialsOver<Field>& polynomials,
                                       const PolynomialsOver<Field>& basis, const Packing& packing, Program* program);

}  // namespace staircase::engine
