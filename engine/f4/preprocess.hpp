#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "engine/f4/basis.hpp"
#include "engine/f4/pairs.hpp"
#include "linalg/grouped_matrix.hpp"

namespace staircase::engine {

/// The rows that a matrix is built to reduce: first stored rows as they are, then multiples of basis elements.
struct Targets {
    std::vector<StoredRow> stored;
    std::vector<ElementIndex> elements;
    /// The leading monomial of each multiple.
    PackedList leads;

    std::size_t size() const { return stored.size() + elements.size(); }

    /// The targets with the given ascending numbers.
    Targets select(std::span<const std::uint32_t> numbers) const;
};

/// Both halves of each S-polynomial, without repeats, by increasing leading monomial. A half that is the reducer of its
/// own leading monomial is left out, since it reduces to zero.
Targets halves_of(std::span<const Pair> pairs, const Basis& basis);

struct MacaulayMatrix {
    linalg::GroupedMatrix structure;
    /// The monomials of the free columns, decreasing.
    PackedList free_monomials;
};

/// Symbolic preprocessing: the targets, and a pivot row for every reducible monomial that their reduction can meet.
/// The rows are shared out for `threads` threads.
MacaulayMatrix preprocess(const Targets& targets, const Basis& basis, std::size_t threads);

}  // namespace staircase::engine
