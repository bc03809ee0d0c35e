// Doubles the precision until the result can be reconstructed.
#include "modular/newton/newton_lift.hpp"

#include <algorithm>
#include <atomic>
#include <bit>
#include <cmath>
#include <utility>

#include "base/parallel.hpp"
#include "base/resources.hpp"
#include "modular/lift/rational_reconstruction.hpp"
#include "modular/newton/padic_fractions.hpp"

namespace staircase::modular {

namespace {

// Only speed depends on these constants.

/// A system that needs more nodes is dense and of high degree, and its replays are cheaper.
constexpr std::size_t most_nodes = 2000;
/// What a digit costs for each product that is reduced, and for each term, in products of one digit. On the
/// standard families this predicts the time to within a third.
constexpr double products_per_digit = 13;
constexpr double products_per_term_and_digit = 0.43;
/// A step adds at least a tenth to the digits, since much of its cost does not depend on how many it adds.
constexpr double least_growth = 1.1;
/// A step takes so many times as long as the one before it.
constexpr double step_growth = 3;
/// A step that nothing is known for adds half.
constexpr double blind_growth = 1.5;
/// For the margin of the reconstruction, and because the numerators are a little longer than the eliminant.
constexpr double spare_bits = 128;
/// Once a third of the eliminant is known, its other coefficients grow at this share of their latest rate, or less: on
/// the standard families at 0.1 to 0.65 of it.
constexpr double remaining_slope = 0.68;

/// Most of it is the spectra of the nodes, for this precision and as much again for all the coarser ones.
bool has_memory_for_step(const Circuit& circuit, const PadicFormat& format, std::size_t digits) {
    const std::size_t spectra = 2 * circuit.nodes() + circuit.variables() + circuit.polynomials();
    const auto bytes = [&](std::size_t count, std::size_t precision) {
        return static_cast<double>(count * sizeof(double)) * static_cast<double>(format.primes_for(precision)) *
               static_cast<double>(format.transform().length());
    };
    return base::can_spare_memory(bytes(spectra, digits) + bytes(2 * circuit.variables() * circuit.polynomials(), 1));
}

/// The eliminant, and each variable times w' modulo w. Their denominators grow nearly as those of w do.
std::optional<std::vector<FractionList>> lists_of(const PadicPoints& points, const TopFractions& eliminant) {
    const PadicRing& ring = *points.ring;
    const PadicSpectrum derivative = ring.transform(ring.derivative_of_modulus());
    std::vector<FractionList> lists(1 + points.coordinates.size());
    std::atomic<bool> is_complete = true;
    base::parallel_each(points.coordinates.size(), 1, [&](std::size_t v) {
        if (!is_complete) return;
        const PadicPolynomial numerator = ring.product(derivative, ring.transform(points.coordinates[v]));
        TopFractions found = reconstruct_from_top(*points.precision, numerator, eliminant.growth);
        if (!found.is_complete()) is_complete = false;
        lists[1 + v] = std::move(found.list);
    });
    if (!is_complete) return std::nullopt;
    lists.front() = eliminant.list;
    lists.front().numerators.push_back(eliminant.list.denominator);
    return lists;
}

/// Guesses the digits that the result needs from how the top coefficients of the eliminant grow. If the eliminant is
/// known and the numerators are not, there is nothing to go by.
std::size_t next_digits(std::size_t digits, const TopFractions& eliminant, std::uint32_t prime) {
    const std::vector<std::size_t>& bits = eliminant.needed_bits;
    const std::size_t recent = bits.size() / 4;
    if (recent == 0) return 2 * digits;
    const double slope =
        static_cast<double>(bits.back() - bits[bits.size() - 1 - recent]) / static_cast<double>(recent);
    const auto missing = static_cast<double>(eliminant.growth.size() - bits.size());
    const double wanted =
        (static_cast<double>(bits.back()) + remaining_slope * slope * missing + spare_bits) / std::log2(prime);
    const auto known = static_cast<double>(digits);
    const double least = eliminant.is_complete() || wanted < known ? blind_growth : least_growth;
    return static_cast<std::size_t>(std::ceil(std::clamp(wanted, least * known, 2 * known)));
}

}  // namespace

NewtonLift::NewtonLift(Circuit circuit, const PadicFormat& format, const engine::PrimeField& field,
                       const ModularPoints& points)
    : circuit_(std::move(circuit)), format_(format), iteration_(circuit_, format, field, points) {}

std::unique_ptr<NewtonLift> NewtonLift::prepare(const engine::RationalPolynomials& system,
                                                const engine::PrimeField& field, const ModularPoints& points) {
    std::optional<Circuit> circuit = Circuit::of(system, points.form.size(), most_nodes);
    if (!circuit) return nullptr;
    // A derivative has two products for each term, and a row of the inverse Jacobian matrix one for each polynomial.
    const std::size_t weight_bits =
        std::max<std::size_t>(circuit->weight_bits() + 1, std::bit_width(circuit->polynomials()));
    const PadicFormat format{field.prime(), points.eliminant.size() - 1, weight_bits};
    if (format.degree < 2 || 2 * format.transform().main_length() > linalg::ResidueSystem::longest_transform ||
        !has_memory_for_step(*circuit, format, 1)) {
        return nullptr;
    }
    return std::unique_ptr<NewtonLift>(new NewtonLift(std::move(*circuit), format, field, points));
}

NewtonCost NewtonLift::cost() const {
    const PadicRing& ring = *iteration_.points().ring;
    double product = HUGE_VAL;
    for (int run = 0; run < 3; ++run) {
        const engine::Stopwatch stopwatch;
        const PadicSpectrum spectrum = ring.transform(ring.tail());
        ring.product(spectrum, spectrum);
        product = std::min(product, stopwatch.seconds());
    }
    const auto variables = static_cast<double>(circuit_.variables());
    const auto reduced = static_cast<double>(circuit_.nodes() + circuit_.polynomials()) - variables;
    // The inverse matrix is applied once for a digit, and the system about four times.
    const auto terms =
        static_cast<double>(circuit_.terms()) + variables * static_cast<double>(circuit_.polynomials()) / 4;
    return {product * variables * (variables * variables + reduced),
            product * (products_per_digit * reduced + products_per_term_and_digit * terms)};
}

std::optional<std::vector<FractionList>> NewtonLift::run(const engine::Context& context, const Permission& may_go_on) {
    base::Random random(context.seed);
    if (!timed(context, "Newton's method", [&] { return iteration_.invert_jacobian(random); })) return std::nullopt;
    double seconds = 0;
    for (std::size_t digits = 2;
         may_go_on(digits, step_growth * seconds) && has_memory_for_step(circuit_, format_, digits);) {
        const engine::Stopwatch stopwatch;
        timed(context, "Newton's method", [&] { iteration_.refine(digits); });
        seconds = stopwatch.seconds();

        const PadicPoints& points = iteration_.points();
        const TopFractions eliminant = timed(
            context, "reconstruction", [&] { return reconstruct_from_top(*points.precision, points.ring->tail()); });
        std::optional<std::vector<FractionList>> lists;
        if (eliminant.is_complete())
            lists = timed(context, "reconstruction", [&] { return lists_of(points, eliminant); });
        if (lists) return lists;
        digits = next_digits(digits, eliminant, format_.prime);
    }
    return std::nullopt;
}

}  // namespace staircase::modular
