#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "engine/f4/packing.hpp"

namespace staircase::engine {

/// Numbers distinct packed monomials from 0 in order of arrival.
class MonomialTable {
public:
    explicit MonomialTable(std::size_t words);

    std::size_t size() const { return monomials_.size(); }
    const PackedList& monomials() const { return monomials_; }

    /// The number of the monomial, which is added if new. `monomial` does not point into the table.
    std::uint32_t insert(const Word* monomial);

    /// For each position i, sets numbers[i] to the number of multiplier * factors[i], which is added if new.
    void insert_products(const Word* multiplier, const PackedList& factors, std::span<const std::uint32_t> positions,
                         std::uint32_t* numbers);

private:
    template <std::size_t fixed_words>
    friend class TableAccess;

    PackedList monomials_;
    /// Open addressing with linear probing. A slot holds a monomial's number plus one, or zero.
    linalg::Buffer<std::uint32_t> slots_;
    unsigned shift_;
    std::vector<Word> product_;
};

}  // namespace staircase::engine
