#include <fmt/format.h>

#include <string_view>

#include "library/formats/writer.hpp"
#include "library/solve/answer.hpp"

namespace staircase::solving {
namespace {

using library::write_text;

/// A JSON array of text(item).
template <class Item, class Text>
std::string array(const std::vector<Item>& items, const Text& text) {
    std::string result = "[";
    for (const Item& item : items) result += (result.size() > 1 ? ", " : "") + text(item);
    return result + "]";
}

/// Names and numbers need no escaping.
std::string quoted(const std::string& text) {
    return '"' + text + '"';
}

std::string coefficients(const IntegerPolynomial& polynomial) {
    return array(polynomial, [](const engine::Integer& coefficient) { return quoted(coefficient.get_str()); });
}

/// Writes `"key": [...]` with one item a line.
template <class Item, class Text>
void write_lines(std::ostream& stream, std::string_view key, const std::vector<Item>& items, const Text& text) {
    write_text(stream, fmt::format(R"("{}": [)", key));
    for (const Item& item : items) write_text(stream, (&item == items.data() ? "\n  " : ",\n  ") + text(item));
    write_text(stream, items.empty() ? "]" : "\n]");
}

void write_parametrization(std::ostream& stream, const RationalParametrization& parametrization, bool modular) {
    const auto weight = [](std::int64_t value) { return quoted(std::to_string(value)); };
    write_text(stream, fmt::format(R"({{"form": {}, "eliminant": {}, )", array(parametrization.separating_form, weight),
                                   coefficients(parametrization.eliminant)));
    write_lines(stream, "coordinates", parametrization.coordinates, [&](const RationalParametrization::Coordinate& x) {
        if (modular) return fmt::format(R"({{"polynomial": {}}})", coefficients(x.numerator));
        return fmt::format(R"({{"numerator": {}, "denominator": "{}"}})", coefficients(x.numerator),
                           x.denominator.get_str());
    });
    if (!modular) {
        write_text(stream, ", ");
        write_lines(stream, "factors", parametrization.factors, [](const RationalParametrization::Factor& factor) {
            return fmt::format(R"({{"multiplicity": {}, "polynomial": {}}})", factor.multiplicity,
                               coefficients(factor.polynomial));
        });
    }
    write_text(stream, "}");
}

}  // namespace

std::string coordinate_object(const Coordinate& x) {
    if (x.re.empty()) return fmt::format(R"({{"exact": "{}"}})", x.exact);
    const std::string exact = x.exact.empty() ? "" : R"(, "exact": )" + quoted(x.exact);
    return fmt::format(R"({{"re": "{}", "im": "{}", "radius": "{}"{}}})", x.re, x.im, x.radius, exact);
}

void write_json(std::ostream& stream, const Answer& answer) {
    write_text(stream, fmt::format(R"({{"variables": {}, "characteristic": "{}", "dimension": {}, "degree": {}, )"
                                   R"("free_variables": {}, "status": "{}", "unlisted": {}, )",
                                   array(answer.variables, quoted), answer.characteristic.get_str(), answer.dimension,
                                   answer.degree, array(answer.free_variables, quoted), library::name_of(answer.status),
                                   answer.unlisted));
    write_lines(stream, "solutions", answer.solutions, [](const Solution& solution) {
        return fmt::format(R"({{"real": {}, "multiplicity": {}, "coordinates": {}}})", solution.real,
                           solution.multiplicity, array(solution.coordinates, coordinate_object));
    });
    if (answer.wanted.parametrization) {
        write_text(stream, R"(, "parametrization": )");
        if (!answer.parametrization) write_text(stream, "null");
        if (answer.parametrization) write_parametrization(stream, *answer.parametrization, answer.characteristic != 0);
    }
    write_text(stream, "}\n");
}

}  // namespace staircase::solving
