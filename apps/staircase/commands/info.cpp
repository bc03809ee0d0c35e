#include "invocation.hpp"

namespace staircase::program {

Command info_command() {
    return {
        .name = "info",
        .summary = "dimension, degree, independent variables, Hilbert series and polynomial",
        .parameters = {file_parameter, variables_parameter, characteristic_parameter, certify_parameter},
        .example = "staircase info examples/three-surfaces.ms",
        .run = [](Invocation& invocation) { invocation.answer(info(invocation.read_ideal(), invocation.options())); }};
}

}  // namespace staircase::program
