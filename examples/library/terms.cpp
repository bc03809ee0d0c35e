// Builds a system from terms, and reads its basis as terms.

#include <iostream>
#include <staircase/staircase.hpp>

int main() {
    using staircase::Number, staircase::Terms;

    const Terms circle{{1, {2, 0}}, {1, {0, 2}}, {-1, {0, 0}}};        // x^2 + y^2 - 1
    const Terms line{{1, {1, 0}}, {Number::fraction(-1, 3), {0, 1}}};  // x - y/3

    for (const char* characteristic : {"0", "7"}) {
        const auto basis = staircase::groebner_basis(staircase::make_ideal({"x", "y"}, {circle, line}, characteristic));
        for (std::size_t i = 0; i < basis.size(); ++i) {
            std::cout << "characteristic " << characteristic << ':';
            for (const auto& [coefficient, exponents] : staircase::terms(basis, i)) {
                std::cout << ' ' << coefficient << " (" << exponents[0] << ',' << exponents[1] << ')';
            }
            std::cout << '\n';
        }
    }
}

// > characteristic 0: 1 (1,0) -1/3 (0,1)
// > characteristic 0: 1 (0,2) -9/10 (0,0)
// > characteristic 7: 1 (1,0) 2 (0,1)
// > characteristic 7: 1 (0,2) -3 (0,0)
