#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include "engine/f4/basis.hpp"

namespace staircase::engine {

struct Pair {
    ElementIndex older;
    ElementIndex newer;
};

/// The least common multiple of the pair's leading monomials.
void lcm_of(const Basis& basis, Pair pair, std::span<Exponent> lcm);

/// So many are worth a task of their own.
constexpr std::size_t lcms_per_task = 1024;

/// Throws LaneOverflow.
PackedList packed_lcms(const Basis& basis, std::span<const Pair> pairs);

/// The critical pairs that wait, by degree, less those that the criteria of Gebauer and Möller drop.
class PairQueue {
public:
    /// A pair's degree is that of its lcm under `weights`, or with `use_sugar` its sugar. See BasisHints for
    /// `module_rank`.
    PairQueue(const Basis& basis, std::vector<std::uint64_t> weights, bool use_sugar, std::size_t module_rank);

    std::uint64_t degree(MonomialView monomial) const;

    /// Forms the pairs of the elements that the basis has gained, in a step of the given degree. No new leading
    /// monomial is divisible by an earlier one.
    void update(std::uint64_t step_degree);

    bool empty() const { return waiting_.empty(); }
    std::uint64_t lowest_degree() const { return waiting_.begin()->first; }
    std::size_t count(std::uint64_t degree) const { return waiting_.contains(degree) ? waiting_.at(degree).size() : 0; }

    /// Removes about `limit` pairs of the degree at most, those with the least lcms. May return none.
    std::vector<Pair> take(std::uint64_t degree, std::size_t limit);
    /// Keeps `count` of the pairs just taken, evenly spread, and has the others wait again.
    void thin_out(std::vector<Pair>& pairs, std::uint64_t degree, std::size_t count);
    void drop(std::uint64_t degree) { waiting_.erase(degree); }
    /// Removes those of these pairs that wait at the degree or below.
    void remove(std::vector<Pair> pairs, std::uint64_t degree);

private:
    struct Partner {
        ElementIndex element;
        std::uint64_t degree;
    };

    std::vector<Partner> partners(ElementIndex element) const;
    void drop_chained(std::vector<Pair>& pairs) const;

    const Basis& basis_;
    std::vector<std::uint64_t> weights_;
    bool use_sugar_;
    std::size_t module_rank_;
    /// For each element, how far its sugar exceeds the degree of its leading monomial.
    std::vector<std::uint64_t> excess_;
    std::map<std::uint64_t, std::vector<Pair>> waiting_;
};

}  // namespace staircase::engine
