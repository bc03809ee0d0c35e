#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "engine/quotient/linear_map.hpp"

namespace staircase::engine {

/// A basis that falls into chains g, Tg, T²g, ... for a linear map T, so that only the image of each chain's end needs
/// a dense row. Exchanges make some chains longer at the expense of others. Positions in the basis are called slots.
class ChainBasis {
public:
    using Slots = std::vector<std::uint32_t>;

    /// The rows of `carried` are vectors whose coordinates follow the changes of basis.
    ChainBasis(const PrimeField& field, LinearMap map, linalg::Matrix carried);

    std::size_t dimension() const { return map_.dimension(); }
    const linalg::Matrix& carried() const { return carried_; }
    bool is_start(std::uint32_t slot) const { return map_.predecessors[slot] == LinearMap::none; }
    bool is_end(std::uint32_t slot) const { return row_of_[slot] != LinearMap::none; }
    /// The slots of a chain, from its start to its end.
    Slots chain(std::uint32_t start) const;
    std::span<const Residue> image(std::uint32_t end) const { return map_.rows.row(row_of_[end]); }

    /// Puts the images of chain ends into the basis, in the place of the earliest `candidates` that allow it, and so
    /// makes each of those chains one longer. No candidate belongs to one of those chains.
    ///
    /// Each end moves on to its new slot, and the candidates that were used are erased. An end is erased if its image
    /// lies in the span of the slots that are not candidates, the new ones included.
    void extend(Slots& ends, Slots& candidates);

private:
    /// The image of ends[i] replaces slot pivots[i]. The inverse is that of those columns of the images.
    struct Exchange {
        Slots ends;
        Slots pivots;
        linalg::Matrix negated_inverse;
    };

    Exchange best_exchange(const Slots& ends, std::span<const std::uint32_t> candidates) const;
    Exchange choose_exchange(const Slots& ends, std::span<const std::uint32_t> candidates) const;
    void relink(const Exchange& exchange, linalg::ConstMatrixView next_images);
    void remove_row(std::uint32_t end);
    void rewrite(linalg::MatrixView vectors, const Exchange& exchange, linalg::ConstMatrixView relations) const;

    PrimeField field_;
    LinearMap map_;
    linalg::Matrix carried_;
    linalg::Matrix scratch_;
    Slots successors_;
    Slots row_of_;
};

}  // namespace staircase::engine
