#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "engine/f4/row_groups.hpp"
#include "linalg/grouped_matrix.hpp"

namespace staircase::engine {

/// One thread's share of the rows of a matrix. The first share's table holds the monomials of all, and numbers the
/// rows' leads.
struct Share {
    RowGroups rows;
    /// For the other shares, the number of each of their monomials in the first one's table.
    std::vector<std::uint32_t> shared_numbers{};
};

struct Layout {
    linalg::GroupedMatrix structure;
    /// The numbers of the free columns' monomials.
    std::vector<std::uint32_t> free_numbers;
};

/// Sorts the monomials into columns, and the rows into the order of the elimination. Finished shares give their memory
/// to the matrix; others lose only their targets.
Layout lay_out(std::span<Share> shares, const PackedList& monomials, std::size_t targets, const Basis& basis);

}  // namespace staircase::engine
