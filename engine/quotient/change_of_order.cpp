#include "engine/quotient/change_of_order.hpp"

#include <algorithm>

#include "engine/errors.hpp"
#include "engine/quotient/dimension.hpp"
#include "engine/quotient/fglm.hpp"
#include "engine/quotient/hilbert_driven.hpp"
#include "engine/quotient/shared_table.hpp"
#include "engine/quotient/staircase.hpp"

namespace staircase::engine {

namespace {

enum class Route : std::int64_t { direct, same_leads, linear_algebra, hilbert_driven };

/// Up to this degree dense matrices take seconds at worst, whatever the ideal. Beyond it they must be earned by a
/// grevlex basis that has at least as many terms as the degree.
constexpr unsigned long always_dense_degree = 4096;

template <class Decide>
auto remembered(ModularRun& run, const Decide& decide) {
    return static_cast<decltype(decide())>(
        run.remember([&] { return std::vector{static_cast<std::int64_t>(decide())}; })[0]);
}

MonomialView greatest_monomial(const ModularPolynomial& polynomial, const MonomialOrder& order) {
    MonomialView greatest = polynomial.monomial(0);
    for (std::size_t term = 1; term < polynomial.size(); ++term) {
        if (order.less(greatest, polynomial.monomial(term))) greatest = polynomial.monomial(term);
    }
    return greatest;
}

bool is_homogeneous(const ModularPolynomial& polynomial) {
    for (std::size_t term = 1; term < polynomial.size(); ++term) {
        if (total_degree(polynomial.monomial(term)) != total_degree(polynomial.monomial(0))) return false;
    }
    return true;
}

/// A binomial ideal has a binomial basis in every order, so its rows never fill in.
bool is_binomial(const ModularPolynomial& polynomial) {
    return polynomial.size() <= 2;
}

/// Then the generators are a Gröbner basis already.
bool have_coprime_leads(const ModularPolynomials& generators, const MonomialOrder& order) {
    Monomial seen(order.variables());
    for (const ModularPolynomial& generator : generators) {
        if (generator.is_zero()) continue;
        const MonomialView lead = greatest_monomial(generator, order);
        if (!coprime(seen, lead)) return false;
        seen = product(seen, lead);
    }
    return true;
}

bool suits_f4(const ModularPolynomials& generators, const MonomialOrder& order) {
    return std::ranges::all_of(generators, is_homogeneous) || std::ranges::all_of(generators, is_binomial) ||
           have_coprime_leads(generators, order);
}

Route choose_route(const ModularPolynomials& grevlex_basis, const MonomialOrder& order) {
    const auto keeps_lead = [&](const ModularPolynomial& f) {
        return same_monomial(f.leading_monomial(), greatest_monomial(f, order));
    };
    if (std::ranges::all_of(grevlex_basis, keeps_lead)) return Route::same_leads;

    const MonomialList leads = leading_monomials(grevlex_basis, order.variables());
    if (!is_zero_dimensional(leads)) return Route::hilbert_driven;
    std::size_t terms = 0;
    for (const ModularPolynomial& polynomial : grevlex_basis) terms += polynomial.size();
    return hilbert_series(leads).degree <= std::max(always_dense_degree, terms) ? Route::linear_algebra : Route::direct;
}

ModularPolynomials by_linear_algebra(ModularRun& run, const ModularPolynomials& basis, const MonomialOrder& from,
                                     const MonomialOrder& to) {
    QuotientRing ring(run, basis, from);
    // The attempt is not a remembered choice, which would hide its normal forms from the trace.
    std::optional<ModularPolynomials> result = shape_basis(ring, to);
    if (remembered(run, [&] { return result.has_value(); }) != result.has_value()) {
        throw UnluckyPrime("the ideal is in shape position at only one of two primes");
    }
    return result ? std::move(*result) : fglm(ring, to);
}

}  // namespace

ModularPolynomials reduced_basis(ModularRun& run, const ModularPolynomials& generators, const MonomialOrder& order) {
    if (order.is_graded() || remembered(run, [&] { return suits_f4(generators, order); })) {
        return run.groebner_basis(generators, order);
    }
    const MonomialOrder grevlex = MonomialOrder::grevlex(order.variables());
    const ModularPolynomials basis = run.groebner_basis(generators, grevlex);
    switch (remembered(run, [&] { return choose_route(basis, order); })) {
        case Route::same_leads:
            return arranged(basis, order);
        case Route::linear_algebra:
            return by_linear_algebra(run, basis, grevlex, order);
        case Route::hilbert_driven:
            return hilbert_driven_basis(run, basis, order);
        case Route::direct:
            break;
    }
    return run.groebner_basis(generators, order);
}

}  // namespace staircase::engine
