#include "invocation.hpp"

namespace staircase::program {

namespace {

void run(Invocation& invocation) {
    const auto compute = invocation.has("--leading") ? leading_ideal : groebner_basis;
    invocation.answer(compute(invocation.read_ideal(), invocation.options()));
}

}  // namespace

Command gb_command() {
    return {.name = "gb",
            .summary = "the reduced Gröbner basis",
            .parameters = {file_parameter,
                           variables_parameter,
                           characteristic_parameter,
                           order_parameter,
                           {"--leading", "", "print only the leading monomials"},
                           exact_parameter,
                           selection_parameter},
            .example = "staircase gb examples/three-surfaces.ms --order lex",
            .run = run};
}

}  // namespace staircase::program
