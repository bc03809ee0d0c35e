// The search for a separating form. It tries the last variable; failing that, it parametrises the points by a generic
// form, and uses that to look for a form with small coefficients. An ideal whose degree lies mostly in multiplicities
// is first taken apart, so that no matrix has that degree.
#include "engine/routes/parametrizer.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "engine/errors.hpp"
#include "engine/f4/remembered.hpp"
#include "engine/hilbert/standard_monomials.hpp"
#include "engine/poly/ring.hpp"
#include "engine/poly/variables.hpp"
#include "engine/quotient/separating_form.hpp"
#include "engine/routes/race.hpp"
#include "engine/univariate/euclid.hpp"

namespace staircase::engine {

namespace {

/// Below this degree the dense route takes milliseconds.
constexpr double least_degree_to_take_apart = 100;
constexpr double least_degree_for_points_alone = 500;
/// The part of the dense route's work that may go into finding out whether the ideal can be taken apart.
constexpr double trial_share = 1.0 / 8;
constexpr double most_trial_bytes = 100 << 20;
/// The search depends on which forms span the ring, and that is not known of an ideal that was taken apart, unless none
/// can. So up to this degree, where it is quick, the dense route is kept for the others.
constexpr double largest_degree_kept_dense = 1500;

/// Below this degree a full matrix is cheaper than another Gröbner basis.
constexpr double least_degree_for_new_variable = 200;
/// About how many times the work of its replay F4 does when it learns.
constexpr double learning_per_replay = 3;

/// How many generic forms to try. Over a large field the first one separates the points. Over a small field many may
/// fail, and each try takes cubic time, so a large ring gets few.
int generic_tries(std::size_t dimension) {
    constexpr std::size_t small_dimension = 128;
    return dimension <= small_dimension ? 64 : 4;
}

template <class Coefficient>
double degree_of_ideal(const std::vector<Polynomial<Coefficient>>& basis, const MonomialOrder& order) {
    return count_standard_monomials(leading_monomials(basis, order.variables())).get_d();
}

double steps_for_trial(double degree, const MonomialOrder& order) {
    return trial_share * static_cast<double>(order.variables() + 2) * std::pow(degree, 3) / multiply_adds_per_step;
}

Context without_trace_or_log(Context context) {
    context.observer = nullptr;
    context.checkpoint = nullptr;
    context.precedent = nullptr;
    return context;
}

}  // namespace

template <class Field>
Parametrizer<Field>::Parametrizer(RunOver<Field>& run, const PolynomialsOver<Field>& basis, const MonomialOrder& order)
    : run_(run), basis_(basis), order_(order), untraced_run_(run.field(), without_trace_or_log(run.context())) {}

template <class Field>
QuotientRing<Field>& Parametrizer<Field>::ring() {
    if (!ring_) ring_.emplace(run_, basis_, order_);
    return *ring_;
}

/// Tries `multiple_points` for so many steps, and returns whether the points are now held in that form.
template <class Field>
bool Parametrizer<Field>::take_apart(double steps) {
    std::optional<MultiplePoints<Field>> sets = timed(run_.context(), "radical", [&] {
        return multiple_points(untraced_run_, basis_, order_, Allowance(steps, most_trial_bytes));
    });
    if (!sets || sets->radical == basis_) return false;
    if (!sets->has_no_generator && degree_of_ideal(basis_, order_) <= largest_degree_kept_dense) return false;
    points_ = points_of_sets(untraced_run_, std::move(*sets), order_);
    source_ = Source::sets;
    note_route(run_.context(), "radical from minimal polynomials");
    return true;
}

template <class Field>
std::optional<Parametrization<Field>> Parametrizer<Field>::with_generic_form() {
    // The result may be part of the output, so it must not depend on the caller's seed.
    base::Random random(0);
    LinearForm<Field> form(order_.variables());
    const auto next_form = [&]() -> const LinearForm<Field>& {
        for (ElementOf<Field>& coefficient : form) coefficient = run_.field().from_random_bits(random.next());
        return form;
    };
    std::optional<Parametrization<Field>> result = points_->through_ring(next_form());
    for (int i = 0; !result && i < generic_tries(points_->count()); ++i) {
        if (auto shape = points_->radical_shape(next_form()))
            result = {form, std::move(shape->modulus), std::move(shape->elements), {}};
    }
    return result;
}

/// The generic parametrisation has no factors if its form spans only the radical. No other form then does better.
template <class Field>
std::optional<Parametrization<Field>> Parametrizer<Field>::with_small_form(const Parametrization<Field>& generic) {
    const std::optional<LinearForm<Field>> form = timed(run_.context(), "separating form", [&] {
        return small_separating_form(run_.field(), generic.eliminant, generic.coordinates);
    });
    form_is_small_ = form.has_value();
    if (!generic.factors.empty()) {
        if (!form) return generic;
        if (std::optional<Parametrization<Field>> result = points_->through_ring(*form)) return result;
    }
    if (source_ != Source::sets) source_ = Source::reduced_algebra;
    return points_->through_radical(form.value_or(generic.form));
}

template <class Field>
std::optional<CountedPoints<Field>> Parametrizer<Field>::points_alone() {
    const double degree = degree_of_ideal(basis_, order_);
    if (degree < least_degree_for_points_alone || degree <= static_cast<double>(term_count(basis_)))
        return std::nullopt;
    // If the last variable separates, the dense route takes only the square of the degree for each chain.
    const double steps = std::min(steps_for_trial(degree, order_), degree * degree / 8 + degree * 1000);
    std::optional<CountedPoints<Field>> points = timed(run_.context(), "points", [&] {
        return points_by_roots(untraced_run_, basis_, order_, Allowance(steps, most_trial_bytes));
    });
    if (points) note_route(run_.context(), "roots of minimal polynomials");
    return points;
}

template <class Field>
std::optional<Parametrization<Field>> Parametrizer<Field>::search() {
    const double degree = degree_of_ideal(basis_, order_);
    const double trial_steps = steps_for_trial(degree, order_);
    // A dense basis is usually settled by its last variable, at less than the cost of the basis.
    const bool is_sparse = degree > static_cast<double>(term_count(basis_));
    const bool is_large = degree >= least_degree_to_take_apart;
    if (!(is_large && is_sparse && take_apart(trial_steps))) {
        points_ = points_of_ring(ring());
        LinearForm<Field> last_variable(order_.variables());
        if (!last_variable.empty()) last_variable.back() = 1;
        if (std::optional<Parametrization<Field>> result = points_->through_ring(last_variable)) {
            note_route(run_.context(), "shape position");
            return result;
        }
        if (is_large && !is_sparse) take_apart(trial_steps);
    }

    note_route(run_.context(), "search for a separating form");
    const std::optional<Parametrization<Field>> generic = with_generic_form();
    return generic ? with_small_form(*generic) : std::nullopt;
}

template <class Field>
std::optional<Parametrization<Field>> Parametrizer<Field>::from_source(Source source, const LinearForm<Field>& form) {
    switch (source) {
        case Source::radical_shape: {
            std::optional<Shape<Field>> shape = ring().shape(form);
            if (!shape) return std::nullopt;
            // This is the image of the rational result even if it has a multiple root modulo this prime.
            return {{form, shape->modulus, std::move(shape->elements), {{shape->modulus, 1}}}};
        }
        case Source::shape:
            return points_of_ring(ring())->through_ring(form);
        case Source::reduced_algebra:
            return points_of_ring(ring())->through_radical(form);
        case Source::projection: {
            Projection<Field> projection = ring().projection(form);
            return parametrization_of(run_.field(), form, projection.characteristic, std::move(projection.elements));
        }
        case Source::sets:
            return take_apart(HUGE_VAL) ? points_->through_radical(form) : std::nullopt;
    }
    return std::nullopt;
}

/// Multiplying by a form of several variables takes a full matrix. If the form is a new last variable, most rows of its
/// matrix are trivial, at the price of another Gröbner basis.
template <class Field>
std::optional<Parametrization<Field>> Parametrizer<Field>::with_form_as_variable(
    const PolynomialsOver<Field>& generators, Source source, const LinearForm<Field>& form) {
    const std::size_t variables = order_.variables();
    const PolynomialRing<Field> wider(run_.field(), MonomialOrder::grevlex(variables + 1));
    PolynomialsOver<Field> system = with_variables(generators, variable_range(0, 0, variables + 1));
    system.push_back(wider.variable(variables));
    for (std::size_t v = 0; v < variables; ++v)
        system.back() = wider.subtract(system.back(), wider.scale(wider.variable(v), form[v]));
    const PolynomialsOver<Field> basis = run_.groebner_basis(system, wider.order());

    LinearForm<Field> last_variable(variables + 1);
    last_variable.back() = 1;
    std::optional<Parametrization<Field>> result =
        Parametrizer(run_, basis, wider.order()).from_source(source, last_variable);
    if (!result) return result;
    result->form = form;
    result->coordinates.pop_back();
    return result;
}

template <class Field>
std::optional<Parametrization<Field>> Parametrizer<Field>::from_plan(const PolynomialsOver<Field>& generators,
                                                                     Source source, const LinearForm<Field>& form) {
    const auto degree = static_cast<double>(
        remembered(run_, [&] { return std::llround(std::min(degree_of_ideal(basis_, order_), 1e9)); }));
    const bool needs_full_matrix = std::ranges::count(form, 0) + 1 < std::ssize(form) && source != Source::sets &&
                                   source != Source::reduced_algebra;
    std::optional<Parametrization<Field>> result;
    const double steps = learning_per_replay * 2 * std::pow(degree, 3) / multiply_adds_per_step;
    if (needs_full_matrix && degree >= least_degree_for_new_variable &&
        ends_within(run_, steps, [&] { result = with_form_as_variable(generators, source, form); })) {
        note_route(run_.context(), "separating form as a variable");
        return result;
    }
    return from_source(source, form);
}

template <class Field>
Parametrization<Field> Parametrizer<Field>::rational_image(const PolynomialsOver<Field>& generators) {
    std::optional<Parametrization<Field>> result;
    // The Source, the number of points, and the coefficients of the form.
    const std::vector<std::int64_t> plan = run_.remember([&] {
        result = search();
        if (!result || !form_is_small_) throw UnluckyPrime("no small form separates the solutions");
        Source source = source_;
        if (source == Source::shape && result->factors.back().multiplicity == 1) source = Source::radical_shape;
        std::vector<std::int64_t> numbers{static_cast<std::int64_t>(source), std::ssize(result->eliminant) - 1};
        for (const auto& weight : result->form) numbers.push_back(linalg::to_integer(weight).get_si());
        return numbers;
    });
    if (result && !run_.is_learning()) return std::move(*result);

    // The search has stayed out of the trace, so a learning run too goes the way of the replays.
    points_.reset();
    ring_.reset();
    LinearForm<Field> form;
    for (const std::int64_t coefficient : std::span(plan).subspan(2)) form.push_back(run_.field().reduce(coefficient));
    const auto source = static_cast<Source>(plan[0]);
    std::optional<Parametrization<Field>> image;
    if (source == Source::reduced_algebra) {
        const bool projects = is_kept(run_, [&] {
            image = from_plan(generators, Source::projection, form);
            return !result || image == result;
        });
        if (!projects) {
            ring_.reset();
            image = from_source(source, form);
        }
    } else {
        image = from_plan(generators, source, form);
    }
    if (!image || std::ssize(image->eliminant) - 1 != plan[1]) throw UnluckyPrime("two solutions coincide");
    return std::move(*image);
}

STAIRCASE_CLASS_FOR_EACH_FIELD(Parametrizer);

}  // namespace staircase::engine
