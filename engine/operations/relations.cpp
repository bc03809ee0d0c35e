#include "engine/operations/relations.hpp"

#include <algorithm>
#include <map>

#include "engine/errors.hpp"
#include "engine/operations/free_module.hpp"
#include "engine/poly/ring.hpp"
#include "engine/poly/variables.hpp"

namespace staircase::engine {

namespace {

/// Position 0 holds a polynomial, and position i its multiplier for generator i, with that generator's degree.
FreeModule graph_module(const ModularPolynomials& generators, std::size_t variables) {
    std::vector<std::uint64_t> shifts{1};
    for (const ModularPolynomial& generator : generators) shifts.push_back(1 + degree_of(generator));
    return {variables, shifts, 1};
}

ModularPolynomials graph_basis(ModularRun& run, const FreeModule& module, const ModularPolynomials& generators,
                               std::size_t variables) {
    ModularPolynomials vectors;
    for (const ModularPolynomial& generator : generators) {
        ModularPolynomials components(vectors.size() + 2);
        components.front() = generator;
        components.back() = {MonomialList(variables, 1), {1}};
        vectors.push_back(module.vector(components));
    }
    return run.groebner_basis(vectors, module.order(), {.weights = module.weights(), .module_rank = module.rank()});
}

/// The indices of the polynomials that are no linear combination of earlier ones.
std::vector<std::size_t> independent(const ModularRing& ring, const ModularPolynomials& polynomials) {
    std::vector<std::size_t> indices;
    std::map<Monomial, ModularPolynomial> pivots;
    const Monomial one(ring.variables());
    for (std::size_t i = 0; i < polynomials.size(); ++i) {
        for (ModularPolynomial f = polynomials[i]; !f.is_zero();) {
            const Monomial lead(f.leading_monomial().begin(), f.leading_monomial().end());
            const auto [pivot, is_new] = pivots.try_emplace(lead, ring.monic(f));
            if (is_new) indices.push_back(i);
            f = ring.add_multiple(f, ring.field().negate(f.leading_coefficient()), one, pivot->second);
        }
    }
    return indices;
}

/// The indices of those elements of a module's basis that the earlier ones do not give within their own degree.
std::vector<std::int64_t> needed_elements(const ModularRun& outer, const FreeModule& module,
                                          const ModularPolynomials& basis) {
    // What a truncated basis holds depends on how pairs are selected, and the result must not.
    Context context = outer.context();
    context.selection = Selection::normal;
    ModularRun run(outer.field().prime(), context);
    const ModularRing ring(run.field(), module.order());
    const auto degree_at = [&](std::size_t i) { return module.degree(basis[i].leading_monomial()); };

    std::vector<std::int64_t> needed;
    ModularPolynomials kept;
    for (std::size_t next = 0; next < basis.size();) {
        const std::size_t first = next;
        ModularPolynomials candidates;
        while (next < basis.size() && degree_at(next) == degree_at(first)) candidates.push_back(basis[next++]);
        const BasisHints hints{module.weights(),
                               [&](const MonomialList&, std::uint64_t degree) { return degree > degree_at(first); },
                               module.rank()};
        const ModularPolynomials span = run.groebner_basis(kept, module.order(), hints);
        for (const std::size_t i : independent(ring, run.normal_forms(candidates, span, module.order()))) {
            needed.push_back(static_cast<std::int64_t>(first + i));
            kept.push_back(candidates[i]);
        }
    }
    return needed;
}

}  // namespace

ModularPolynomials cofactors(ModularRun& run, const ModularPolynomials& members, const ModularPolynomials& generators,
                             std::size_t variables) {
    const FreeModule module = graph_module(generators, variables);
    const ModularPolynomials basis = graph_basis(run, module, generators, variables);
    ModularPolynomials rows = run.normal_forms(module.at(0, members), basis, module.order());
    for (ModularPolynomial& row : rows) {
        if (!row.is_zero() && row.leading_monomial()[0] != 0) throw UnluckyPrime("a member leaves a remainder");
        row = row.map_coefficients<Residue>([&](Residue c) { return run.field().negate(c); });
    }
    return module.components(rows, 1);
}

ModularPolynomials syzygies(ModularRun& run, const ModularPolynomials& generators, std::size_t variables) {
    const FreeModule module = graph_module(generators, variables);
    const ModularPolynomials basis = module.beyond_leading_positions(graph_basis(run, module, generators, variables));
    ModularPolynomials rows;
    for (const std::int64_t i : run.remember([&] { return needed_elements(run, module, basis); })) {
        rows.push_back(basis.at(static_cast<std::size_t>(i)));
    }
    return module.components(rows, 1);
}

}  // namespace staircase::engine
