#include "library/fields/field_text.hpp"

#include <fmt/format.h>

#include <utility>

#include "library/fields/coefficient_field.hpp"
#include "library/formats/term_text.hpp"
#include "library/formats/writer.hpp"

namespace staircase::library {

using engine::Rational;
using engine::RationalPolynomial;

namespace {

/// With its sign, and so that a product can follow it.
std::string coefficient_text(const std::vector<std::string>& names, const StoredTerm& term) {
    const bool is_negative = term.numerator.leading_coefficient() < 0;
    const auto negate = [](const Rational& c) -> Rational { return -c; };
    std::string text =
        polynomial_text(names, is_negative ? term.numerator.map_coefficients<Rational>(negate) : term.numerator);
    if (term.numerator.size() > 1) text = fmt::format("({})", text);
    if (!term.denominator.is_zero()) {
        const std::string below = polynomial_text(names, term.denominator);
        text +=
            below.find_first_of("+-*") == std::string::npos ? fmt::format("/{}", below) : fmt::format("/({})", below);
    }
    return fmt::format("{}{}", is_negative ? '-' : '+', text);
}

std::string term_text(const std::vector<std::string>& names, const MonomialSpeller& speller, const StoredTerm& term) {
    if (engine::total_degree(term.monomial) == 0 && term.denominator.is_zero()) {
        return fmt::format("{}{}", term.numerator.leading_coefficient() < 0 ? "" : "+",
                           polynomial_text(names, term.numerator));
    }
    TextBuffer monomial;
    speller.append(monomial, term.monomial);
    std::string text = coefficient_text(names, term).append(monomial.text());
    constexpr std::string_view unit = "1*";
    if (text.compare(1, unit.size(), unit) == 0) text.erase(1, unit.size());
    return text;
}

}  // namespace

std::string extension_text(const System& system) {
    if (!system.field || !system.field->is_extension()) return {};
    return polynomial_text(system.field->names(), system.field->minimal_polynomial);
}

std::vector<std::string> nonzero_texts(const System& system) {
    std::vector<std::string> texts;
    if (!system.field) return texts;
    for (const RationalPolynomial& factor : system.field->nonzero) {
        texts.push_back(polynomial_text(system.field->names(), factor));
    }
    return texts;
}

std::string nonzero_lines(const System& system) {
    std::string lines;
    for (const std::string& factor : nonzero_texts(system)) lines += fmt::format("{} {}\n", nonzero_label, factor);
    return lines;
}

std::string field_lines(const System& system) {
    std::string lines;
    if (!system.field) return lines;
    const CoefficientField& field = *system.field;
    if (field.is_extension()) lines += fmt::format("{} {}\n", extension_label, extension_text(system));
    if (!field.parameters.empty()) lines += fmt::format("{} {}\n", parameters_label, fmt::join(field.parameters, ","));
    return lines + nonzero_lines(system);
}

std::string field_json_members(const System& system) {
    std::string members;
    if (!system.field) return members;
    if (system.field->is_extension()) members += fmt::format(R"("extension": "{}", )", extension_text(system));
    if (system.field->parameters.empty()) return members;
    return members + fmt::format(R"("parameters": {}, "assumed_nonzero": {}, )", json_list(system.field->parameters),
                                 json_list(nonzero_texts(system)));
}

std::string field_polynomial_text(const System& system, const RationalPolynomial& f) {
    const std::vector<std::string> names = system.field->names();
    const MonomialSpeller speller(system.variables);
    std::string text;
    for (const StoredTerm& term : stored_terms(f, system.variables.size(), names.size())) {
        text += term_text(names, speller, term);
    }
    if (text.starts_with('+')) text.erase(0, 1);
    return f.is_zero() ? "0" : text;
}

void write_polynomials_of(std::ostream& stream, const System& system, const Polynomials& polynomials,
                          std::string_view separator) {
    if (!system.field) {
        return std::visit([&](const auto& all) { write_polynomials(stream, system.variables, all, separator); },
                          polynomials);
    }
    std::string_view before;
    for (const RationalPolynomial& f : std::get<engine::RationalPolynomials>(polynomials)) {
        write_text(stream, std::exchange(before, separator));
        write_text(stream, field_polynomial_text(system, f));
    }
}

}  // namespace staircase::library
