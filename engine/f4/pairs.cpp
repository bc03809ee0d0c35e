// Forms pairs and applies the criteria of Gebauer and Möller, mostly by operations on the bit sets of a DivisorIndex.
#include "engine/f4/pairs.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>
#include <utility>

#include "base/parallel.hpp"
#include "engine/f4/tuning.hpp"

namespace staircase::engine {

namespace {

/// The key of `sort_pairs`.
constexpr auto birth_order = [](Pair pair) { return std::uint64_t{pair.newer} << 32 | pair.older; };

/// Whether lcm(a, b) is a proper divisor of `lcm`, which both divide.
bool lcm_is_smaller(MonomialView a, MonomialView b, MonomialView lcm) {
    for (std::size_t v = 0; v < lcm.size(); ++v) {
        if (a[v] < lcm[v] && b[v] < lcm[v]) return true;
    }
    return false;
}

/// The elements that were live just before `element` came.
std::vector<std::uint64_t> live_before(const Basis& basis, ElementIndex element) {
    std::vector<std::uint64_t> live(basis.live().begin(), basis.live().end());
    const auto& retirements = basis.retirements();
    for (auto last = retirements.rbegin(); last != retirements.rend() && last->successor >= element; ++last) {
        set_bit(live, last->element);
    }
    live.resize(element / 64 + 1);
    live.back() &= (std::uint64_t{1} << (element % 64)) - 1;
    return live;
}

/// Criteria M and F: keeps, of the `candidates`, one for each minimal lcm with `lead`. Each candidate in turn strikes
/// out all others whose lcm is a multiple of its own: those that reach its exponent wherever that exceeds the lead's.
void keep_minimal_lcms(const Basis& basis, MonomialView lead, Bits candidates) {
    std::vector<const std::uint64_t*> sets;
    for (std::size_t word = 0; word < candidates.size(); ++word) {
        for (std::uint64_t unseen = ~std::uint64_t{0}; (candidates[word] & unseen) != 0;) {
            const auto bit = static_cast<unsigned>(std::countr_zero(candidates[word] & unseen));
            unseen = ~std::uint64_t{1} << bit;
            const auto other = static_cast<ElementIndex>(64 * word + bit);
            const MonomialView other_lead = basis.leading_monomial(other);
            sets.clear();
            for (const std::uint32_t v : basis.leading_variables(other)) {
                if (other_lead[v] > lead[v]) sets.push_back(basis.index().at_least(v, other_lead[v]));
            }
            for (std::size_t first = 0; first < candidates.size(); first += DivisorIndex::chunk_words) {
                std::array<std::uint64_t, DivisorIndex::chunk_words> multiples;
                multiples.fill(~std::uint64_t{0});
                for (const std::uint64_t* set : sets) {
#pragma GCC unroll 8
                    for (std::size_t w = 0; w < multiples.size(); ++w) multiples[w] &= set[first + w];
                }
#pragma GCC unroll 8
                for (std::size_t w = 0; w < multiples.size(); ++w) candidates[first + w] &= ~multiples[w];
            }
            set_bit(candidates, other);
        }
    }
}

}  // namespace

void sort_pairs(std::vector<Pair>& pairs) {
    std::ranges::sort(pairs, {}, birth_order);
}

void lcm_of(const Basis& basis, Pair pair, std::span<Exponent> lcm) {
    const MonomialView a = basis.leading_monomial(pair.older);
    const MonomialView b = basis.leading_monomial(pair.newer);
    for (std::size_t v = 0; v < lcm.size(); ++v) lcm[v] = std::max(a[v], b[v]);
}

PackedList packed_lcms(const Basis& basis, std::span<const Pair> pairs) {
    const Packing& packing = basis.packing();
    PackedList lcms(packing.words(), pairs.size());
    base::parallel_ranges(pairs.size(), tuning::lcms_per_task, [&](std::size_t begin, std::size_t end) {
        Monomial lcm(packing.variables());
        for (std::size_t i = begin; i < end; ++i) {
            lcm_of(basis, pairs[i], lcm);
            packing.pack(lcm, lcms[i]);
        }
    });
    return lcms;
}

PairQueue::PairQueue(const Basis& basis, std::vector<std::uint64_t> weights, bool use_sugar, std::size_t module_rank)
    : basis_(basis), weights_(std::move(weights)), use_sugar_(use_sugar), module_rank_(module_rank) {}

std::uint64_t PairQueue::degree(MonomialView monomial) const {
    return std::inner_product(weights_.begin(), weights_.end(), monomial.begin(), std::uint64_t{0});
}

/// The pairs of a new element with the live ones before it: one for each minimal lcm, and none that is coprime. A live
/// element that is coprime to the new one shares its lcm with no other, so the product criterion can come last.
std::vector<PairQueue::NewPair> PairQueue::new_pairs(ElementIndex element) const {
    const MonomialView lead = basis_.leading_monomial(element);
    const std::uint64_t lead_degree = degree(lead);
    std::vector<std::uint64_t> candidates = live_before(basis_, element);
    constexpr std::size_t chunk = DivisorIndex::chunk_words;
    candidates.resize((candidates.size() + chunk - 1) / chunk * chunk);
    if (module_rank_ > 0) {
        const std::uint64_t* const same_position =
            basis_.index().at_least(basis_.leading_variables(element).front(), 1);
        for (std::size_t w = 0; w < candidates.size(); ++w) candidates[w] &= same_position[w];
    }
    keep_minimal_lcms(basis_, lead, candidates);

    std::vector<NewPair> found;
    for_each_bit(candidates, [&](ElementIndex other) {
        const MonomialView other_lead = basis_.leading_monomial(other);
        std::uint64_t pair_degree = lead_degree + std::max(sugar_excess_[element], sugar_excess_[other]);
        bool share_a_variable = false;
        for (const std::uint32_t v : basis_.leading_variables(other)) {
            share_a_variable |= lead[v] != 0;
            pair_degree += weights_[v] * (std::max(other_lead[v], lead[v]) - lead[v]);
        }
        if (share_a_variable) found.push_back({other, pair_degree});
    });
    return found;
}

void PairQueue::update(std::uint64_t step_degree) {
    const auto first = static_cast<ElementIndex>(sugar_excess_.size());
    for (ElementIndex element = first; element < basis_.size(); ++element) {
        const std::uint64_t lead_degree = degree(basis_.leading_monomial(element));
        sugar_excess_.push_back(use_sugar_ && step_degree > lead_degree ? step_degree - lead_degree : 0);
    }
    std::vector<std::vector<NewPair>> found(basis_.size() - first);
    base::parallel_each(found.size(), tuning::new_elements_per_task,
                        [&](std::size_t i) { found[i] = new_pairs(first + static_cast<ElementIndex>(i)); });
    for (ElementIndex i = 0; i < found.size(); ++i) {
        for (const NewPair pair : found[i]) waiting_[pair.degree].push_back({pair.older, first + i});
    }
}

/// The chain criterion on old pairs, criterion B. It is applied once, when a pair's turn comes, for all the elements
/// that came while it waited; the outcome is the same as if each had been checked against all pairs on its arrival.
void PairQueue::drop_chained(std::vector<Pair>& pairs) const {
    std::vector<char> chained(pairs.size());
    base::parallel_ranges(pairs.size(), tuning::chain_tests_per_task, [&](std::size_t begin, std::size_t end) {
        const DivisorIndex& index = basis_.index();
        DivisorIndex::Query query;
        Monomial lcm(weights_.size());
        for (std::size_t i = begin; i < end; ++i) {
            const Pair pair = pairs[i];
            lcm_of(basis_, pair, lcm);
            index.prepare(query, [&](std::size_t variable) { return lcm[variable]; });
            auto link = index.first_divisor(query, basis_.all(), pair.newer + 1);
            while (link &&
                   !(lcm_is_smaller(basis_.leading_monomial(*link), basis_.leading_monomial(pair.older), lcm) &&
                     lcm_is_smaller(basis_.leading_monomial(*link), basis_.leading_monomial(pair.newer), lcm))) {
                link = index.first_divisor(query, basis_.all(), *link + 1);
            }
            chained[i] = link ? 1 : 0;
        }
    });
    std::size_t kept = 0;
    for (std::size_t i = 0; i < pairs.size(); ++i) {
        if (chained[i] == 0) pairs[kept++] = pairs[i];
    }
    pairs.resize(kept);
}

void PairQueue::remove(std::vector<Pair> pairs, std::uint64_t degree) {
    sort_pairs(pairs);
    for (auto entry = waiting_.begin(); entry != waiting_.end() && entry->first <= degree;) {
        std::erase_if(entry->second,
                      [&](Pair pair) { return std::ranges::binary_search(pairs, birth_order(pair), {}, birth_order); });
        entry = entry->second.empty() ? waiting_.erase(entry) : std::next(entry);
    }
}

std::vector<Pair> PairQueue::take(std::uint64_t degree) {
    auto entry = waiting_.extract(degree);
    if (entry.empty()) return {};
    drop_chained(entry.mapped());
    return std::move(entry.mapped());
}

void PairQueue::drop_all_chained() {
    for (auto& entry : waiting_) drop_chained(entry.second);
    std::erase_if(waiting_, [](const auto& entry) { return entry.second.empty(); });
}

void PairQueue::put_back(std::span<const Pair> pairs, std::uint64_t degree) {
    if (pairs.empty()) return;
    std::vector<Pair>& waiting = waiting_[degree];
    for (const Pair pair : pairs) waiting.push_back(pair);
}

}  // namespace staircase::engine
