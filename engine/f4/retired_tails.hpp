// When the degree falls, most of the basis retires, and in a large run those elements hold most of the memory.
#pragma once

#include <cstddef>
#include <vector>

#include "engine/f4/arithmetic.hpp"
#include "engine/f4/basis.hpp"
#include "engine/f4/pending_pairs.hpp"

namespace staircase::engine {

/// Gives up the coefficients of the elements that have retired and are in no waiting pair. No matrix has them again.
class RetiredTails {
public:
    /// Both outlive this. With `is_test` every such tail is overwritten at once, so that a later use would show.
    RetiredTails(const Basis& basis, Arithmetic& arithmetic, bool is_test)
        : basis_(basis), arithmetic_(arithmetic), is_test_(is_test) {}

    /// Between steps.
    void discard(PendingPairs& pairs);

private:
    std::size_t width_of(ElementIndex element) const {
        return basis_.block(basis_.tail(element).block).monomials.size();
    }

    const Basis& basis_;
    Arithmetic& arithmetic_;
    bool is_test_;
    /// How many of the basis's retirements are known here.
    std::size_t known_ = 0;
    /// Those that still have their coefficients.
    std::vector<ElementIndex> kept_;
    std::size_t kept_coefficients_ = 0;
};

}  // namespace staircase::engine
