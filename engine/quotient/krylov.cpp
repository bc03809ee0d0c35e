// Danilevsky's reduction to companion form, by blocks, on a matrix that is mostly in that form already. The longest
// chains grow together until they hold the whole basis; then fewer of them do, and at last one. Short chains are used
// up first, so the dense rows dwindle early.

#include "engine/quotient/krylov.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "engine/quotient/chain_basis.hpp"

namespace staircase::engine {

namespace {

/// How many chains grow together in each stage. The first is the depth at which dense products near their full speed.
/// Wider stages pass over a large matrix less often, which gains 10% at dimension 4096 and loses as much at 512.
std::array<std::size_t, 4> stage_widths(std::size_t dimension) {
    if (dimension < 2048) return {32, 8, 2, 1};
    return {64, 16, 2, 1};
}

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

/// Grows the chain that begins at starts[0] until its next element depends on it and on the slots outside all of the
/// chains, which span an invariant subspace. Returns its slots, from its start on.
template <class Field>
Slots close_chain(ChainBasis<Field>& basis, Slots starts) {
    for (const std::size_t width : stage_widths(basis.dimension())) {
        if (starts.size() <= width) continue;
        std::vector<Slots> chains;
        for (const std::uint32_t start : starts) chains.push_back(basis.chain(start));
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
    return basis.chain(starts[0]);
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

template <class Field>
Slots close_chain_of_one(ChainBasis<Field>& basis) {
    return close_chain(basis, open_starts(basis, std::vector<bool>(basis.dimension())));
}

template <class Field>
Univariate<Field> relation(const Field& field, const ChainBasis<Field>& basis, const Slots& chain) {
    const std::span<const ElementOf<Field>> image = basis.image(chain.back());
    Univariate<Field> polynomial;
    for (const std::uint32_t slot : chain) polynomial.push_back(field.negate(image[slot]));
    polynomial.push_back(1);
    return polynomial;
}

}  // namespace

template <class Field>
std::optional<Shape<Field>> find_shape(const Field& field, LinearMap<Field> map, linalg::MatrixOver<Field> elements,
                                       const MonomialList& monomials) {
    ChainBasis<Field> basis(field, std::move(map), std::move(elements));
    link_degrees(basis, monomials);
    const Slots powers = close_chain_of_one(basis);
    if (powers.size() < basis.dimension()) return std::nullopt;

    Shape<Field> shape{relation(field, basis, powers), {}};
    const linalg::MatrixOver<Field> coefficients = select_columns(basis.carried().view(), powers);
    for (std::size_t i = 0; i < coefficients.rows(); ++i) {
        Univariate<Field>& element =
            shape.elements.emplace_back(coefficients.row(i).begin(), coefficients.row(i).end());
        while (!element.empty() && element.back() == 0) element.pop_back();
    }
    return shape;
}

template <class Field>
Univariate<Field> minimal_polynomial(const Field& field, LinearMap<Field> map) {
    ChainBasis<Field> basis(field, std::move(map), {});
    return relation(field, basis, close_chain_of_one(basis));
}

template <class Field>
std::vector<Univariate<Field>> characteristic_factors(const Field& field, LinearMap<Field> map) {
    ChainBasis<Field> basis(field, std::move(map), {});
    std::vector<bool> closed(basis.dimension());
    std::vector<Univariate<Field>> factors;
    for (Slots starts = open_starts(basis, closed); !starts.empty(); starts = open_starts(basis, closed)) {
        const Slots chain = close_chain(basis, starts);
        closed[chain.front()] = true;
        factors.push_back(relation(field, basis, chain));
    }
    return factors;
}

STAIRCASE_FOR_EACH_FIELD(find_shape);
STAIRCASE_FOR_EACH_FIELD(minimal_polynomial);
STAIRCASE_FOR_EACH_FIELD(characteristic_factors);

}  // namespace staircase::engine
