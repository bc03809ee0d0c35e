#include "algebra/solve/parametrization.hpp"

#include <utility>

#include "base/parallel.hpp"
#include "engine/hilbert/series.hpp"
#include "engine/poly/monomial_ideal.hpp"
#include "engine/quotient/chain_matrix.hpp"
#include "engine/quotient/field_points.hpp"
#include "engine/routes/long_chains.hpp"
#include "engine/routes/parametrizer.hpp"
#include "engine/routes/routes.hpp"
#include "engine/univariate/residue_ring.hpp"
#include "engine/univariate/schoolbook.hpp"
#include "modular/lift/lift.hpp"
#include "modular/newton/shortcut.hpp"

namespace staircase::algebra {

using engine::Integer;
using engine::ModularPolynomials;
using engine::MonomialList;

namespace {

template <class Coefficient>
std::vector<Integer> integers(const std::vector<Coefficient>& residues) {
    std::vector<Integer> numbers;
    numbers.reserve(residues.size());
    for (const Coefficient& residue : residues) numbers.push_back(linalg::to_integer(residue));
    return numbers;
}

/// Puts what is lifted in dimension 0: the multiplicities, the form, the eliminant w, its factors if there are several,
/// and each coordinate times w'. That product has coefficients about as small as those of w. Lists go from the constant
/// term up, which for a monic polynomial is the sequence that takes the lift the fewest primes.
void put_parametrization(modular::ModularImage& image, const engine::PrimeField& field,
                         const engine::Parametrization<engine::PrimeField>& found) {
    std::vector<std::int64_t> multiplicities;
    for (const auto& factor : found.factors) multiplicities.push_back(static_cast<std::int64_t>(factor.multiplicity));
    image.put_integers(std::move(multiplicities));
    // The form's coefficients are small integers, and so equal to their residues.
    image.put_integers({found.form.begin(), found.form.end()});
    image.put_coefficients(found.eliminant);
    if (found.factors.size() > 1) {
        for (const auto& factor : found.factors) image.put_coefficients(factor.polynomial);
    }
    for (auto& numerator : engine::multiply_modulo(field, found.coordinates, engine::derivative(field, found.eliminant),
                                                   found.eliminant)) {
        image.put_coefficients(std::move(numerator));
    }
}

/// The reduced basis in the hinted order if the solutions are finitely many, and otherwise in grevlex, with its order.
template <class Field>
std::pair<engine::PolynomialsOver<Field>, engine::MonomialOrder> basis_for_solving(
    engine::RunOver<Field>& run, const engine::PolynomialsOver<Field>& generators, std::size_t variables,
    const SolveHints& hints) {
    if (hints.order != nullptr) {
        engine::PolynomialsOver<Field> basis = engine::reduced_basis(run, generators, *hints.order);
        if (engine::is_zero_dimensional(leading_monomials(basis, variables))) return {std::move(basis), *hints.order};
    }
    const auto grevlex = engine::MonomialOrder::grevlex(variables);
    return {engine::direct_basis(run, generators, grevlex), grevlex};
}

/// Unless `divides` is set, the coordinates are left as the numerators, and are not reduced.
template <class Field>
engine::Parametrization<Field> parametrization_of_chains(const engine::RunOver<Field>& run,
                                                         engine::ChainSolution<Field> chains, bool divides) {
    const Field& field = run.field();
    engine::LinearForm<Field> form(chains.ring.numerators.size());
    form[chains.variable] = 1;
    return timed(run.context(), "multiplicities", [&] {
        const engine::ShareDone done =
            share_reporter(run.context(), static_cast<double>(chains.ring.modulus.size() - 1));
        if (!divides) {
            auto factors = engine::squarefree_factors(field, chains.ring.modulus, done);
            return engine::Parametrization<Field>{form, squarefree_part(field, factors),
                                                  std::move(chains.ring.numerators), factors};
        }
        engine::Shape<Field> shape = engine::shape_of(field, std::move(chains.ring));
        return engine::parametrization_of(field, form, shape.modulus, std::move(shape.elements));
    });
}

/// What `put_parametrization` has put after a flag, if there is a parametrisation and its solutions are simple.
std::optional<modular::ModularPoints> simple_points_of(modular::ModularImage image) {
    if (image.take_flag() || image.take_integers() != std::vector<std::int64_t>{1}) return std::nullopt;
    modular::ModularPoints points{image.take_integers(), image.take_coefficients(), {}};
    while (points.numerators.size() < points.form.size()) points.numerators.push_back(image.take_coefficients());
    return points;
}

/// factor * polynomial, in lowest terms.
RationalParametrization::Coordinate scaled(modular::FractionList polynomial, const Integer& factor) {
    const Integer common = gcd(factor, polynomial.denominator);
    polynomial.denominator /= common;
    modular::cancel_common_factor(polynomial);
    if (const Integer rest = factor / common; rest != 1) {
        for (Integer& numerator : polynomial.numerators) numerator *= rest;
    }
    return {std::move(polynomial.numerators), std::move(polynomial.denominator)};
}

/// The primitive multiple of a monic polynomial.
IntegerPolynomial without_denominators(modular::FractionList monic) {
    return scaled(std::move(monic), 1).numerator;
}

/// Takes the parts that `put_parametrization` has put, after their lift.
RationalSolutionSet take_parametrization(modular::RationalImage& image, std::size_t variables) {
    const std::vector<std::int64_t> multiplicities = image.take_integers();
    RationalParametrization result;
    result.separating_form = image.take_integers();
    result.eliminant = without_denominators(image.take_coefficients());

    Extent extent{0, 0, {}};
    for (const std::int64_t multiplicity : multiplicities) {
        IntegerPolynomial factor =
            multiplicities.size() > 1 ? without_denominators(image.take_coefficients()) : result.eliminant;
        extent.degree += Integer(multiplicity) * (factor.size() - 1);
        result.factors.push_back({std::move(factor), static_cast<std::size_t>(multiplicity)});
    }

    std::vector<modular::FractionList> numerators(variables);
    for (auto& numerator : numerators) numerator = image.take_coefficients();
    result.coordinates.resize(variables);
    base::parallel_each(variables, 1, [&](std::size_t i) {
        result.coordinates[i] = scaled(std::move(numerators[i]), result.eliminant.back());
    });
    return {extent, std::move(result)};
}

}  // namespace

Extent extent_of(const MonomialList& leads, const engine::Context& context) {
    return timed(context, "Hilbert series", [&] {
        const engine::HilbertSeries series = engine::hilbert_series(leads);
        return Extent{series.dimension, series.degree, engine::independent_variables(leads)};
    });
}

RationalSolutionSet parametrize(const engine::RationalPolynomials& generators, std::size_t variables,
                                const Context& context, const SolveHints& hints) {
    modular::InputImages input(generators);
    // Without a parametrisation the leading monomials are lifted, from which the extent follows.
    const auto image_of = [&](engine::ModularRun& run) {
        const ModularPolynomials images = input.modulo(run.field());
        modular::ModularImage image;
        if (auto chains = engine::by_long_chains(run, images, variables, {variables - 1, hints.order, true})) {
            image.put_flag(false);
            put_parametrization(image, run.field(), parametrization_of_chains(run, std::move(*chains), true));
            return image;
        }
        const auto [basis, order] = basis_for_solving(run, images, variables, hints);
        MonomialList leads = engine::leading_monomials(basis, variables);
        const bool has_no_parametrization = !engine::is_zero_dimensional(leads);
        image.put_flag(has_no_parametrization);
        if (has_no_parametrization) {
            image.put_monomials(std::move(leads));
        } else {
            put_parametrization(image, run.field(), engine::Parametrizer(run, basis, order).rational_image(images));
        }
        return image;
    };
    const modular::LongLiftAids aids{&input, {}, modular::newton_shortcut(generators, context, simple_points_of)};
    modular::RationalImage lifted = modular::lift(image_of, aids, context, context.cluster);
    const bool has_no_parametrization = lifted.take_flag();
    if (has_no_parametrization) return {extent_of(lifted.take_monomials(), context), std::nullopt};
    return take_parametrization(lifted, variables);
}

template <class Field>
ModularSolutionSet solve_modulo(engine::RunOver<Field>& run, const engine::PolynomialsOver<Field>& generators,
                                std::size_t variables, const SolveHints& hints) {
    ModularSolutionSet result;
    std::optional<engine::Parametrization<Field>> found;
    engine::Univariate<Field> denominator{1};
    std::vector<engine::FieldPoint<Field>> points;
    std::size_t distinct = 0;
    // The form of a parametrisation is the last variable, if that serves.
    const auto chain_variable = hints.wants_parametrization ? std::optional(variables - 1) : std::nullopt;
    if (auto chains = engine::by_long_chains(run, generators, variables, {chain_variable, hints.order, true})) {
        result.extent = {0, chains->ring.modulus.size() - 1, {}};
        if (!hints.wants_parametrization) denominator = chains->ring.denominator;
        found = parametrization_of_chains(run, std::move(*chains), hints.wants_parametrization);
    } else {
        const auto [basis, order] = basis_for_solving(run, generators, variables, hints);
        result.extent = extent_of(leading_monomials(basis, variables), run.context());
        if (result.extent.dimension != 0) return result;
        engine::Parametrizer parametrizer(run, basis, order);
        if (auto alone = hints.wants_parametrization ? std::nullopt : parametrizer.points_alone()) {
            points = std::move(alone->in_field);
            distinct = alone->count;
        } else if (found = parametrizer.search(); !found) {
            points = timed(run.context(), "points", [&] { return parametrizer.points().by_splitting(); });
            distinct = parametrizer.points().count();
        }
    }
    if (found) {
        const engine::ShareDone done = share_reporter(run.context(), result.extent.degree.get_d());
        points = timed(run.context(), "points", [&] { return field_points(run.field(), *found, denominator, done); });
        distinct = found->eliminant.size() - 1;
    }
    for (const auto& point : points) result.points.push_back({integers(point.coordinates), point.multiplicity});
    result.points_in_extensions = distinct - result.points.size();
    if (!found || !hints.wants_parametrization) return result;

    RationalParametrization& parametrization = result.parametrization.emplace();
    // Even a generic form takes its coefficients from 64 bits.
    for (const Integer& weight : integers(found->form)) parametrization.separating_form.push_back(weight.get_si());
    parametrization.eliminant = integers(found->eliminant);
    for (const auto& coordinate : found->coordinates) parametrization.coordinates.push_back({integers(coordinate), 1});
    return result;
}

STAIRCASE_FOR_EACH_FIELD(solve_modulo);

}  // namespace staircase::algebra
