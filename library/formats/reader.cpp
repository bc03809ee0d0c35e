#include "library/formats/reader.hpp"

#include <optional>
#include <utility>

#include "engine/poly/reduction.hpp"
#include "library/formats/expression.hpp"

namespace staircase::library {

namespace {

std::uint32_t choose_characteristic(const InputOptions& options, const std::optional<Header>& header,
                                    const Source& source) {
    if (!options.characteristic.empty()) return parse_characteristic(options.characteristic);
    if (!header) return 0;
    try {
        return parse_characteristic(header->characteristic);
    } catch (const InputError& error) {
        source.fail(header->characteristic, error.what(), "write 0 for the rationals, or a prime such as 1073741827");
    }
}

Variables choose_variables(const InputOptions& options, const std::optional<Header>& header, const Tokens& body) {
    if (!options.variables.empty()) return Variables::given(options.variables);
    return header ? Variables::declared(header->variables, body.source()) : Variables::inferred(body);
}

/// `open` is the bracket that the list began with, if any.
void take_end_of_list(Tokens& tokens, const std::optional<Token>& open) {
    if (open) {
        const std::string_view close = open->text == "[" ? "]" : "}";
        if (tokens.take().text != close) {
            tokens.source().fail(open->text, "this bracket is not closed", "end the list with " + in_quotes(close));
        }
        if (tokens.next().is_separator()) tokens.take();
    }
    if (!tokens.at(Symbol::end)) {
        tokens.source().fail(tokens.next().text, "unexpected " + in_quotes(tokens.next().text),
                             "one pair of brackets may wrap the whole list; group with ( )");
    }
}

/// Each polynomial is reduced as soon as it is read, so a large modular system is never held as rationals.
void append(System& system, engine::RationalPolynomial polynomial) {
    if (auto* modular = std::get_if<engine::ModularPolynomials>(&system.polynomials)) {
        modular->push_back(engine::image_modulo(engine::PrimeField(system.characteristic), polynomial));
    } else {
        std::get<engine::RationalPolynomials>(system.polynomials).push_back(std::move(polynomial));
    }
}

}  // namespace

System read_system(const Source& source, const InputOptions& options) {
    Tokens tokens(source);
    const std::optional<Header> header = take_header(tokens);
    const Token first = tokens.next();
    if (tokens.at(Symbol::end)) {
        source.fail(first.text, header ? "no polynomials follow the header" : "the input has no polynomials",
                    "write equations such as x^2 + y^2 = 4; the zero ideal is 0");
    }
    const std::uint32_t characteristic = choose_characteristic(options, header, source);
    const Variables variables = choose_variables(options, header, tokens);
    const std::optional<Token> open = tokens.skip(Symbol::open_list) ? std::optional(first) : std::nullopt;
    const Layout layout(tokens, header.has_value(), open.has_value());

    System system = system_of(variables.names(), characteristic, {});
    ExpressionReader reader(tokens, layout, variables, characteristic);
    while (!tokens.at(Symbol::end) && !tokens.at(Symbol::close_list)) {
        append(system, reader.take_equation());
        layout.take_separator(tokens);
    }
    take_end_of_list(tokens, open);
    if (variables.size() == 0) {
        source.fail(first.text, "the system has no variables", "name them in a header or with --vars");
    }
    return system;
}

}  // namespace staircase::library
