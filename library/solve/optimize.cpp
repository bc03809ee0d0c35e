#include "staircase/optimize.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "engine/poly/ring.hpp"
#include "engine/poly/variables.hpp"
#include "library/export/results.hpp"
#include "library/formats/reader.hpp"
#include "library/formats/writer.hpp"
#include "library/ideals/access.hpp"
#include "library/ideals/call.hpp"
#include "library/solve/answer.hpp"
#include "library/solve/critical_locus.hpp"
#include "library/solve/ranking.hpp"

namespace staircase {

using engine::RationalPolynomial;
using engine::RationalPolynomials;
using library::write_text;

struct CriticalPoints::Data {
    std::vector<std::string> variables;
    bool maximize = false;
    std::size_t digits = 0;
    bool finite = false;
    std::vector<CriticalPoint> points{};
    Status status = Status::probable;

    STAIRCASE_INTERNAL void write_table(std::ostream& stream) const;
    STAIRCASE_INTERNAL void write_json(std::ostream& stream) const;
};

namespace {

RationalPolynomial read_objective(std::string_view text, const std::vector<std::string>& variables) {
    const library::Source source("<objective>", std::string(text));
    if (const std::size_t at = source.text().find('='); at != std::string_view::npos) {
        source.fail(source.text().substr(at), "the objective is an equation", "write one polynomial, such as x^2 + y");
    }
    const auto polynomials = std::get<RationalPolynomials>(read_system(source, {variables, "0"}).polynomials);
    if (polynomials.size() != 1) source.fail(source.text(), "there are several objectives", "write one polynomial");
    return polynomials[0];
}

/// The equations, with the objective's value as a new first variable.
RationalPolynomials with_value(RationalPolynomials equations, const RationalPolynomial& objective,
                               std::size_t variables) {
    const engine::RationalRing ring({}, engine::MonomialOrder::grevlex(variables + 1));
    equations.push_back(objective);
    equations = engine::with_variables(equations, engine::variable_range(1, 0, variables));
    equations.back() = ring.subtract(equations.back(), ring.variable(0));
    return equations;
}

std::vector<CriticalPoint> best_first(const solving::RationalParametrization& graph, const OptimizeOptions& wanted,
                                      const engine::Context& context) {
    auto levels = solving::real_points_by_level(graph, wanted.digits, context);
    if (wanted.maximize) std::ranges::reverse(levels);
    std::vector<CriticalPoint> points;
    for (const auto& level : levels) {
        for (const solving::RoundedPoint& point : level) {
            const std::vector<Coordinate> numbers = solving::spelled(point).coordinates;
            points.push_back({&level == levels.data(), numbers[0], {numbers.begin() + 1, numbers.end()}});
        }
    }
    return points;
}

}  // namespace

void CriticalPoints::Data::write_table(std::ostream& stream) const {
    if (!finite) {
        return write_text(stream, "infinitely many critical points, counting complex ones, so none is listed\n");
    }
    const std::string_view optimum = maximize ? "maximum" : "minimum";
    if (points.empty())
        return write_text(stream, fmt::format("no real critical point, so no {} is attained\n", optimum));

    std::vector<solving::Row> rows{{"#", " value"}};
    for (const std::string& variable : variables) rows[0].push_back(" " + variable);
    for (const CriticalPoint& point : points) {
        solving::Row row{std::to_string(rows.size()), solving::cell(point.value)};
        for (const Coordinate& coordinate : point.coordinates) row.push_back(solving::cell(coordinate));
        rows.push_back(std::move(row));
    }
    const auto best = std::ranges::count(points, true, &CriticalPoint::best);
    const std::string& value = rows[1][1];
    write_text(stream, fmt::format("{} real critical point{}; the {} value is {}, at {} point{}\n\n", points.size(),
                                   points.size() == 1 ? "" : "s", maximize ? "greatest" : "least",
                                   value.substr(value.find_first_not_of(' ')), best, best == 1 ? "" : "s"));
    solving::write_rows(stream, rows);
    write_text(stream, fmt::format("\nthat value is the global {} only if one is attained, as it is on a bounded set\n",
                                   optimum));
}

void CriticalPoints::Data::write_json(std::ostream& stream) const {
    write_text(stream, fmt::format(R"({{"variables": {}, "goal": "{}", "finite": {}, "status": "{}", "points": [)",
                                   library::json_list(variables), maximize ? "maximize" : "minimize", finite,
                                   library::name_of(status)));
    for (const CriticalPoint& point : points) {
        std::vector<std::string> coordinates(point.coordinates.size());
        std::ranges::transform(point.coordinates, coordinates.begin(), solving::coordinate_object);
        write_text(stream, fmt::format(R"({}{{"best": {}, "value": {}, "coordinates": [{}]}})",
                                       &point == points.data() ? "\n  " : ",\n  ", point.best,
                                       solving::coordinate_object(point.value), fmt::join(coordinates, ", ")));
    }
    write_text(stream, points.empty() ? "]}\n" : "\n]}\n");
}

CriticalPoints::CriticalPoints(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

bool CriticalPoints::finite() const {
    return data_->finite;
}

const std::vector<CriticalPoint>& CriticalPoints::points() const {
    return data_->points;
}

Status CriticalPoints::status() const {
    return data_->status;
}

void CriticalPoints::write(std::ostream& stream, Format format) const {
    if (exporting::is_foreign(format)) return exporting::write(stream, format, *this, data_->variables, data_->digits);
    if (format == Format::text) return data_->write_table(stream);
    data_->write_json(stream);
}

std::ostream& operator<<(std::ostream& stream, const CriticalPoints& points) {
    points.write(stream);
    return stream;
}

CriticalPoints optimize(const Ideal& constraints, std::string_view objective, const OptimizeOptions& wanted,
                        const Options& options) {
    const library::System& system = library::Access::system(constraints);
    if (system.characteristic != 0) {
        throw InputError(
            fmt::format("optimizing needs characteristic 0, but the system is over GF({}), whose elements "
                        "have no order",
                        system.characteristic.get_str()));
    }
    if (options.certify) library::refuse_proof_over_q();
    solving::check_digits(wanted.digits);
    const std::size_t variables = system.variables.size();
    CriticalPoints::Data data{system.variables, wanted.maximize, wanted.digits};
    library::run_call(options, [&](const engine::Context& context) {
        const RationalPolynomial f = read_objective(objective, system.variables);
        auto locus = solving::critical_locus(std::get<RationalPolynomials>(system.polynomials), f, variables, context);
        data.finite = locus.has_value();
        if (!locus) return;
        const auto graph = solving::parametrize(with_value(std::move(*locus), f, variables), variables + 1, context);
        if (graph.parametrization) data.points = best_first(*graph.parametrization, wanted, context);
    });
    return CriticalPoints(std::make_shared<const CriticalPoints::Data>(std::move(data)));
}

}  // namespace staircase
