#include "library/export/results.hpp"

#include <algorithm>
#include <utility>

#include "library/export/document.hpp"
#include "library/ideals/access.hpp"
#include "library/ideals/call.hpp"
#include "library/ideals/combinations.hpp"
#include "library/solve/answer.hpp"
#include "staircase/errors.hpp"
#include "staircase/optimize.hpp"
#include "staircase/points.hpp"
#include "staircase/quotient.hpp"

namespace staircase::exporting {

using library::Access;
using library::CombinationTable;
using Kind = Value::Kind;
using Operation = CombinationTable::Operation;

namespace {

Value generators_of(const Ideal& ideal, Kind kind) {
    const library::System& system = Access::system_over_any_field(ideal);
    Value value{kind};
    library::run_in_arena(Access::threads(ideal), [&] { value = polynomials_value(kind, system, system.polynomials); });
    return value;
}

Document basis_document(const Basis& basis) {
    const Ideal ideal = basis;
    Document document = document_in(Access::system_over_any_field(ideal), basis.order());
    document.note_status(basis.status());
    if (const auto degree = basis.truncated_at()) {
        document.notes.push_back("truncated at degree " + std::to_string(*degree) +
                                 ": this may not be a Gröbner basis");
        document.add(labels::generators, generators_of(ideal, Kind::ideal));
    } else {
        document.add(labels::basis, generators_of(ideal, Kind::basis));
    }
    return document;
}

void add_extent(Document& document, int dimension, const std::string& degree, const std::vector<std::string>& free) {
    document.add(labels::dimension, {Kind::integer, std::to_string(dimension)});
    document.add(labels::degree, {Kind::integer, degree});
    if (dimension > 0) document.add(labels::free_variables, list_value(Kind::sequence, Kind::polynomial, free));
}

void add_verdicts(Document& document, const CombinationTable& table) {
    Value members{Kind::list};
    std::visit(
        [&](const auto& remainders) {
            for (const auto& f : remainders) members.items.push_back({Kind::truth, f.is_zero() ? "1" : "0"});
        },
        table.remainders);
    document.add(labels::members, std::move(members));
    Value powers{Kind::list};
    for (const std::uint32_t power : table.powers) powers.items.push_back({Kind::integer, std::to_string(power)});
    if (!table.powers.empty()) document.add(labels::powers, std::move(powers));
}

Document combinations_document(const CombinationTable& table) {
    Document document = document_in(table.rows, table.options.order);
    document.note_status(table.status);
    const bool is_module = table.operation == Operation::syzygies;
    if (table.operation == Operation::member) {
        add_verdicts(document, table);
    } else if (table.operation == Operation::basis) {
        document.add(labels::basis, polynomials_value(Kind::basis, table.rows, table.rows.polynomials));
    } else if (!is_module) {
        document.add(labels::remainders, polynomials_value(Kind::sequence, table.rows, table.remainders));
    }
    Value rows{is_module ? Kind::module : Kind::list};
    for (const library::Polynomials& row : table.cofactors) {
        rows.items.push_back(polynomials_value(is_module ? Kind::vector : Kind::sequence, table.rows, row));
    }
    if (is_module) {
        document.add(labels::syzygies, std::move(rows));
    } else if (!rows.items.empty() || table.operation == Operation::basis) {
        document.add(table.operation == Operation::divide ? labels::quotients : labels::cofactors, std::move(rows));
    }
    return document;
}

/// In a ring of its own: variable i is numerators[i] / denominators[i] where the eliminant vanishes.
void add_parametrization(Document& document, const solving::Answer& answer) {
    const solving::RationalParametrization& parametrization = *answer.parametrization;
    const std::string characteristic = document.sections[0].ring.characteristic;
    document.add(labels::separating_form, {Kind::polynomial, solving::form_text(parametrization, answer.variables)});
    document.sections.push_back({ring_of({"T"}, characteristic)});
    document.add(labels::eliminant, {Kind::polynomial, solving::univariate_text(parametrization.eliminant, "T")});
    Value numerators{Kind::sequence};
    Value denominators{Kind::sequence};
    for (const solving::RationalParametrization::Coordinate& x : parametrization.coordinates) {
        solving::IntegerPolynomial slope;
        for (std::size_t k = 1; k < parametrization.eliminant.size(); ++k) {
            slope.emplace_back(x.denominator * parametrization.eliminant[k] * k);
        }
        numerators.items.push_back({Kind::polynomial, solving::univariate_text(x.numerator, "T")});
        denominators.items.push_back(
            {Kind::polynomial, characteristic == "0" ? solving::univariate_text(slope, "T") : "1"});
    }
    document.add(labels::numerators, std::move(numerators));
    document.add(labels::denominators, std::move(denominators));
}

}  // namespace

void write(std::ostream& stream, Format format, const Ideal& ideal) {
    Document document = document_in(Access::system_over_any_field(ideal));
    document.add(labels::generators, generators_of(ideal, Kind::ideal));
    write_document(stream, document, format);
}

void write(std::ostream& stream, Format format, const Basis& basis) {
    write_document(stream, basis_document(basis), format);
}

void write(std::ostream& stream, Format format, const Derivation& derivation) {
    if (format == Format::latex) throw InputError("the steps of Buchberger's algorithm cannot be written in LaTeX");
    Document document = basis_document(derivation.basis());
    document.notes.insert(document.notes.begin(), derivation.steps().begin(), derivation.steps().end());
    write_document(stream, document, format);
}

void write(std::ostream& stream, Format format, const VanishingIdeal& ideal) {
    Document document = basis_document(ideal.basis());
    document.add(labels::standard_monomials, list_value(Kind::sequence, Kind::polynomial, ideal.standard_monomials()));
    write_document(stream, document, format);
}

void write(std::ostream& stream, Format format, const CombinationTable& table) {
    library::run_in_arena(table.options.threads, [&] { write_document(stream, combinations_document(table), format); });
}

void write(std::ostream& stream, Format format, const Info& info, const Ideal& ideal) {
    Document document = document_in(Access::system_over_any_field(ideal));
    document.note_status(info.status());
    add_extent(document, info.dimension(), info.degree(), info.independent_variables());
    document.sections.push_back({ring_of({"s"}, "0")});
    document.sections.back().ring.parameters = {"t"};
    document.add(labels::hilbert_series, {Kind::number, info.hilbert_series()});
    document.add(labels::hilbert_polynomial, {Kind::polynomial, info.hilbert_polynomial()});
    write_document(stream, document, format);
}

void write(std::ostream& stream, Format format, const QuotientRing& ring, const Ideal& ideal, const Order& order) {
    Document document = document_in(Access::system_over_any_field(ideal), order);
    document.note_status(ring.status());
    const std::vector<std::string>& monomials = ring.standard_monomials();
    document.add(labels::standard_monomials, list_value(Kind::sequence, Kind::polynomial, monomials));
    Value matrices{Kind::list};
    for (std::size_t variable = 0; !monomials.empty() && variable < ideal.variables().size(); ++variable) {
        Value matrix{Kind::matrix};
        for (std::size_t row = 0; row < monomials.size(); ++row) {
            matrix.items.push_back(list_value(Kind::list, Kind::number, ring.multiplication_row(variable, row)));
        }
        matrices.items.push_back(std::move(matrix));
    }
    document.add(labels::matrices, std::move(matrices));
    write_document(stream, document, format);
}

void write(std::ostream& stream, Format format, const solving::Answer& answer) {
    Document document{{{ring_of(answer.variables, answer.characteristic.get_str())}}, {solving::summary(answer)}};
    document.note_status(answer.status);
    add_extent(document, answer.dimension, answer.degree, answer.free_variables);
    Value points{Kind::list};
    Value multiplicities{Kind::list};
    for (const Solution& solution : answer.solutions) {
        points.items.push_back(point_value(solution.coordinates, answer.wanted.digits, document.sections[0].ring));
        multiplicities.items.push_back({Kind::integer, std::to_string(solution.multiplicity)});
    }
    // An empty list would say that there is no solution.
    if (answer.dimension <= 0) {
        document.add(labels::solutions, std::move(points));
        document.add(labels::multiplicities, std::move(multiplicities));
        document.add(labels::unlisted, {Kind::integer, std::to_string(answer.unlisted)});
    }
    if (answer.wanted.parametrization && answer.dimension == 0) {
        if (answer.parametrization) add_parametrization(document, answer);
        if (!answer.parametrization) document.notes.emplace_back(solving::no_parametrization);
    }
    write_document(stream, document, format);
}

void write(std::ostream& stream, Format format, const CriticalPoints& points, const std::vector<std::string>& variables,
           std::size_t digits) {
    Document document{{{ring_of(variables, "0")}}};
    document.notes.emplace_back(points.finite()
                                    ? "the real critical points, best first"
                                    : "infinitely many critical points, counting complex ones, so none is listed");
    document.note_status(points.status());
    Value places{Kind::list};
    Value values{Kind::list};
    for (const CriticalPoint& point : points.points()) {
        places.items.push_back(point_value(point.coordinates, digits, document.sections[0].ring));
        values.items.push_back(coordinate_value(point.value, digits, document.sections[0].ring));
    }
    if (points.finite()) {
        document.add(labels::critical_points, std::move(places));
        document.add(labels::critical_values, std::move(values));
    }
    write_document(stream, document, format);
}

void write_interpolant(std::ostream& stream, Format format, const Ideal& ideal, const Order& order, Status status) {
    Document document = document_in(Access::system_over_any_field(ideal), order);
    document.note_status(status);
    document.add(labels::interpolant, generators_of(ideal, Kind::sequence).items.at(0));
    write_document(stream, document, format);
}

}  // namespace staircase::exporting
