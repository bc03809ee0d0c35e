#include "library/ideals/proved.hpp"

#include <algorithm>
#include <array>

#include "engine/operations/elimination.hpp"
#include "engine/poly/variables.hpp"
#include "engine/quotient/change_of_order.hpp"
#include "library/ideals/access.hpp"
#include "library/ideals/operands.hpp"
#include "modular/proof/certified_basis.hpp"
#include "modular/proof/remainder_table.hpp"

namespace staircase::library {

using engine::Context;
using engine::MonomialOrder;
using engine::RationalPolynomial;
using engine::RationalPolynomials;

namespace {

const RationalPolynomials& rational(const Ideal& ideal) {
    return std::get<RationalPolynomials>(Access::system(ideal).polynomials);
}

bool is_in_radical(const RationalPolynomial& f, const Ideal& ideal, const Context& context) {
    const std::size_t variables = ideal.variables().size();
    const RationalPolynomials outside = engine::with_inverse(engine::RationalField(), rational(ideal), f, variables);
    return std::ranges::any_of(modular::certified_grevlex_basis(outside, variables + 1, context),
                               [](const RationalPolynomial& g) { return degree_of(g) == 0; });
}

}  // namespace

Polynomials reduced_basis(const System& system, const MonomialOrder& order, const Context& context) {
    if (needs_proof_over_q(system, context)) {
        return modular::certified_basis(std::get<RationalPolynomials>(system.polynomials), order, context);
    }
    return compute(system, context,
                   [&](auto& run, const auto& generators) { return engine::reduced_basis(run, generators, order); });
}

RationalPolynomials proved_normal_forms(const Ideal& polynomials, const Ideal& ideal, const MonomialOrder& order,
                                        const Context& context) {
    require_one_ring({ideal, polynomials});
    modular::RemainderTable table(modular::certified_basis(rational(ideal), order, context), order);
    RationalPolynomials forms;
    for (const RationalPolynomial& f : rational(polynomials)) forms.push_back(table.polynomial(table.remainder(f)));
    return forms;
}

std::vector<engine::Exponent> proved_powers(const Ideal& polynomials, const Ideal& ideal, bool radical,
                                            const Context& context) {
    require_one_ring({ideal, polynomials});
    const engine::RationalRing ring({}, MonomialOrder::grevlex(ideal.variables().size()));
    modular::RemainderTable table(modular::certified_basis(rational(ideal), ring.order(), context), ring.order());
    std::vector<engine::Exponent> powers;
    for (const RationalPolynomial& f : rational(polynomials)) {
        modular::ExactRow row = table.remainder(f);
        engine::Exponent power = row.is_zero() || (radical && is_in_radical(f, ideal, context)) ? 1 : 0;
        for (const RationalPolynomial base = table.polynomial(row); power > 0 && !row.is_zero(); ++power) {
            row = table.remainder(ring.multiply(base, table.polynomial(row)));
        }
        powers.push_back(power);
    }
    return powers;
}

RationalPolynomials proved_elimination(const RationalPolynomials& generators, std::size_t dropped,
                                       const MonomialOrder& order, const Context& context) {
    if (dropped == 0) return modular::certified_basis(generators, order, context);
    const MonomialOrder blocks = MonomialOrder::blocks(std::array{MonomialOrder::grevlex(dropped), order});
    RationalPolynomials basis = modular::certified_basis(generators, blocks, context);
    std::erase_if(basis, [&](const auto& g) { return engine::total_degree(g.leading_monomial().first(dropped)) > 0; });
    return with_variables(basis, engine::variable_range(0, dropped, order.variables()));
}

}  // namespace staircase::library
