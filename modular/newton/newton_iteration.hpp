// Newton's method on all the solutions of a system at once, in the p-adic numbers. This is the global Newton iteration
// of Giusti, Lecerf and Salvy, "A Gröbner free alternative for polynomial system solving", 2001.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <memory>
#include <optional>
#include <vector>

#include "modular/newton/circuit.hpp"
#include "modular/newton/jacobian.hpp"

namespace staircase::modular {

/// The solutions of a system modulo a prime, one for each root T of the monic eliminant w.
struct ModularPoints {
    /// T is the sum of form[i] times variable i. The absolute values have a sum below 2^38.
    std::vector<std::int64_t> form;
    engine::Univariate<engine::PrimeField> eliminant;
    /// Each variable times w', modulo w.
    std::vector<engine::Univariate<engine::PrimeField>> numerators;
};

/// The solutions to some precision: w, and each variable as a polynomial modulo w.
struct PadicPoints {
    std::unique_ptr<Precision> precision;
    std::optional<PadicRing> ring{};
    std::vector<PadicPolynomial> coordinates{};
};

class NewtonIteration {
public:
    /// The circuit outlives this. The eliminant has the format's degree.
    NewtonIteration(const Circuit& circuit, const PadicFormat& format, const engine::PrimeField& field,
                    const ModularPoints& points);

    /// Comes before the first step. False if the solutions are not simple, or by bad luck.
    bool invert_jacobian(base::Random& random);

    /// They start with one digit.
    const PadicPoints& points() const { return levels_.back().points; }
    /// Takes the points to more digits, but at most twice as many.
    void refine(std::size_t digits);

private:
    /// The points after some step. They stay right as more digits are found, so they also serve the later steps.
    struct Level {
        PadicPoints points;
        /// Of the circuit. They are found when they are first needed.
        std::vector<PadicSpectrum> nodes{};
    };
    using Vector = std::vector<PadicPolynomial>;

    Vector residuals(const Precision& finer) const;
    const std::vector<PadicSpectrum>& nodes_of(Level& level) const;
    Vector solve(std::size_t level, Vector right_side, std::size_t digits);

    const Circuit& circuit_;
    std::vector<std::int64_t> form_;
    linalg::ResidueSystem system_;
    std::deque<Level> levels_;
    PadicMatrix inverse_;
};

}  // namespace staircase::modular
