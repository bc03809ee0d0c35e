#include "algebra/operations/prime_ideals.hpp"

#include <algorithm>
#include <memory>
#include <utility>
#include <variant>

#include "algebra/compute.hpp"
#include "algebra/operations/exact_routes.hpp"
#include "algebra/operations/proved.hpp"
#include "engine/operations/colon.hpp"
#include "engine/operations/elimination.hpp"
#include "engine/operations/membership.hpp"
#include "engine/operations/relations.hpp"
#include "engine/operations/truncation.hpp"
#include "engine/poly/monomial_ideal.hpp"
#include "engine/routes/routes.hpp"
#include "modular/proof/certified_basis.hpp"

namespace staircase::algebra::prime {

using engine::Exponent;
using engine::MonomialOrder;
using engine::RunOver;

namespace {

const engine::RationalPolynomials& rational(const System& system) {
    return std::get<engine::RationalPolynomials>(system.polynomials);
}

/// Each monomial as a polynomial over the system's field.
Polynomials as_polynomials(const System& system, engine::MonomialList monomials) {
    const auto table = std::make_shared<const engine::MonomialList>(std::move(monomials));
    engine::RationalPolynomials terms;
    for (std::uint32_t i = 0; i < table->size(); ++i) terms.push_back({table, {i}, {1}});
    return system_of(system.variables, system.characteristic, std::move(terms)).polynomials;
}

}  // namespace

Polynomials reduced_basis(const System& system, const MonomialOrder& order, const Context& context) {
    if (needs_proof_over_q(system, context))
        return modular::certified_basis(rational(system), order, context, context.cluster);
    return compute(
        system, context,
        [&](auto& run, const auto& generators) { return engine::reduced_basis(run, generators, order); },
        system.characteristic == 0 ? exact_basis(rational(system), order) : nullptr,
        order.is_graded() ? &order : nullptr);
}

Polynomials leading_ideal(const System& system, const MonomialOrder& order, const Context& context) {
    if (needs_proof_over_q(system, context)) {
        return as_polynomials(system, leading_monomials(reduced_basis(system, order, context), order.variables()));
    }
    // With the tails left out of the image, the lift has nothing to reconstruct.
    ComputedImage result =
        compute_image(system, context, [&]<class Field>(RunOver<Field>& run, const auto& generators) {
            modular::ImageOver<Field> image;
            image.put_monomials(
                engine::leading_monomials(engine::reduced_basis(run, generators, order), order.variables()));
            return image;
        });
    return as_polynomials(system, result.take_monomials());
}

Truncation truncated_basis(const System& system, const MonomialOrder& order, std::uint64_t max_degree,
                           bool leading_terms_only, const Context& context) {
    ComputedImage result =
        compute_image(system, context, [&]<class Field>(RunOver<Field>& run, const auto& generators) {
            engine::TruncatedBasis<Field> basis = engine::truncated_basis(run, generators, order, max_degree);
            modular::ImageOver<Field> image;
            if (leading_terms_only) {
                image.put_monomials(engine::leading_monomials(basis.polynomials, order.variables()));
            } else {
                image.put_polynomials(std::move(basis.polynomials));
            }
            image.put_flag(basis.is_truncated);
            return image;
        });
    return {leading_terms_only ? as_polynomials(system, result.take_monomials()) : result.take_polynomials(),
            result.take_flag()};
}

Polynomials eliminate(const System& system, std::size_t dropped, const MonomialOrder& order, const Context& context) {
    if (needs_proof_over_q(system, context)) return proved_elimination(rational(system), dropped, order, context);
    return compute(system, context, [&](auto& run, const auto& generators) {
        return engine::eliminate(run, generators, dropped, order);
    });
}

Polynomials intersection(const Operands& ideals, const MonomialOrder& order, const Context& context) {
    return compute(ideals, context,
                   [&](auto& run, const auto& lists) { return engine::intersection(run, lists, order); });
}

Polynomials colon(const System& ideal, const System& divisor, const MonomialOrder& order, const Context& context) {
    return compute(Operands{&ideal, &divisor}, context,
                   [&](auto& run, const auto& lists) { return engine::colon(run, lists[0], lists[1], order); });
}

Polynomials saturation(const System& ideal, const System& divisor, const MonomialOrder& order, const Context& context) {
    return compute(Operands{&ideal, &divisor}, context,
                   [&](auto& run, const auto& lists) { return engine::saturation(run, lists[0], lists[1], order); });
}

Polynomials normal_forms(const System& polynomials, const System& ideal, const MonomialOrder& order,
                         const Context& context) {
    if (needs_proof_over_q(ideal, context)) {
        return proved_normal_forms(rational(polynomials), rational(ideal), order, context);
    }
    return compute(
        Operands{&ideal, &polynomials}, context,
        [&](auto& run, const auto& lists) {
            return engine::normal_forms(run, lists[1], engine::reduced_basis(run, lists[0], order), order);
        },
        ideal.characteristic == 0 ? exact_normal_forms(rational(polynomials), rational(ideal), order) : nullptr);
}

std::vector<Exponent> powers_within(const System& polynomials, const System& ideal, PowerSought sought,
                                    const Context& context) {
    const std::size_t variables = ideal.variables.size();
    const bool is_radical = sought != PowerSought::first;
    if (needs_proof_over_q(ideal, context)) {
        std::vector<Exponent> powers =
            proved_powers(rational(polynomials), rational(ideal), variables, is_radical, context);
        for (Exponent& power : powers) power = sought == PowerSought::least ? power : std::min(power, 1U);
        return powers;
    }
    const MonomialOrder grevlex = MonomialOrder::grevlex(variables);
    const auto generator_count = static_cast<std::ptrdiff_t>(count_of(ideal.polynomials));
    const auto image_of = [&]<class Field>(RunOver<Field>& run, const engine::PolynomialsOver<Field>& both) {
        const auto first_polynomial = both.begin() + generator_count;
        const auto basis = engine::direct_basis<Field>(run, {both.begin(), first_polynomial}, grevlex);
        modular::Powers powers{{}, variables};
        for (const auto& f : engine::normal_forms<Field>(run, {first_polynomial, both.end()}, basis, grevlex)) {
            Exponent power = f.is_zero() ? 1 : 0;
            if (power == 0 && is_radical && engine::is_in_radical(run, f, basis, variables)) {
                power = sought == PowerSought::least ? engine::least_power(run, f, basis, variables) : 1;
            }
            powers.exponents.push_back(power);
        }
        modular::ImageOver<Field> image;
        image.put_powers(std::move(powers));
        return image;
    };
    return compute_image(sum({&ideal, &polynomials}), context, image_of).take_powers().exponents;
}

Polynomials cofactors(const System& members, const System& ideal, Context context) {
    context.exact = false;
    return compute(Operands{&ideal, &members}, context, [&](auto& run, const auto& lists) {
        return engine::cofactors(run, lists[1], lists[0], ideal.variables.size());
    });
}

}  // namespace staircase::algebra::prime
