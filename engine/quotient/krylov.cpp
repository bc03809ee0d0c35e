// Danilevsky's reduction to companion form, by blocks, on a matrix that is mostly in that form already. The longest
// chains grow together until they hold the whole basis; then fewer of them do, and at last one, unless a gcd joins the
// last two. Short chains are used up first, so the dense rows dwindle early.

#include "engine/quotient/krylov.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <type_traits>

#include "engine/quotient/chain_basis.hpp"

namespace staircase::engine {

namespace {

/// How many chains grow together in each stage. The first is the depth at which dense products near their full speed.
/// Wider stages pass over a large matrix less often, which gains 10% at dimension 4096 and loses as much at 512.
std::array<std::size_t, 4> stage_widths(std::size_t dimension) {
    if (dimension < 2048) return {32, 8, 2, 1};
    return {64, 16, 2, 1};
}

/// From here on, a fast extended gcd beats the last stage, whose products are one row deep.
template <class Field>
constexpr std::size_t least_dimension_for_gcd = std::is_same_v<Field, linalg::WideField> ? 128 : 2048;

/// Multiplication by a form with several variables has no chains to start from. Linking each degree to the next gives
/// it those of a single variable, and is cheap because the images of low degree are short.
template <class Field>
void link_degrees(ChainBasis<Field>& basis, const MonomialList& monomials) {
    std::map<std::uint64_t, Slots> by_degree;
    for (std::uint32_t slot = 0; slot < monomials.size(); ++slot)
        by_degree[total_degree(monomials[slot])].push_back(slot);
    Slots ends;
    for (const auto& [degree, slots] : by_degree) {
        Slots starts;
        std::ranges::copy_if(slots, std::back_inserter(starts),
                             [&](std::uint32_t slot) { return basis.is_start(slot); });
        if (!ends.empty() && !starts.empty()) basis.extend(ends, starts);
        ends.clear();
        std::ranges::copy_if(slots, std::back_inserter(ends), [&](std::uint32_t slot) { return basis.is_end(slot); });
    }
}

template <class Field>
std::vector<Slots> chains_from(const ChainBasis<Field>& basis, const Slots& starts) {
    std::vector<Slots> chains;
    for (const std::uint32_t start : starts) chains.push_back(basis.chain(start));
    return chains;
}

/// Grows ever fewer chains until at most `count` remain, the first from starts[0], whose next elements depend on them
/// and on the slots outside all of the chains, which span an invariant subspace. Returns their slots, each from its
/// start on.
template <class Field>
std::vector<Slots> close_chains(ChainBasis<Field>& basis, Slots starts, std::size_t count) {
    for (const std::size_t width : stage_widths(basis.dimension())) {
        if (width < count) break;
        if (starts.size() <= width) continue;
        std::vector<Slots> chains = chains_from(basis, starts);
        std::stable_sort(chains.begin() + 1, chains.end(),
                         [](const Slots& a, const Slots& b) { return a.size() > b.size(); });

        Slots candidates;
        for (; chains.size() > width; chains.pop_back()) {
            candidates.insert(candidates.end(), chains.back().rbegin(), chains.back().rend());
        }
        Slots ends;
        starts.clear();
        for (const Slots& chain : chains) {
            starts.push_back(chain.front());
            ends.push_back(chain.back());
        }
        while (!ends.empty() && !candidates.empty()) basis.extend(ends, candidates);
    }
    return chains_from(basis, starts);
}

/// The starts of the chains that are not closed, from the least monomial up.
template <class Field>
Slots open_starts(const ChainBasis<Field>& basis, const std::vector<bool>& closed) {
    Slots starts;
    for (auto slot = static_cast<std::uint32_t>(basis.dimension()); slot-- > 0;) {
        if (basis.is_start(slot) && !closed[slot]) starts.push_back(slot);
    }
    return starts;
}

/// The first is the chain of 1.
template <class Field>
std::vector<Slots> close_first_chains(ChainBasis<Field>& basis, std::size_t count) {
    return close_chains(basis, open_starts(basis, std::vector<bool>(basis.dimension())), count);
}

/// The part of a vector in a chain, as the polynomial that multiplies the chain's start.
template <class Field>
Univariate<Field> part_in(const Slots& chain, std::span<const ElementOf<Field>> vector) {
    Univariate<Field> polynomial;
    for (const std::uint32_t slot : chain) polynomial.push_back(vector[slot]);
    drop_leading_zeros(polynomial);
    return polynomial;
}

/// The part in `other` of the relation that closes `chain`.
template <class Field>
Univariate<Field> relation(const Field& field, const ChainBasis<Field>& basis, const Slots& chain, const Slots& other) {
    Univariate<Field> polynomial = part_in<Field>(other, basis.image(chain.back()));
    for (ElementOf<Field>& coefficient : polynomial) coefficient = field.negate(coefficient);
    if (other.front() == chain.front()) {
        polynomial.resize(chain.size());
        polynomial.push_back(1);
    }
    return polynomial;
}

template <class Field>
Shape<Field> shape_of_one_chain(const Field& field, const ChainBasis<Field>& basis, const Slots& powers) {
    Shape<Field> shape{relation(field, basis, powers, powers), {}};
    for (std::size_t i = 0; i < basis.carried().rows(); ++i) {
        shape.elements.push_back(part_in<Field>(powers, basis.carried().row(i)));
    }
    return shape;
}

template <class Field>
std::optional<Shape<Field>> shape_of_two_chains(const Field& field, const ChainBasis<Field>& basis, const Slots& powers,
                                                const Slots& other) {
    const auto closing = [&](const Slots& chain) {
        return Combination<Field>{relation(field, basis, chain, powers), relation(field, basis, chain, other)};
    };
    std::vector<Combination<Field>> elements;
    for (std::size_t i = 0; i < basis.carried().rows(); ++i) {
        elements.push_back(
            {part_in<Field>(powers, basis.carried().row(i)), part_in<Field>(other, basis.carried().row(i))});
    }
    return eliminate_generator(field, {closing(powers), closing(other)}, elements);
}

}  // namespace

template <class Field>
std::optional<Shape<Field>> find_shape(const Field& field, LinearMap<Field> map, linalg::MatrixOver<Field> elements,
                                       const MonomialList& monomials) {
    ChainBasis<Field> basis(field, std::move(map), std::move(elements));
    link_degrees(basis, monomials);
    const std::vector<Slots> chains =
        close_first_chains(basis, basis.dimension() < least_dimension_for_gcd<Field> ? 1 : 2);
    std::size_t spanned = 0;
    for (const Slots& chain : chains) spanned += chain.size();
    if (spanned < basis.dimension()) return std::nullopt;
    if (chains.size() == 1) return shape_of_one_chain(field, basis, chains[0]);
    return shape_of_two_chains(field, basis, chains[0], chains[1]);
}

template <class Field>
Univariate<Field> minimal_polynomial(const Field& field, LinearMap<Field> map) {
    ChainBasis<Field> basis(field, std::move(map), {});
    const Slots powers = close_first_chains(basis, 1)[0];
    return relation(field, basis, powers, powers);
}

template <class Field>
std::vector<Univariate<Field>> characteristic_factors(const Field& field, LinearMap<Field> map) {
    ChainBasis<Field> basis(field, std::move(map), {});
    std::vector<bool> closed(basis.dimension());
    std::vector<Univariate<Field>> factors;
    for (Slots starts = open_starts(basis, closed); !starts.empty(); starts = open_starts(basis, closed)) {
        const Slots chain = close_chains(basis, starts, 1)[0];
        closed[chain.front()] = true;
        factors.push_back(relation(field, basis, chain, chain));
    }
    return factors;
}

STAIRCASE_FOR_EACH_FIELD(find_shape);
STAIRCASE_FOR_EACH_FIELD(minimal_polynomial);
STAIRCASE_FOR_EACH_FIELD(characteristic_factors);

}  // namespace staircase::engine
