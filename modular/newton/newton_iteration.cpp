// A step has two parts. Newton's correction makes the coordinates a solution to twice the digits, in the old ring. The
// form then has the value T + shift there, so a change of the variable T, to first order, makes it T again.
#include "modular/newton/newton_iteration.hpp"

#include <array>
#include <utility>

#include "base/parallel.hpp"
#include "engine/univariate/schoolbook.hpp"

namespace staircase::modular {

namespace {

template <class Make>
std::vector<PadicPolynomial> make_each(std::size_t count, const Make& make) {
    std::vector<PadicPolynomial> polynomials(count);
    base::parallel_each(count, 1, [&](std::size_t i) { polynomials[i] = make(i); });
    return polynomials;
}

}  // namespace

NewtonIteration::NewtonIteration(const Circuit& circuit, const PadicFormat& format, const engine::PrimeField& field,
                                 const ModularPoints& points)
    : circuit_(circuit), form_(points.form), system_(field.instructions(), 2 * format.transform().main_length()) {
    PadicPoints& first = levels_.emplace_back(Level{{std::make_unique<Precision>(format, system_)}}).points;
    first.ring.emplace(*first.precision, field, points.eliminant);
    // `invert_jacobian` divides these by w'.
    for (const auto& numerator : points.numerators)
        first.coordinates.push_back(first.precision->polynomial(engine::lift_coefficients(numerator)));
}

bool NewtonIteration::invert_jacobian(base::Random& random) {
    Level& first = levels_.front();
    const PadicRing& ring = *first.points.ring;
    const std::optional<PadicPolynomial> divisor = inverse_in(ring, ring.derivative_of_modulus());
    if (!divisor) return false;
    const PadicSpectrum factor = ring.transform(*divisor);
    for (PadicPolynomial& x : first.points.coordinates) x = ring.product(ring.transform(x), factor);
    std::optional<PadicMatrix> inverse = inverse_jacobian(circuit_, ring, nodes_of(first), random);
    if (inverse) inverse_ = std::move(*inverse);
    return inverse.has_value();
}

/// The values of the system at the last points, divided by their modulus.
auto NewtonIteration::residuals(const Precision& finer) const -> Vector {
    const PadicPoints& points = levels_.back().points;
    const PadicRing ring(finer, *points.ring, finer.raised(points.ring->tail()));
    const std::vector<PadicSpectrum> nodes =
        circuit_.node_values(ring, [&](std::size_t v) { return ring.transform(finer.raised(points.coordinates[v])); });
    return make_each(circuit_.polynomials(),
                     [&](std::size_t j) { return finer.high_digits(circuit_.value(j, ring, nodes)); });
}

const std::vector<PadicSpectrum>& NewtonIteration::nodes_of(Level& level) const {
    const PadicRing& ring = *level.points.ring;
    if (level.nodes.empty())
        level.nodes =
            circuit_.node_values(ring, [&](std::size_t v) { return ring.transform(level.points.coordinates[v]); });
    return level.nodes;
}

/// The short vector that the Jacobian matrix takes to the right side, to so many of the level's digits. The digits of
/// the level below are found first, and what they leave of the right side gives the others. So the matrix is inverted
/// only modulo p, which saves a factor of the number of variables.
auto NewtonIteration::solve(std::size_t level, Vector right_side, std::size_t digits) -> Vector {
    const PadicPoints& points = levels_[level].points;
    const Precision& precision = *points.precision;
    const PadicRing& ring = *points.ring;
    if (level == 0) {
        std::vector<PadicSpectrum> spectra(right_side.size());
        base::parallel_each(spectra.size(), 1,
                            [&](std::size_t j) { spectra[j] = ring.transform(precision.shortened(right_side[j])); });
        return make_each(inverse_.size(), [&](std::size_t v) {
            std::array sum{ScaledProducts{1, {}, {}}};
            for (const PadicSpectrum& entry : inverse_[v]) sum[0].left.push_back(&entry);
            for (const PadicSpectrum& entry : spectra) sum[0].right.push_back(&entry);
            return ring.sum_of_products(sum);
        });
    }

    const std::size_t low = levels_[level - 1].points.precision->digits();
    Vector solution =
        solve(level - 1, make_each(right_side.size(), [&](std::size_t j) { return precision.lowered(right_side[j]); }),
              std::min(digits, low));
    solution = make_each(solution.size(), [&](std::size_t v) { return precision.raised(solution[v]); });
    if (digits <= low) return solution;

    // The peak of the memory is here, on the last level. Its nodes and the next ones take more than all the others, and
    // are seldom used.
    const bool is_last = level + 1 == levels_.size();
    if (is_last) levels_[level - 1].nodes.clear();
    circuit_.derivatives(ring, nodes_of(levels_[level]), solution, [&](std::size_t j, const PadicPolynomial& reached) {
        precision.add_multiple(right_side[j], -1, reached);
        right_side[j] = precision.high_digits(right_side[j]);
    });
    if (is_last) levels_[level].nodes.clear();
    const Vector upper = solve(level - 1, std::move(right_side), digits - low);
    base::parallel_each(solution.size(), 1,
                        [&](std::size_t v) { precision.add_high_digits(solution[v], 1, upper[v]); });
    return solution;
}

void NewtonIteration::refine(std::size_t digits) {
    const PadicPoints& old = levels_.back().points;
    const Precision& coarser = *old.precision;
    PadicPoints next{std::make_unique<Precision>(coarser, digits)};
    const Precision& finer = *next.precision;
    const std::size_t variables = form_.size();

    Vector correction = solve(levels_.size() - 1, residuals(finer), digits - coarser.digits());
    Vector& x = next.coordinates = make_each(variables, [&](std::size_t v) {
        PadicPolynomial coordinate = finer.raised(old.coordinates[v]);
        finer.add_high_digits(coordinate, -1, std::exchange(correction[v], {}));
        return coordinate;
    });

    PadicPolynomial excess = finer.polynomial({0, -1});
    for (std::size_t v = 0; v < variables; ++v) finer.add_multiple(excess, form_[v], x[v]);
    const PadicSpectrum shift = old.ring->transform(coarser.shortened(finer.high_digits(finer.shortened(excess))));
    const auto substitute = [&](PadicPolynomial& polynomial, const PadicPolynomial& derivative) {
        finer.add_high_digits(polynomial, -1, old.ring->product(shift, old.ring->transform(derivative)));
    };
    base::parallel_each(variables, 1, [&](std::size_t v) { substitute(x[v], coarser.derivative(old.coordinates[v])); });
    PadicPolynomial tail = finer.raised(old.ring->tail());
    substitute(tail, old.ring->derivative_of_modulus());
    next.ring.emplace(finer, *old.ring, std::move(tail));
    levels_.push_back({std::move(next)});
}

}  // namespace staircase::modular
