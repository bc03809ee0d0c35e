#include "staircase/solve.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>
#include <variant>

#include "library/export/results.hpp"
#include "library/ideals/access.hpp"
#include "library/ideals/proved.hpp"
#include "library/pictures/pictures.hpp"
#include "library/solve/answer.hpp"
#include "library/solve/certificate.hpp"
#include "library/solve/points.hpp"
#include "staircase/errors.hpp"

namespace staircase {

namespace solving {
namespace {

/// A coordinate then takes a megabyte, and a small system some seconds.
constexpr std::size_t most_digits = 1'000'000;

void check(const SolveOptions& wanted, const engine::Integer& characteristic) {
    check_digits(wanted.digits);
    if (wanted.real && characteristic != 0) {
        throw InputError(fmt::format("real solutions need characteristic 0, but the system is over GF({})",
                                     characteristic.get_str()));
    }
}

void set_extent(Answer& answer, const Extent& extent) {
    answer.dimension = extent.dimension;
    answer.degree = extent.degree.get_str();
    for (const std::size_t variable : extent.free_variables)
        answer.free_variables.push_back(answer.variables[variable]);
}

void solve_into(Answer& answer, const engine::RationalPolynomials& generators, const engine::Context& context) {
    RationalSolutionSet set =
        (context.exact ? certified_solution_set : parametrize)(generators, answer.variables.size(), context);
    set_extent(answer, set.extent);
    if (!set.parametrization) return;
    const PointOptions options{answer.wanted.real, answer.wanted.digits};
    for (const RoundedPoint& point : rounded_points(*set.parametrization, options, context)) {
        answer.solutions.push_back(spelled(point));
    }
    answer.unlisted = set.parametrization->eliminant.size() - 1 - answer.solutions.size();
    answer.parametrization = std::move(set.parametrization);
}

template <class Field>
void solve_into(Answer& answer, const library::System& system, const Field& field, const engine::Context& context) {
    engine::RunOver<Field> run(field, context);
    ModularSolutionSet set =
        solve_modulo(run, std::get<engine::PolynomialsOver<Field>>(system.polynomials), answer.variables.size());
    set_extent(answer, set.extent);
    for (const ModularPoint& point : set.points) {
        Solution& solution = answer.solutions.emplace_back(Solution{.multiplicity = point.multiplicity});
        for (const engine::Integer& value : point.coordinates)
            solution.coordinates.push_back({.exact = value.get_str()});
    }
    answer.unlisted = set.points_in_extensions;
    answer.parametrization = std::move(set.parametrization);
}

}  // namespace

void check_digits(std::size_t digits) {
    if (digits == 0) throw InputError("the number of digits must be at least 1");
    if (digits > most_digits) {
        throw LimitError(fmt::format("{} digits are too many: the limit is {}", digits, most_digits));
    }
}

Solution spelled(const RoundedPoint& point) {
    Solution solution{point.real, point.multiplicity, {}};
    for (const RoundedCoordinate& x : point.coordinates) {
        solution.coordinates.push_back(
            {x.re.text(), x.im.text(), x.radius().text(), x.exact ? x.exact->get_str() : ""});
    }
    return solution;
}

}  // namespace solving

SolutionSet::SolutionSet(std::shared_ptr<const solving::Answer> answer) : answer_(std::move(answer)) {}

int SolutionSet::dimension() const {
    return answer_->dimension;
}

const std::string& SolutionSet::degree() const {
    return answer_->degree;
}

const std::vector<std::string>& SolutionSet::free_variables() const {
    return answer_->free_variables;
}

Status SolutionSet::status() const {
    return answer_->status;
}

const std::vector<Solution>& SolutionSet::solutions() const {
    return answer_->solutions;
}

std::size_t SolutionSet::unlisted() const {
    return answer_->unlisted;
}

void SolutionSet::write(std::ostream& stream, Format format) const {
    if (exporting::is_foreign(format)) return exporting::write(stream, format, *answer_);
    (format == Format::text ? solving::write_table : solving::write_json)(stream, *answer_);
}

void SolutionSet::plot(std::ostream& stream, const Options& options) const {
    if (answer_->characteristic != 0) throw InputError("a picture of the solutions needs characteristic 0");
    library::run_call(options, [&](const engine::Context& context) {
        pictures::draw_solutions(stream, library::Access::system(answer_->ideal.value()), *answer_, context);
    });
}

std::ostream& operator<<(std::ostream& stream, const SolutionSet& solutions) {
    solutions.write(stream);
    return stream;
}

SolutionSet solve(const Ideal& ideal, const SolveOptions& wanted, const Options& options) {
    const library::System& system = library::Access::system(ideal);
    solving::check(wanted, system.characteristic);
    auto answer = std::make_shared<solving::Answer>();
    answer->variables = system.variables;
    answer->characteristic = system.characteristic;
    answer->wanted = wanted;
    answer->ideal = ideal;
    answer->status = library::status_with_proof(options);
    library::run_call(options, system, [&](const engine::Context& context) {
        if (system.characteristic == 0) {
            return solving::solve_into(*answer, std::get<engine::RationalPolynomials>(system.polynomials), context);
        }
        linalg::with_prime_field(system.characteristic, context.instructions,
                                 [&](const auto& field) { solving::solve_into(*answer, system, field, context); });
    });
    return SolutionSet(std::move(answer));
}

}  // namespace staircase
