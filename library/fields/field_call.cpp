#include "library/fields/field_call.hpp"

#include <array>
#include <stdexcept>
#include <utility>

#include "engine/poly/variables.hpp"
#include "library/fields/flat_basis.hpp"
#include "library/fields/flat_form.hpp"
#include "library/ideals/access.hpp"
#include "library/ideals/operands.hpp"

namespace staircase::library {

using engine::MonomialOrder;
using engine::RationalPolynomial;
using engine::RationalPolynomials;

namespace {

FlatRing flat_ring(const FieldRing& ring) {
    const Coefficients& coefficients = ring.coefficients();
    return {coefficients.characteristic(), ring.order(), coefficients.is_extension(), coefficients.parameters()};
}

void require_fitting_options(const System& system, const Options& options) {
    if (options.max_degree) refuse_field(system, "--max-degree");
    if (!options.checkpoint.empty()) refuse_field(system, "--checkpoint");
}

/// A factor that clears the denominators of the member and of its quotients by the basis, so that the flat ideal holds
/// their product.
FlintPolynomial clearing_factor(const FieldRing& ring, const FieldPolynomial& member, const FieldPolynomials& basis) {
    FlintPolynomial factor = member.denominator;
    for (const FieldPolynomial& quotient : ring.divide(member, basis).quotients) {
        factor = factor * (quotient.denominator / factor.gcd(quotient.denominator));
    }
    return factor;
}

}  // namespace

FieldCall::FieldCall(const CoefficientField& field, const engine::Integer& characteristic,
                     const engine::Context& context)
    : coefficients_(field, characteristic), context_(context) {}

void FieldCall::run(const std::vector<Ideal>& ideals, const Options& options,
                    const std::function<void(FieldCall&)>& work) {
    require_one_ring(ideals);
    const System& first = Access::system_over_any_field(ideals.front());
    require_fitting_options(first, options);
    run_call(options, [&](const engine::Context& context) {
        FieldCall call(*joint_field(ideals), first.characteristic, context);
        work(call);
    });
}

FieldPolynomials FieldCall::minimal_basis(const FieldRing& ring, const FieldPolynomials& generators,
                                          std::size_t unwanted) {
    const RationalPolynomials flat = flat_basis(flat_ring(ring), flat_generators(ring, generators), unwanted, context_);
    return timed(context_, "leading coefficients", [&] {
        FieldPolynomials basis;
        std::vector<std::vector<FlintPolynomial>> leading_coefficients;
        for (const RationalPolynomial& member : flat) {
            FieldPolynomial f = from_flat(ring, member);
            const bool is_new =
                basis.empty() || !engine::same_monomial(basis.back().leading_monomial(), f.leading_monomial());
            (is_new ? leading_coefficients.emplace_back() : leading_coefficients.back())
                .push_back(f.terms.front().numerator);
            if (is_new) basis.push_back(std::move(f));
        }
        coefficients_.assume_one_of_each(std::move(leading_coefficients));
        return basis;
    });
}

FieldPolynomials FieldCall::interreduced(const FieldRing& ring, FieldPolynomials basis) const {
    if (coefficients_.parameters() == 0) return basis;
    return timed(context_, "reduction over the field", [&] {
        FieldPolynomials reduced;
        for (FieldPolynomial& f : basis) {
            // This assumes nothing new: a factor that is not among the assumptions cancels from the remainder.
            f.denominator = f.terms.front().numerator;
            reduced.push_back(ring.remainder(std::move(f), reduced));
        }
        return reduced;
    });
}

FieldRing FieldCall::wider(const FieldRing& ring, std::size_t dropped) {
    if (dropped == 0) return ring;
    return this->ring(MonomialOrder::blocks(std::array{MonomialOrder::grevlex(dropped), ring.order()}));
}

FieldPolynomials FieldCall::eliminate(const FieldRing& ring, const FieldPolynomials& generators, std::size_t dropped) {
    FieldPolynomials kept;
    for (FieldPolynomial& f : minimal_basis(wider(ring, dropped), generators, dropped)) {
        if (engine::total_degree(f.leading_monomial().first(dropped)) > 0) continue;
        kept.push_back(ring.with_variables(std::move(f), engine::variable_range(0, dropped, ring.variables())));
    }
    return interreduced(ring, std::move(kept));
}

FieldPolynomials FieldCall::outside(const FieldRing& ring, const FieldPolynomials& generators,
                                    const FieldPolynomials& divisors) {
    const FieldRing wide = wider(ring, divisors.size());
    const std::vector<std::size_t> sources = engine::variable_range(divisors.size(), 0, ring.variables());
    FieldPolynomials system{wide.one()};
    for (std::size_t i = 0; i < divisors.size(); ++i) {
        system[0] =
            wide.subtract(system[0], wide.multiply(wide.variable(i), wide.with_variables(divisors[i], sources)));
    }
    for (const FieldPolynomial& f : generators) system.push_back(wide.with_variables(f, sources));
    return system;
}

std::vector<FieldPolynomials> FieldCall::cofactors(const FieldRing& ring, const FieldPolynomials& members,
                                                   const FieldPolynomials& generators, const FieldPolynomials& basis) {
    if (members.empty()) return {};
    std::vector<FlintPolynomial> factors;
    RationalPolynomials cleared;
    for (const FieldPolynomial& member : members) {
        factors.push_back(clearing_factor(ring, member, basis));
        cleared.push_back(
            flat_numerator(ring, ring.multiply(ring.constant(factors.back(), coefficients_.one()), member)));
    }
    const RationalPolynomials flat =
        flat_cofactors(flat_ring(ring), cleared, flat_generators(ring, generators), context_);

    std::vector<FieldPolynomials> rows(members.size());
    const std::size_t width = flat.size() / members.size();
    for (std::size_t i = 0; i < members.size(); ++i) {
        FieldPolynomial rest = members[i];
        for (const FieldPolynomial& generator : generators) {
            const FieldPolynomial cofactor = from_flat(ring, flat[i * width + rows[i].size()]);
            rows[i].push_back(ring.multiply(ring.constant(generator.denominator, factors[i]), cofactor));
            rest = ring.subtract(std::move(rest), ring.multiply(rows[i].back(), generator));
        }
        if (!rest.is_zero()) throw std::logic_error("the cofactors do not multiply out");
    }
    return rows;
}

System FieldCall::system(std::vector<std::string> variables, RationalPolynomials stored) const {
    return {std::move(variables), coefficients_.characteristic(), std::move(stored), coefficients_.field()};
}

}  // namespace staircase::library
