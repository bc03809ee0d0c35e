#include "staircase/solve.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>
#include <variant>

#include "library/ideals/access.hpp"
#include "library/ideals/call.hpp"
#include "library/solve/answer.hpp"
#include "library/solve/points.hpp"
#include "staircase/errors.hpp"

namespace staircase {

namespace solving {
namespace {

/// A coordinate then takes a megabyte, and a small system some seconds.
constexpr std::size_t most_digits = 1'000'000;

void check(const SolveOptions& wanted, std::uint32_t characteristic) {
    check_digits(wanted.digits);
    if (wanted.real && characteristic != 0) {
        throw InputError(
            fmt::format("real solutions need characteristic 0, but the system is over GF({})", characteristic));
    }
}

void set_extent(Answer& answer, const Extent& extent) {
    answer.dimension = extent.dimension;
    answer.degree = extent.degree.get_str();
    for (const std::size_t variable : extent.free_variables)
        answer.free_variables.push_back(answer.variables[variable]);
}

void solve_into(Answer& answer, const engine::RationalPolynomials& generators, const engine::Context& context) {
    RationalSolutionSet set = parametrize(generators, answer.variables.size(), context);
    set_extent(answer, set.extent);
    if (!set.parametrization) return;
    const PointOptions options{answer.wanted.real, answer.wanted.digits};
    for (const RoundedPoint& point : rounded_points(*set.parametrization, options, context)) {
        answer.solutions.push_back(spelled(point));
    }
    answer.unlisted = set.parametrization->eliminant.size() - 1 - answer.solutions.size();
    if (answer.wanted.parametrization) answer.parametrization = std::move(set.parametrization);
}

template <class Number>
std::vector<Number> centred(const std::vector<engine::Residue>& residues, std::int64_t prime) {
    std::vector<Number> numbers;
    numbers.reserve(residues.size());
    for (const std::int64_t residue : residues) numbers.emplace_back(residue > prime / 2 ? residue - prime : residue);
    return numbers;
}

RationalParametrization centred(const ModularParametrization& modular, std::int64_t prime) {
    RationalParametrization result;
    result.separating_form = centred<std::int64_t>(modular.separating_form, prime);
    result.eliminant = centred<engine::Integer>(modular.eliminant, prime);
    for (const ResiduePolynomial& coordinate : modular.coordinates) {
        result.coordinates.push_back({centred<engine::Integer>(coordinate, prime), 1});
    }
    return result;
}

void solve_into(Answer& answer, const engine::ModularPolynomials& generators, const engine::Context& context) {
    const std::uint32_t prime = answer.characteristic;
    const ModularSolutionSet set = parametrize(generators, answer.variables.size(), prime, context);
    set_extent(answer, set.extent);
    std::vector<std::pair<std::vector<std::int64_t>, std::size_t>> points;
    points.reserve(set.points.size());
    for (const ModularPoint& point : set.points) {
        points.emplace_back(centred<std::int64_t>(point.coordinates, prime), point.multiplicity);
    }
    std::ranges::sort(points);
    for (const auto& [values, multiplicity] : points) {
        Solution& solution = answer.solutions.emplace_back(Solution{.multiplicity = multiplicity});
        for (const std::int64_t value : values) solution.coordinates.push_back({.exact = std::to_string(value)});
    }
    answer.unlisted = set.points_in_extensions;
    if (answer.wanted.parametrization && set.parametrization)
        answer.parametrization = centred(*set.parametrization, prime);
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
    (format == Format::text ? solving::write_table : solving::write_json)(stream, *answer_);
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
    library::run_call(options, [&](const engine::Context& context) {
        std::visit([&](const auto& generators) { solving::solve_into(*answer, generators, context); },
                   system.polynomials);
    });
    return SolutionSet(std::move(answer));
}

}  // namespace staircase
