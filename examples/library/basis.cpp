#include <iostream>
#include <staircase/staircase.hpp>

int main() {
    const auto ideal = staircase::Ideal::parse("x^2 + y^2 = 4, x*y = 1");
    std::cout << staircase::groebner_basis(ideal, {.order = staircase::Order::lex()});
}

// > x,y
// > 0
// > y^4-4*y^2+1,
// > x+y^3-4*y
