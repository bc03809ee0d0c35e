#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "library/formats/system.hpp"
#include "staircase/division.hpp"

namespace staircase::library {

/// What a public Combinations holds. All lists are over the field of `rows`.
struct CombinationTable {
    /// Chooses what is written.
    enum class Operation { divide, reduce, member, basis, syzygies };

    Operation operation;
    Options options;
    Status status;
    /// The polynomial of each row.
    System rows;
    Polynomials remainders;
    /// For each row, one for each generator, or none. Without any, it is empty.
    std::vector<Polynomials> cofactors{};
    /// For radical membership with cofactors: which power of the given polynomial each row has.
    std::vector<std::uint32_t> powers{};

    Combinations finish() &&;
};

}  // namespace staircase::library
