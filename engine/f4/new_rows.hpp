#pragma once

#include <cstdint>
#include <vector>

#include "engine/f4/block_shape.hpp"
#include "engine/f4/block_store.hpp"
#include "linalg/echelon.hpp"

namespace staircase::engine {

/// How the rows of an echelon form become blocks. It is found once and serves every prime.
struct EchelonLayout {
    /// The leading column of each row, ascending.
    std::vector<std::uint32_t> pivots;
    /// The rows' tails, with the rows numbered as in `pivots`.
    std::vector<BlockShape> shapes;
};

EchelonLayout layout_of(const linalg::Echelon& echelon);

/// One block for each shape. Throws UnluckyPrime if the echelon form has other pivots, or an entry outside the shapes.
std::vector<BlockCoefficients> blocks_of(const linalg::Echelon& echelon, const EchelonLayout& layout);

}  // namespace staircase::engine
