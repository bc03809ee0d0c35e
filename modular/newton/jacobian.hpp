// The inverse of a system's Jacobian matrix at all its solutions at once, modulo the prime.
#pragma once

#include <optional>
#include <vector>

#include "base/random.hpp"
#include "modular/newton/circuit.hpp"

namespace staircase::modular {

/// Row by row.
using PadicMatrix = std::vector<std::vector<PadicSpectrum>>;

/// The inverse of a short polynomial in a ring of one digit, if it has one.
std::optional<PadicPolynomial> inverse_in(const PadicRing& ring, const PadicPolynomial& element);

/// A left inverse of the Jacobian matrix at the point of these nodes, in a ring of one digit. It has a row for each
/// variable and a column for each polynomial. There is none if a solution is not simple, and with a probability of
/// about variables * D / p if all are.
std::optional<PadicMatrix> inverse_jacobian(const Circuit& circuit, const PadicRing& ring,
                                            const std::vector<PadicSpectrum>& nodes, base::Random& random);

}  // namespace staircase::modular
