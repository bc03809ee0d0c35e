#include <sstream>

#include "invocation.hpp"

namespace staircase::program {

namespace {

constexpr Parameter first_parameter{"A", "", "a system, or - for standard input"};
constexpr Parameter second_parameter{"B", "", "another, with the same variables and characteristic"};

/// Those that every command here has come after its own.
std::vector<Parameter> with_basis_parameters(std::vector<Parameter> own) {
    for (const Parameter& parameter :
         {variables_parameter, characteristic_parameter, order_parameter, certify_parameter}) {
        own.push_back(parameter);
    }
    return own;
}

/// The same for a command that also takes extensions and parameters.
std::vector<Parameter> with_field_parameters(std::vector<Parameter> own) {
    own = with_basis_parameters(std::move(own));
    own.insert(own.end(), {extension_parameter, parameters_parameter});
    return own;
}

/// Those of A and B.
std::vector<Ideal> read_operands(Invocation& invocation) {
    std::vector<Ideal> ideals;
    for (const std::string_view name : {"A", "B"}) {
        for (const std::string& file : invocation.values(name)) {
            ideals.push_back(invocation.read<Ideal>(file, invocation.input_options()));
        }
    }
    return ideals;
}

template <Basis (&operation)(const Ideal&, const Ideal&, const Options&)>
void run_on_two(Invocation& invocation) {
    const std::vector<Ideal> ideals = read_operands(invocation);
    invocation.answer(operation(ideals.at(0), ideals.at(1), invocation.options()));
}

void log_extension(const Ideal& ideal, const std::vector<std::string>& dropped, const Options& options) {
    Options silent = options;
    silent.log = nullptr;
    silent.certify = false;
    const Ideal coefficients = extension_coefficients(ideal, dropped, silent);
    if (coefficients.size() == 0) return options.log("every partial solution extends");
    options.log(std::string("a partial solution can fail to extend only where ") +
                (dropped.size() == 1 ? "all of these leading coefficients vanish:"
                                     : "one of these leading coefficients vanishes:"));
    std::stringstream text;
    text << coefficients;
    constexpr int header_lines = 2;
    std::string line;
    for (int number = 0; std::getline(text, line); ++number) {
        if (number >= header_lines) options.log("  " + line);
    }
}

void run_eliminate(Invocation& invocation) {
    const std::vector<std::string> dropped = invocation.names("--drop");
    if (dropped.empty()) throw InputError("--drop is required\nhint: name the variables, as in --drop x,y");
    const Ideal ideal = invocation.read_ideal();
    const Basis basis = eliminate(ideal, dropped, invocation.options());
    const bool is_plain = ideal.extension().empty() && ideal.parameters().empty();
    if (invocation.options().log && is_plain) log_extension(ideal, dropped, invocation.options());
    invocation.answer(basis);
}

void run_implicitize(Invocation& invocation) {
    const auto map = invocation.read<RationalMap>(invocation.positional("FILE"), invocation.input_options());
    invocation.answer(implicitize(map, invocation.options()));
}

}  // namespace

Command eliminate_command() {
    return {.name = "eliminate",
            .summary = "the consequences of the equations that lack some variables",
            .parameters = with_field_parameters(
                {file_parameter, {"--drop", "x,y", "the variables to eliminate; --order is on the others", true}}),
            .example = "staircase eliminate examples/elimination.ms --drop x -v",
            .run = run_eliminate};
}

Command intersect_command() {
    return {.name = "intersect",
            .summary = "the intersection of ideals: the union of their solutions",
            .parameters = with_field_parameters(
                {first_parameter, {"B", "", "others, with the same variables and characteristic", true}}),
            .example = "staircase intersect examples/plane.ms examples/line.ms",
            .run = [](Invocation& invocation) {
                invocation.answer(intersect(read_operands(invocation), invocation.options()));
            }};
}

Command colon_command() {
    return {.name = "colon",
            .summary = "the ideal quotient A : B",
            .parameters = with_field_parameters({first_parameter, second_parameter}),
            .example = "staircase colon examples/double-plane.ms examples/plane.ms",
            .run = run_on_two<colon>};
}

Command saturate_command() {
    return {.name = "saturate",
            .summary = "the saturation of A by B: A without its components among the solutions of B",
            .parameters = with_field_parameters({first_parameter, second_parameter}),
            .example = "staircase saturate examples/double-plane.ms examples/plane.ms",
            .run = run_on_two<saturate>};
}

Command implicitize_command() {
    return {
        .name = "implicitize",
        .summary = "the equations of the image of a polynomial or rational map",
        .parameters = with_basis_parameters({{"FILE", "", "lines such as x = 2*t/(1+t^2), or - for standard input"}}),
        .example = "staircase implicitize examples/circle.map",
        .run = run_implicitize};
}

}  // namespace staircase::program
