// The ring has zero divisors, so an invertible matrix may offer no pivot. With a random matrix R on the left, R J is
// square and its leading minors are units, so Gauss-Jordan elimination needs no pivoting. The result is (R J)^-1 R.
#include "modular/newton/jacobian.hpp"

#include <array>
#include <utility>

#include "base/parallel.hpp"
#include "engine/univariate/euclid.hpp"
#include "engine/univariate/schoolbook.hpp"

namespace staircase::modular {

namespace {

using PolynomialRow = std::vector<PadicPolynomial>;

/// So many multiples by residues fit the spare bits of a coefficient.
constexpr std::size_t multiples_per_shortening = 256;

/// The sum of factor(i) * row[i], short.
template <class Factor>
PadicPolynomial combination(const Precision& precision, const PolynomialRow& row, const Factor& factor) {
    PadicPolynomial sum = precision.polynomial({});
    for (std::size_t i = 0; i < row.size(); ++i) {
        precision.add_multiple(sum, factor(i), row[i]);
        if ((i + 1) % multiples_per_shortening == 0) sum = precision.shortened(sum);
    }
    return precision.shortened(sum);
}

/// In place. False if a leading minor is no unit.
bool invert(const PadicRing& ring, std::vector<PolynomialRow>& matrix) {
    const Precision& precision = ring.precision();
    const std::size_t size = matrix.size();
    for (std::size_t k = 0; k < size; ++k) {
        const std::optional<PadicPolynomial> pivot = inverse_in(ring, matrix[k][k]);
        if (!pivot) return false;
        const PadicSpectrum scale = ring.transform(*pivot);
        matrix[k][k] = precision.polynomial({1});
        std::vector<PadicSpectrum> pivot_row(size);
        base::parallel_each(size, 1, [&](std::size_t j) {
            matrix[k][j] = ring.product(scale, ring.transform(matrix[k][j]));
            pivot_row[j] = ring.transform(matrix[k][j]);
        });
        base::parallel_each(size, 1, [&](std::size_t i) {
            if (i == k) return;
            const PadicSpectrum factor = ring.transform(std::exchange(matrix[i][k], precision.polynomial({})));
            for (std::size_t j = 0; j < size; ++j) {
                precision.add_multiple(matrix[i][j], -1, ring.product(factor, pivot_row[j]));
                matrix[i][j] = precision.shortened(matrix[i][j]);
            }
        });
    }
    return true;
}

}  // namespace

std::optional<PadicPolynomial> inverse_in(const PadicRing& ring, const PadicPolynomial& element) {
    const Precision& precision = ring.precision();
    const engine::PrimeField field(precision.format().prime);
    const auto residues = [&](const PadicPolynomial& polynomial) {
        engine::Univariate<engine::PrimeField> coefficients(precision.format().degree);
        for (std::size_t k = 0; k < coefficients.size(); ++k)
            coefficients[k] = field.reduce(precision.coefficient(polynomial, k));
        return coefficients;
    };
    auto modulus = residues(ring.tail());
    modulus.push_back(1);
    auto image = residues(element);
    engine::drop_leading_zeros(image);
    const auto bezout = engine::bezout_coefficients(field, image, modulus);
    if (!bezout) return std::nullopt;
    return precision.polynomial(engine::lift_coefficients(bezout->front()));
}

std::optional<PadicMatrix> inverse_jacobian(const Circuit& circuit, const PadicRing& ring,
                                            const std::vector<PadicSpectrum>& nodes, base::Random& random) {
    const Precision& precision = ring.precision();
    const std::size_t variables = circuit.variables();
    std::vector<std::vector<Integer>> mixing(variables, std::vector<Integer>(circuit.polynomials()));
    for (std::vector<Integer>& row : mixing) {
        for (Integer& entry : row) entry = random.below(precision.format().prime);
    }

    std::vector<PolynomialRow> square(variables);
    for (PolynomialRow& row : square) row.resize(variables);
    base::parallel_each(variables, 1, [&](std::size_t v) {
        PolynomialRow direction(variables);
        direction[v] = precision.polynomial({1});
        PolynomialRow column(circuit.polynomials());
        circuit.derivatives(ring, nodes, direction,
                            [&](std::size_t j, PadicPolynomial entry) { column[j] = std::move(entry); });
        for (std::size_t i = 0; i < variables; ++i)
            square[i][v] = combination(precision, column, [&](std::size_t j) { return mixing[i][j]; });
    });
    if (!invert(ring, square)) return std::nullopt;

    PadicMatrix inverse(variables);
    base::parallel_each(variables, 1, [&](std::size_t v) {
        for (std::size_t j = 0; j < circuit.polynomials(); ++j) {
            inverse[v].push_back(
                ring.transform(combination(precision, square[v], [&](std::size_t i) { return mixing[i][j]; })));
        }
    });
    return inverse;
}

}  // namespace staircase::modular
