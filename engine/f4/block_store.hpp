// How F4 stores polynomials. Those with nearly the same monomials are the rows of one dense matrix, a block. Its
// monomials are the same at every prime and lie in the Basis; its coefficients lie in a CoefficientStore, under the
// same number.
#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "engine/f4/bits.hpp"
#include "engine/poly/packing.hpp"
#include "linalg/grouped_matrix.hpp"

namespace staircase::engine {

/// A polynomial, or the tail of a monic one, as a row of a block.
struct StoredRow {
    std::uint32_t block;
    std::uint32_t row;
};

/// The part of a block that is the same at every prime: its monomials, decreasing, and which of them each row has.
struct BlockSupport {
    PackedList monomials;
    BitMatrix pattern;
};

/// A block's coefficients, row by row.
template <class Field>
using BlockCoefficients = base::Buffer<linalg::ElementOf<Field>>;

/// The coefficients of the blocks at one prime, numbered in order of arrival.
template <class Field>
class CoefficientStore {
public:
    linalg::Blocks<Field> blocks() const { return starts_; }
    std::span<linalg::ElementOf<Field>> row(StoredRow row, std::size_t width) {
        return std::span(blocks_[row.block]).subspan(row.row * width, width);
    }

    void append(std::vector<BlockCoefficients<Field>> blocks) {
        for (BlockCoefficients<Field>& block : blocks) starts_.push_back(blocks_.emplace_back(std::move(block)).data());
    }

private:
    std::vector<BlockCoefficients<Field>> blocks_;
    std::vector<const linalg::ElementOf<Field>*> starts_;
};

}  // namespace staircase::engine
