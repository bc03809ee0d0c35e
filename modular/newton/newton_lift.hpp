// From the simple solutions of a system modulo one prime to their parametrisation over Q, by Newton's method. A digit
// then costs a few products of polynomials, where a further prime costs a Gröbner basis and a change of order.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "engine/context.hpp"
#include "modular/lift/fraction_list.hpp"
#include "modular/newton/newton_iteration.hpp"

namespace staircase::modular {

/// Estimates of the time on one thread.
struct NewtonCost {
    double seconds_to_start = 0;
    double seconds_per_digit = 0;
};

class NewtonLift {
public:
    /// Says whether to go on to so many digits, at an estimated cost of so many seconds by the clock.
    using Permission = std::function<bool(std::size_t digits, double seconds)>;

    /// Null if the method is out of the question: for one solution, or if it would take too much memory.
    static std::unique_ptr<NewtonLift> prepare(const engine::RationalPolynomials& system,
                                               const engine::PrimeField& field, const ModularPoints& points);

    /// From the time that one product takes on this machine.
    NewtonCost cost() const;

    /// The eliminant and the numerators over Q, each with as many coefficients as its degree may need. They are
    /// believed as any rational reconstruction is, and need a check. Nothing if permission or memory is lacking, or if
    /// the solutions are not simple. If the prime is unlucky, only the first two end it. Call this once.
    std::optional<std::vector<FractionList>> run(const engine::Context& context, const Permission& may_go_on);

private:
    NewtonLift(Circuit circuit, const PadicFormat& format, const engine::PrimeField& field,
               const ModularPoints& points);

    Circuit circuit_;
    PadicFormat format_;
    NewtonIteration iteration_;
};

}  // namespace staircase::modular
