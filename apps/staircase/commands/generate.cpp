#include "invocation.hpp"

namespace staircase::program {

namespace {

void run_generate(Invocation& invocation) {
    invocation.answer_exact(generate(invocation.positional("FAMILY"), invocation.whole_number("N", 1).value(),
                                     invocation.value("--char").value_or("0")));
}

}  // namespace

Command generate_command() {
    return {.name = "generate",
            .summary = "a standard test system",
            .parameters = {{.names = "FAMILY",
                            .value_name = "",
                            .help = "cyclic, katsura, eco, noon, reimer or quadrics",
                            .choices = "cyclic katsura eco noon reimer quadrics"},
                           {"N", "", "the number of variables"},
                           field_parameter},
            .example = "staircase generate katsura 8 --char 65521 | staircase gb -",
            .run = run_generate};
}

}  // namespace staircase::program
