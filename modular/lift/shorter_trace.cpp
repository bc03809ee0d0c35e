// The present trace predicts what a new one would cost. A new one is learned only if that promises a gain, and is used
// only if it keeps the promise and gives the same basis at the learning prime.
#include "modular/lift/shorter_trace.hpp"

#include <memory>
#include <utility>

#include "engine/poly/monomial_ideal.hpp"
#include "engine/poly/monomial_index.hpp"
#include "engine/poly/reduction.hpp"
#include "engine/routes/race.hpp"

namespace staircase::modular {

using engine::ModularPolynomials;
using engine::ModularRun;
using engine::MonomialList;

namespace {

// Only speed depends on these constants, which are estimates.

/// A new trace must promise replays that are so many times as fast.
constexpr double least_gain = 2;
/// Learning a trace costs about as much as so many of its replays.
constexpr double replays_per_learning = 6;
/// A replay of fewer steps takes under a tenth of a millisecond, and is not worth shortening.
constexpr double fewest_steps = 1e4;
/// After a try, the next waits until the primes are so many times as many.
constexpr std::size_t wait_after_success = 2;
constexpr std::size_t wait_after_failure = 8;

/// What it costs to reduce a member modulo a prime and to load it.
double steps_to_reduce(const std::vector<Rational>& coefficients) {
    const auto limbs = static_cast<double>(mpz_size(coefficients.back().get_num_mpz_t()));
    return static_cast<double>(coefficients.size()) * (2 + limbs / 8);
}

}  // namespace

const ModularPolynomials& TraceShortener::model() const {
    return std::get<ModularPolynomials>(shape_.model().parts().front());
}

/// The basis from the generators and the finished members, which are cleared of denominators. F4 stops once it has the
/// model's leading monomials, since the pairs that are then left have reduced to zero before. A run that
/// passes `most_steps` gives an empty image.
ModularFunction<ModularImage> TraceShortener::function_from(const CheckedResult& result, double most_steps) const {
    const auto members = std::make_shared<engine::RationalPolynomials>();
    for (const std::size_t row : result.finished_rows()) {
        const FractionList whole = over_common_denominator(result.coefficients(row));
        members->push_back(
            {model()[row].table(), model()[row].indices(), {whole.numerators.begin(), whole.numerators.end()}});
    }
    const engine::MonomialIndex wanted(engine::leading_monomials(model(), order_.variables()));
    const auto has_all_leads = [wanted](const MonomialList& leads, std::uint64_t /*degree*/) {
        std::size_t found = 0;
        for (std::size_t i = 0; i < leads.size(); ++i)
            found += wanted.find(leads[i]) != engine::MonomialIndex::absent ? 1U : 0U;
        return found == wanted.size();
    };
    return [this, members, most_steps, hints = engine::BasisHints{.is_complete = has_all_leads}](ModularRun& run) {
        ModularPolynomials generators = input_.modulo(run.field());
        for (const auto& member : *members) generators.push_back(engine::image_modulo(run.field(), member));
        ModularImage image;
        engine::ends_within(run, most_steps,
                            [&] { image.put_polynomials(run.groebner_basis(generators, order_, hints)); });
        return image;
    };
}

void TraceShortener::consider(const CheckedResult& result, std::size_t primes, ImageSource& source) {
    const double steps = input_steps_ + source.trace().steps_after({});
    if (primes < next_try_ || steps < fewest_steps) return;
    double input_steps = 0;
    for (const std::size_t row : result.finished_rows()) input_steps += steps_to_reduce(result.coefficients(row));
    const double promised = input_steps + source.trace().steps_after(result.finished_rows());
    // The lift is taken to need as many primes again.
    const double saving = static_cast<double>(primes) * (steps - promised);
    if (least_gain * promised > steps || saving < replays_per_learning * promised) return;

    engine::Context quiet = context_;
    quiet.observer = nullptr;
    quiet.checkpoint = nullptr;
    engine::Trace trace;
    ModularFunction<ModularImage> function = function_from(result, replays_per_learning * steps);
    const std::optional<ModularImage> image = timed(context_, "shorter trace", [&] {
        return image_if_lucky(function, ModularRun::learning(ModularRun(shape_.learning_prime(), quiet), trace));
    });
    const bool is_better =
        image && image->parts() == shape_.model().parts() && input_steps + trace.steps_after({}) < steps;
    next_try_ = primes * (is_better ? wait_after_success : wait_after_failure);
    if (!is_better) return;
    note_route(context_, "replays from finished members");
    input_steps_ = input_steps;
    source.continue_with(std::move(function), std::move(trace));
}

}  // namespace staircase::modular
