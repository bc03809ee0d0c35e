#pragma once

#include <optional>
#include <vector>

#include "engine/quotient/linear_map.hpp"

namespace staircase::engine {

/// A form with few and small coefficients that takes distinct values at the points (coordinates[i](T)), for T a root of
/// the squarefree `eliminant`: the last variable that does so alone, or else a sum built from the last variable down,
/// each taking the first coefficient that separates as much as a generic one.
///
/// At all but a few primes the form is the same, whichever parametrisation of the points is given. At those it may
/// differ or be absent; it separates in any case.
template <class Field>
std::optional<LinearForm<Field>> small_separating_form(const Field& field, const Univariate<Field>& eliminant,
                                                       const std::vector<Univariate<Field>>& coordinates);

}  // namespace staircase::engine
