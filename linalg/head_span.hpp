#pragma once

// Where a matrix's rows are short and many, the echelon form of its remainders costs more than they do. But the matrix
// cut off after its first free columns, its head, is small, and shows which combinations of the targets have reduced
// remainders. The whole matrix then gives those at once.

#include <cstddef>
#include <optional>

#include "linalg/panel_team.hpp"

namespace staircase::linalg {

/// The columns before free column number `width`, which exists. The result refers to the matrix's lists.
GroupedMatrix head_of(const GroupedMatrix& matrix, std::size_t width);

/// A head that is likely to hold the pivots of this rank, if it costs less than it saves.
std::optional<GroupedMatrix> worthwhile_head(const GroupedMatrix& matrix, std::size_t expected_rank);

/// Fills an empty echelon form with remainders of the team's matrix: one for each pivot of their span in its head.
template <class Field>
void span_head(const Field& field, const GroupedMatrix& head, Blocks<Field> blocks, PanelTeam<Field>& team,
               Echelon<Field>& echelon);

}  // namespace staircase::linalg
