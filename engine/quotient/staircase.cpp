#include "engine/quotient/staircase.hpp"

#include <algorithm>
#include <numeric>
#include <string>

#include "engine/errors.hpp"
#include "engine/quotient/dimension.hpp"
#include "linalg/parallel.hpp"

namespace staircase::engine {

namespace {

std::vector<std::uint32_t> all_indices(const MonomialList& monomials) {
    std::vector<std::uint32_t> indices(monomials.size());
    std::iota(indices.begin(), indices.end(), 0U);
    return indices;
}

/// Visits the standard monomials that agree with `monomial` before `variable`, as long as `visit` returns true, and
/// returns whether it always did. `relevant` holds the generators that divide it as far as those variables go.
template <class Visit>
bool visit_standard(const MonomialList& generators, const std::vector<std::uint32_t>& relevant, Monomial& monomial,
                    std::size_t variable, const Visit& visit) {
    if (variable == monomial.size()) return visit(monomial);
    Exponent bound = largest_exponent;
    for (const std::uint32_t i : relevant) {
        if (support_size(generators[i].subspan(variable + 1)) == 0) bound = std::min(bound, generators[i][variable]);
    }
    std::vector<std::uint32_t> still_relevant;
    for (Exponent exponent = 0; exponent < bound; ++exponent) {
        for (const std::uint32_t i : relevant) {
            if (generators[i][variable] == exponent) still_relevant.push_back(i);
        }
        monomial[variable] = exponent;
        if (!visit_standard(generators, still_relevant, monomial, variable + 1, visit)) return false;
    }
    return true;
}

}  // namespace

std::vector<std::uint32_t> minimal_indices(const MonomialList& generators) {
    std::vector<std::uint64_t> degrees(generators.size());
    for (std::size_t i = 0; i < generators.size(); ++i) degrees[i] = total_degree(generators[i]);
    std::vector<std::uint32_t> indices = all_indices(generators);
    std::ranges::sort(indices, {}, [&](std::uint32_t i) { return std::pair(degrees[i], i); });

    std::vector<std::uint32_t> kept;
    std::vector<std::uint64_t> masks;
    for (const std::uint32_t i : indices) {
        linalg::throw_if_stopped();
        const std::uint64_t mask = support_mask(generators[i]);
        std::size_t k = 0;
        while (k < kept.size() && ((masks[k] & ~mask) != 0 || !divides(generators[kept[k]], generators[i]))) ++k;
        if (k < kept.size()) continue;
        kept.push_back(i);
        masks.push_back(mask);
    }
    return kept;
}

MonomialList minimal_generators(const MonomialList& generators) {
    return select(generators, minimal_indices(generators));
}

std::vector<std::uint32_t> decreasing_indices(const MonomialList& monomials, const MonomialOrder& order) {
    std::vector<std::uint32_t> indices = all_indices(monomials);
    std::ranges::sort(indices,
                      [&](std::uint32_t a, std::uint32_t b) { return order.less(monomials[b], monomials[a]); });
    return indices;
}

MonomialList select(const MonomialList& monomials, const std::vector<std::uint32_t>& indices) {
    MonomialList selection(monomials.variables(), indices.size());
    for (std::size_t i = 0; i < indices.size(); ++i) std::ranges::copy(monomials[indices[i]], selection[i].begin());
    return selection;
}

bool is_zero_dimensional(const MonomialList& generators) {
    std::vector<bool> bounded(generators.variables());
    for (std::size_t i = 0; i < generators.size(); ++i) {
        const std::size_t size = support_size(generators[i]);
        if (size == 0) return false;
        for (std::size_t j = 0; size == 1 && j < bounded.size(); ++j) {
            if (generators[i][j] != 0) bounded[j] = true;
        }
    }
    return std::ranges::count(bounded, false) == 0;
}

Integer count_standard_monomials(const MonomialList& generators) {
    // Counting beats the Hilbert series only while the monomials are not many more than the generators.
    const std::size_t affordable = 16 * generators.size();
    std::size_t count = 0;
    Monomial monomial(generators.variables());
    const auto is_affordable = [&](const Monomial& /*standard*/) { return ++count <= affordable; };
    if (visit_standard(generators, all_indices(generators), monomial, 0, is_affordable)) return count;
    return hilbert_series(generators).degree;
}

MonomialList standard_monomials(const MonomialList& generators, const MonomialOrder& order, std::size_t most) {
    const Integer count = count_standard_monomials(generators);
    if (count > most) {
        throw SizeLimitReached("the quotient ring has dimension " + count.get_str() + ", and the limit is " +
                               std::to_string(most));
    }
    MonomialList standard(generators.variables());
    Monomial monomial(generators.variables());
    visit_standard(generators, all_indices(generators), monomial, 0, [&](const Monomial& next) {
        standard.push_back(next);
        return true;
    });
    return select(standard, decreasing_indices(standard, order));
}

template <class Field>
MonomialList remember_monomials(RunOver<Field>& run, std::size_t variables,
                                const std::function<MonomialList()>& decide) {
    const std::vector<std::int64_t> numbers = run.remember([&] {
        const MonomialList monomials = decide();
        std::vector<std::int64_t> flat{static_cast<std::int64_t>(monomials.size())};
        for (std::size_t i = 0; i < monomials.size(); ++i)
            flat.insert(flat.end(), monomials[i].begin(), monomials[i].end());
        return flat;
    });
    auto number = numbers.begin();
    MonomialList monomials(variables, static_cast<std::size_t>(*number));
    for (std::size_t i = 0; i < monomials.size(); ++i) {
        for (Exponent& exponent : monomials[i]) exponent = static_cast<Exponent>(*++number);
    }
    return monomials;
}

STAIRCASE_FOR_EACH_FIELD(remember_monomials);

}  // namespace staircase::engine
