// A polynomial system as a straight-line program. A product in the quotient ring costs little until it is reduced, so
// the program has few products that must be: some monomials, and then each polynomial as one sum of products of those.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "engine/poly/polynomial.hpp"
#include "modular/newton/padic_ring.hpp"

namespace staircase::modular {

/// Its *nodes* are monomials: first 1, then the variables, and then products of two earlier nodes.
class Circuit {
public:
    using Pair = std::array<std::uint32_t, 2>;
    /// The terms of a polynomial that have one coefficient, each as the product of two nodes.
    struct Terms {
        Integer coefficient;
        std::vector<Pair> products;
    };

    /// For the polynomials that are not zero, cleared of denominators. Nothing if it would take too many nodes.
    static std::optional<Circuit> of(const engine::RationalPolynomials& polynomials, std::size_t variables,
                                     std::size_t most_nodes);

    std::size_t variables() const { return variables_; }
    std::size_t nodes() const { return 1 + variables_ + products_.size(); }
    std::size_t polynomials() const { return polynomials_.size(); }
    std::size_t terms() const;
    /// Of the greatest sum of the absolute values of a polynomial's coefficients.
    std::size_t weight_bits() const;

    /// All the nodes, from the value of each variable.
    std::vector<PadicSpectrum> node_values(const PadicRing& ring,
                                           const std::function<PadicSpectrum(std::size_t)>& variable) const;
    PadicPolynomial value(std::size_t polynomial, const PadicRing& ring, const std::vector<PadicSpectrum>& nodes) const;
    /// The Jacobian matrix at the point of these nodes, times a vector of short polynomials. An empty one stands for
    /// zero. This is the forward mode of automatic differentiation.
    /// Each entry goes to `consume` with its number, on any thread.
    void derivatives(const PadicRing& ring, const std::vector<PadicSpectrum>& nodes,
                     const std::vector<PadicPolynomial>& direction,
                     const std::function<void(std::size_t, PadicPolynomial)>& consume) const;

private:
    class Builder;

    std::size_t variables_ = 0;
    /// The factors of each node after the variables.
    std::vector<Pair> products_;
    /// Those nodes, in lists of which each needs only the lists before it.
    std::vector<std::vector<std::uint32_t>> layers_;
    std::vector<std::vector<Terms>> polynomials_;
};

}  // namespace staircase::modular
