#pragma once

#include <cstddef>
#include <cstdint>

#include "engine/f4/preprocess.hpp"

namespace staircase::engine {

/// The rows of a matrix as symbolic preprocessing finds them: monomials have their numbers of arrival, not columns.
struct FoundRows {
    struct Group {
        std::uint32_t block;
        /// The positions of the block's support at which some row of the group is non-zero.
        Bits positions;
        /// For each of those positions, the number of its monomial times the group's multiplier. Lies in `lists`.
        std::uint32_t* monomials;
    };
    struct Row {
        std::uint32_t group;
        std::uint32_t offset;
        /// The number of its leading monomial, or `no_column` for a stored row.
        std::uint32_t lead;
    };

    linalg::Buffer<Group> groups;
    /// The targets, and then the pivot rows.
    linalg::Buffer<Row> rows;
    std::size_t targets = 0;
    linalg::Arena<std::uint32_t> lists;
};

/// Sorts the monomials into columns, and the rows into the order of the elimination.
MacaulayMatrix lay_out(FoundRows found, const PackedList& monomials, const Basis& basis);

}  // namespace staircase::engine
