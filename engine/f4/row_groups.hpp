// The rows of a matrix while it is built. A group is the rows that are one monomial times rows of one block. They have
// their columns in common, so each product of monomials is formed once for the group and not once for each row.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "base/arena.hpp"
#include "engine/f4/basis.hpp"
#include "engine/f4/monomial_table.hpp"

namespace staircase::engine {

/// Some rows of a matrix in their groups, and the monomials that they contain. The monomials are numbered in a table of
/// this object's own, and the object has its cache lines to itself, so threads with one each write to no shared memory.
class alignas(128) RowGroups {
public:
    struct Group {
        std::uint32_t block;
        /// Whether rows have joined since the last `multiply`.
        bool grown;
        /// Whether `products` has no gaps for the other positions. That saves memory in a group that never grows.
        bool is_compact;
        /// Two bit sets of one length, end to end: the positions in the block at which some row is non-zero, and those
        /// of them whose monomials have been multiplied.
        std::uint64_t* positions;
        /// For each multiplied position, the number of the product. Lies in `lists()`.
        std::uint32_t* products;
    };
    struct Row {
        std::uint32_t group;
        std::uint32_t row_in_block;
        /// The caller's number for the leading monomial, or `no_column`.
        std::uint32_t lead;
        /// The row's number among the targets, or `no_column` for a pivot row.
        std::uint32_t target;
    };

    RowGroups(const Basis& basis, std::size_t expected_monomials, std::size_t expected_groups);

    /// `key` is a multiplier followed by one word that holds a block's number.
    void add_row(const Word* key, std::uint32_t row_in_block, std::uint32_t lead, std::uint32_t target);

    /// Enters into the table the monomials of the rows added since the last call.
    void multiply();

    /// Ends the adding of rows, frees what only that needs, and returns the monomials.
    PackedList finish();

    MonomialTable& monomials() { return monomials_; }
    /// How many products of monomials have been formed.
    std::size_t products() const { return products_; }
    std::span<const Group> groups() const { return groups_; }
    std::span<const Row> rows() const { return rows_; }
    base::Arena<std::uint32_t>& lists() { return lists_; }

private:
    void join_group(const Row& row);
    void make_room(Group& group, std::size_t new_products);

    const Basis& basis_;
    MonomialTable monomials_;
    /// Numbers the groups by their keys.
    MonomialTable keys_;
    base::Buffer<Group> groups_;
    base::Buffer<Row> rows_;
    std::size_t multiplied_rows_ = 0;
    std::size_t products_ = 0;
    /// The groups that are `grown`.
    base::Buffer<std::uint32_t> grown_;
    base::Arena<std::uint64_t> bits_;
    base::Arena<std::uint32_t> lists_;
    base::Buffer<std::uint32_t> new_positions_;
};

}  // namespace staircase::engine
