// A tail is a row of a block that others still use, so its pages are given back and its addresses stay.
#include "engine/f4/retired_tails.hpp"

#include "engine/f4/tuning.hpp"

namespace staircase::engine {

void RetiredTails::discard(PendingPairs& pairs) {
    for (; known_ < basis_.retirements().size(); ++known_) {
        const ElementIndex element = basis_.retirements()[known_].element;
        if (!is_test_ && width_of(element) < tuning::shortest_discarded_tail) continue;
        kept_.push_back(element);
        kept_coefficients_ += width_of(element);
    }
    if (kept_coefficients_ < (is_test_ ? 1 : tuning::fewest_discarded_coefficients)) return;
    const std::vector<std::uint64_t> paired = pairs.paired_elements();
    std::erase_if(kept_, [&](ElementIndex element) {
        if (test_bit(paired, element)) return false;
        arithmetic_.discard(basis_.tail(element), width_of(element), is_test_);
        kept_coefficients_ -= width_of(element);
        return true;
    });
}

}  // namespace staircase::engine
