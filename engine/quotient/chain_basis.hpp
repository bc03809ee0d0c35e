#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "engine/quotient/linear_map.hpp"

namespace staircase::engine {

using Slots = std::vector<std::uint32_t>;

/// A basis that falls into chains g, Tg, T²g, ... for a linear map T, so that only the image of each chain's end needs
/// a dense row. Exchanges make some chains longer at the expense of others. Positions in the basis are called slots.
template <class Field>
class ChainBasis {
public:
    /// The rows of `carried` are vectors whose coordinates follow the changes of basis.
    ChainBasis(const Field& field, LinearMap<Field> map, linalg::MatrixOver<Field> carried);

    std::size_t dimension() const { return map_.dimension(); }
    const linalg::MatrixOver<Field>& carried() const { return carried_; }
    bool is_start(std::uint32_t slot) const { return map_.predecessors[slot] == no_link; }
    bool is_end(std::uint32_t slot) const { return row_of_[slot] != no_link; }
    /// The slots of a chain, from its start to its end.
    Slots chain(std::uint32_t start) const;
    std::span<const ElementOf<Field>> image(std::uint32_t end) const { return map_.rows.row(row_of_[end]); }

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
        linalg::MatrixOver<Field> negated_inverse;
    };

    Exchange best_exchange(const Slots& ends, std::span<const std::uint32_t> candidates) const;
    Exchange choose_exchange(const Slots& ends, std::span<const std::uint32_t> candidates) const;
    void relink(const Exchange& exchange, linalg::ConstViewOver<Field> next_images);
    void remove_row(std::uint32_t end);
    void rewrite(linalg::ViewOver<Field> vectors, const Exchange& exchange,
                 linalg::ConstViewOver<Field> relations) const;

    Field field_;
    LinearMap<Field> map_;
    linalg::MatrixOver<Field> carried_;
    linalg::MatrixOver<Field> scratch_;
    Slots successors_;
    Slots row_of_;
};

}  // namespace staircase::engine
