#include "invocation.hpp"

namespace staircase::program {

namespace {

void run(Invocation& invocation) {
    const SolveOptions wanted{.real = invocation.has("--real"),
                              .digits = invocation.whole_number("--digits", 1).value_or(SolveOptions().digits),
                              .parametrization = invocation.has("--parametrization")};
    invocation.answer(solve(invocation.read_ideal(), wanted, invocation.options()));
}

}  // namespace

Command solve_command() {
    return {.name = "solve",
            .summary = "all solutions, with multiplicities and guaranteed digits",
            .parameters = {file_parameter,
                           variables_parameter,
                           characteristic_parameter,
                           {"--real", "", "list only the real solutions, which is much faster"},
                           {"--digits", "N", "significant digits of each coordinate (default 15)"},
                           {"--parametrization", "", "also print the rational univariate representation"}},
            .example = "staircase solve examples/three-surfaces.ms --digits 30",
            .run = run};
}

}  // namespace staircase::program
