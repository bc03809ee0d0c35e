#include <fmt/format.h>

#include <algorithm>
#include <string_view>

#include "library/formats/writer.hpp"
#include "library/solve/answer.hpp"

namespace staircase::solving {
namespace {

using library::write_text;

std::string counted(std::size_t count) {
    return fmt::format("{} solution{}", count, count == 1 ? "" : "s");
}

/// A point tells a rounded number from an exact integer.
std::string rounded_text(const std::string& number) {
    return number.find_first_of(".e") == std::string::npos ? number + "." : number;
}

std::size_t characters(std::string_view utf8) {
    return static_cast<std::size_t>(std::ranges::count_if(utf8, [](char byte) { return (byte & 0xc0) != 0x80; }));
}

/// The header, then the solutions. A column that would say the same in every row is left out.
std::vector<Row> table(const Answer& answer) {
    const bool kinds = !std::ranges::all_of(answer.solutions, &Solution::real);
    const bool multiplicities =
        std::ranges::any_of(answer.solutions, [](const Solution& s) { return s.multiplicity > 1; });
    std::vector<Row> rows{{"#"}};
    if (kinds) rows[0].emplace_back("real");
    if (multiplicities) rows[0].emplace_back("multiplicity");
    for (const std::string& variable : answer.variables) rows[0].push_back(" " + variable);
    for (const Solution& solution : answer.solutions) {
        Row row{std::to_string(rows.size())};
        if (kinds) row.emplace_back(solution.real ? "yes" : "no");
        if (multiplicities) row.push_back(std::to_string(solution.multiplicity));
        for (const Coordinate& coordinate : solution.coordinates) row.push_back(cell(coordinate));
        rows.push_back(std::move(row));
    }
    return rows;
}

/// Whether two solutions differ only beyond the digits shown. Such solutions are neighbours in the order.
bool some_look_alike(const std::vector<Solution>& solutions) {
    return std::ranges::adjacent_find(solutions, [](const Solution& a, const Solution& b) {
               return std::ranges::equal(a.coordinates, b.coordinates, {}, cell, cell);
           }) != solutions.end();
}

/// Appends a term with its sign to a sum. The monomial 1 is empty.
void append_term(std::string& sum, const engine::Integer& coefficient, const std::string& monomial) {
    if (coefficient == 0) return;
    if (coefficient < 0 || !sum.empty()) sum += coefficient < 0 ? '-' : '+';
    const engine::Integer size = abs(coefficient);
    if (size != 1 || monomial.empty()) sum += size.get_str() + (monomial.empty() ? "" : "*");
    sum += monomial;
}

/// The name, with as many underscores as make it differ from the variables.
std::string unused(std::string name, const std::vector<std::string>& variables) {
    while (std::ranges::count(variables, name) > 0) name += '_';
    return name;
}

void write_parametrization(std::ostream& stream, const Answer& answer, const RationalParametrization& parametrization) {
    const std::string t = unused("T", answer.variables);
    const std::string w = unused("w", answer.variables);
    write_text(stream, fmt::format("\none solution for each root of {1}:\n{0} = {2}\n{1}({0}) = {3}\n", t, w,
                                   form_text(parametrization, answer.variables),
                                   univariate_text(parametrization.eliminant, t)));
    for (std::size_t i = 0; i < answer.variables.size(); ++i) {
        const RationalParametrization::Coordinate& x = parametrization.coordinates[i];
        std::string value = univariate_text(x.numerator, t);
        if (answer.characteristic == 0) {
            const std::string slope = fmt::format("{}'({})", w, t);
            value = fmt::format("({}) / {}", value,
                                x.denominator == 1 ? slope : fmt::format("({}*{})", x.denominator.get_str(), slope));
        }
        write_text(stream, fmt::format("{} = {}\n", answer.variables[i], value));
    }
    for (const RationalParametrization::Factor& factor : parametrization.factors) {
        if (factor.multiplicity == 1) continue;
        write_text(stream, fmt::format("multiplicity {} where {} = 0\n", factor.multiplicity,
                                       univariate_text(factor.polynomial, t)));
    }
}

}  // namespace

std::string summary(const Answer& answer) {
    if (answer.dimension < 0) return "no solution";
    if (answer.dimension > 0) {
        return fmt::format("infinitely many solutions{}: dimension {}, degree {}, free variable{} {}",
                           answer.characteristic == 0
                               ? ""
                               : fmt::format(" over the algebraic closure of GF({})", answer.characteristic.get_str()),
                           answer.dimension, answer.degree, answer.dimension == 1 ? "" : "s",
                           fmt::join(answer.free_variables, ", "));
    }
    const std::size_t distinct = answer.solutions.size() + answer.unlisted;
    std::string line =
        answer.characteristic == 0
            ? fmt::format("{}, {} real", counted(distinct), std::ranges::count(answer.solutions, true, &Solution::real))
            : fmt::format("{} in GF({}), {} more in extensions", counted(answer.solutions.size()),
                          answer.characteristic.get_str(), answer.unlisted);
    if (answer.degree == std::to_string(distinct)) return line;
    return fmt::format("{} ({} counted with multiplicity)", line, answer.degree);
}

std::string univariate_text(const IntegerPolynomial& polynomial, const std::string& name) {
    std::string sum;
    for (std::size_t power = polynomial.size(); power-- > 0;) {
        append_term(sum, polynomial[power], power == 0 ? "" : power == 1 ? name : fmt::format("{}^{}", name, power));
    }
    return sum.empty() ? "0" : sum;
}

std::string form_text(const RationalParametrization& parametrization, const std::vector<std::string>& variables) {
    std::string form;
    for (std::size_t i = 0; i < variables.size(); ++i)
        append_term(form, parametrization.separating_form[i], variables[i]);
    return form.empty() ? "0" : form;
}

std::string cell(const Coordinate& x) {
    std::string text = x.exact;
    if (text.empty() && x.re != "0") text = rounded_text(x.re);
    if (x.exact.empty() && x.im != "0") {
        const bool negative = x.im.starts_with('-');
        const std::string size = rounded_text(x.im.substr(negative ? 1 : 0)) + "i";
        text += text.empty() ? (negative ? "-" : "") + size : (negative ? " - " : " + ") + size;
    }
    return text.starts_with('-') ? text : " " + text;
}

void write_rows(std::ostream& stream, const std::vector<Row>& rows) {
    std::vector<std::size_t> widths(rows.front().size());
    for (const Row& row : rows) {
        for (std::size_t k = 0; k < row.size(); ++k) widths[k] = std::max(widths[k], characters(row[k]));
    }
    for (const Row& row : rows) {
        std::string line;
        for (std::size_t k = 0; k + 1 < row.size(); ++k) {
            line.append(row[k]).append(widths[k] - characters(row[k]) + 2, ' ');
        }
        write_text(stream, line + row.back() + "\n");
    }
}

void write_table(std::ostream& stream, const Answer& answer) {
    write_text(stream, summary(answer) + "\n");
    if (!answer.solutions.empty()) {
        write_text(stream, "\n");
        write_rows(stream, table(answer));
    }
    if (some_look_alike(answer.solutions)) {
        write_text(stream, "\nsome solutions agree in all the digits shown: more digits tell them apart\n");
    }
    if (!answer.wanted.parametrization || answer.dimension != 0) return;
    if (answer.parametrization) return write_parametrization(stream, answer, *answer.parametrization);
    write_text(stream, fmt::format("\n{}\n", no_parametrization));
}

}  // namespace staircase::solving
