#include "engine/f4/preprocess.hpp"

#include <algorithm>

#include "engine/f4/closure.hpp"
#include "engine/f4/monomial_sort.hpp"

namespace staircase::engine {

Targets Targets::select(std::span<const std::uint32_t> numbers) const {
    Targets selected{{}, {}, PackedList(leads.words())};
    for (const std::uint32_t number : numbers) {
        if (number < stored.size()) {
            selected.stored.push_back(stored[number]);
        } else {
            selected.elements.push_back(elements[number - stored.size()]);
            selected.leads.push_back(leads[number - stored.size()]);
        }
    }
    return selected;
}

Targets halves_of(std::span<const Pair> pairs, const Basis& basis) {
    const Packing& packing = basis.packing();
    const PackedList lcms = packed_lcms(basis, pairs);
    std::vector<std::uint32_t> order = decreasing_order(lcms, packing);

    Targets targets{{}, {}, PackedList(packing.words())};
    DivisorIndex::Query query;
    std::vector<ElementIndex> elements;
    while (!order.empty()) {
        const Word* const lead = lcms[order.back()];
        for (elements.clear(); !order.empty() && !packing.greater(lcms[order.back()], lead); order.pop_back()) {
            elements.push_back(pairs[order.back()].older);
            elements.push_back(pairs[order.back()].newer);
        }
        std::ranges::sort(elements);
        elements.erase(std::unique(elements.begin(), elements.end()), elements.end());
        const auto reducer = basis.reducer(lead, query);
        for (const ElementIndex element : elements) {
            if (element == reducer) continue;
            targets.elements.push_back(element);
            targets.leads.push_back(lead);
        }
    }
    return targets;
}

MacaulayMatrix preprocess(const Targets& targets, const Basis& basis, std::size_t threads) {
    return Closure(basis, threads, 0).last_matrix(targets);
}

}  // namespace staircase::engine
