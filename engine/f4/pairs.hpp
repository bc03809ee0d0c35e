// Critical pairs, and the criteria of R. Gebauer and H. M. Möller, "On an installation of Buchberger's algorithm",
// 1988. Sugar is from A. Giovini and others, "One sugar cube, please", 1991.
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

    bool operator==(const Pair&) const = default;
};

/// Sorts pairs as they were formed: by their newer element, and then by their older one.
void sort_pairs(std::vector<Pair>& pairs);

/// The least common multiple of the pair's leading monomials.
void lcm_of(const Basis& basis, Pair pair, std::span<Exponent> lcm);

/// Throws LaneOverflow.
PackedList packed_lcms(const Basis& basis, std::span<const Pair> pairs);

/// The critical pairs that wait, by degree, less those that the criteria of Gebauer and Möller drop.
class PairQueue {
public:
    /// A pair's degree is that of its lcm under `weights`, or with `use_sugar` its sugar. See BasisHints for
    /// `module_rank`.
    PairQueue(const Basis& basis, std::vector<std::uint64_t> weights, bool use_sugar, std::size_t module_rank);

    std::uint64_t degree(MonomialView monomial) const;
    /// By how much the element's sugar exceeds the degree of its leading monomial. Without `use_sugar` it is 0.
    std::uint64_t sugar_excess(ElementIndex element) const { return sugar_excess_[element]; }

    /// Forms the pairs of the elements that the basis has gained, in a step of the given degree. No new leading
    /// monomial is divisible by an earlier one.
    void update(std::uint64_t step_degree);

    bool empty() const { return waiting_.empty(); }
    std::uint64_t lowest_degree() const { return waiting_.begin()->first; }
    /// By degree. No list is empty.
    const std::map<std::uint64_t, std::vector<Pair>>& waiting() const { return waiting_; }

    /// Removes the pairs of the degree, and returns those that the chain criterion leaves, which may be none.
    std::vector<Pair> take(std::uint64_t degree);
    /// Applies the chain criterion to all pairs now, ahead of their turn.
    void drop_all_chained();
    /// Has pairs that were taken wait again.
    void put_back(std::span<const Pair> pairs, std::uint64_t degree);
    void drop(std::uint64_t degree) { waiting_.erase(degree); }
    /// Removes those of these pairs that wait at the degree or below.
    void remove(std::vector<Pair> pairs, std::uint64_t degree);

private:
    struct NewPair {
        ElementIndex older;
        std::uint64_t degree;
    };

    std::vector<NewPair> new_pairs(ElementIndex element) const;
    void drop_chained(std::vector<Pair>& pairs) const;

    const Basis& basis_;
    std::vector<std::uint64_t> weights_;
    bool use_sugar_;
    std::size_t module_rank_;
    /// One for each element whose pairs have been formed.
    std::vector<std::uint64_t> sugar_excess_;
    std::map<std::uint64_t, std::vector<Pair>> waiting_;
};

}  // namespace staircase::engine
