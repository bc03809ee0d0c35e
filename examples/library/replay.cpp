// Learns from one system, and solves others of its shape faster.

#include <iostream>
#include <staircase/staircase.hpp>

/// Where the circle x^2 + y^2 = r meets the hyperbola x*y + a*x = b.
staircase::Ideal meeting(int r, int a, int b) {
    const staircase::Terms circle{{1, {2, 0}}, {1, {0, 2}}, {-r, {0, 0}}};
    const staircase::Terms hyperbola{{1, {1, 1}}, {a, {1, 0}}, {-b, {0, 0}}};
    return staircase::make_ideal({"x", "y"}, {circle, hyperbola}, "1000003");
}

int main() {
    const staircase::Trace trace = staircase::learn(meeting(17, 5, 3));

    for (const staircase::Ideal& system : {meeting(25, 1, 15), meeting(5, 2, 6)}) {
        const auto set = staircase::solve(system, {}, {.trace = &trace});
        std::cout << set.degree() << " solutions; the trace fits: " << trace.fits(system) << '\n';
    }

    // A system of another shape is computed afresh.
    const auto other = staircase::Ideal::parse("x^3 = 1, y^2 = x");
    std::cout << staircase::solve(other, {}, {.trace = &trace}).degree();
    std::cout << " solutions; the trace fits: " << trace.fits(other) << '\n';
}

// > 4 solutions; the trace fits: 1
// > 4 solutions; the trace fits: 1
// > 6 solutions; the trace fits: 0
