#pragma once

#include "engine/f4/run.hpp"

namespace staircase::engine {

/// The reduced basis in `order`, from the reduced grevlex basis of an ideal of any dimension. The homogenised basis
/// generates the homogenised ideal and gives its Hilbert series, which tells F4 when a degree is complete.
template <class Field>
PolynomialsOver<Field> hilbert_driven_basis(RunOver<Field>& run, const PolynomialsOver<Field>& grevlex_basis,
                                            const MonomialOrder& order);

}  // namespace staircase::engine
