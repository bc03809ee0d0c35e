#include "engine/operations/membership.hpp"

#include "engine/operations/elimination.hpp"
#include "engine/poly/ring.hpp"
#include "engine/poly/variables.hpp"

namespace staircase::engine {

bool is_in_radical(ModularRun& run, const ModularPolynomial& f, const ModularPolynomials& basis,
                   std::size_t variables) {
    const ModularPolynomials outside =
        run.groebner_basis(with_inverse(run.field(), basis, f, variables), MonomialOrder::grevlex(variables + 1));
    return degree_of(outside.front()) == 0;
}

/// Squares until zero, then assembles from the squares the greatest power that is not zero.
Exponent least_power(ModularRun& run, const ModularPolynomial& f, const ModularPolynomials& basis,
                     std::size_t variables) {
    const ModularRing ring(run.field(), MonomialOrder::grevlex(variables));
    const auto reduced_product = [&](const ModularPolynomial& a, const ModularPolynomial& b) {
        return run.normal_forms({ring.multiply(a, b)}, basis, ring.order()).front();
    };
    ModularPolynomial power = ring.constant(1);
    ModularPolynomials squares{reduced_product(power, ring.sorted(f))};
    while (!squares.back().is_zero()) {
        checked_exponent(std::uint64_t{1} << (squares.size() - 1));
        squares.push_back(reduced_product(squares.back(), squares.back()));
    }
    std::uint64_t exponent = 0;
    for (std::size_t bit = squares.size() - 1; bit-- > 0;) {
        ModularPolynomial higher = reduced_product(power, squares[bit]);
        if (higher.is_zero()) continue;
        power = std::move(higher);
        exponent += std::uint64_t{1} << bit;
    }
    return checked_exponent(exponent + 1);
}

}  // namespace staircase::engine
