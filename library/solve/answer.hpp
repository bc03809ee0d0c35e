#pragma once

#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "library/solve/parametrization.hpp"
#include "library/solve/points.hpp"
#include "staircase/solve.hpp"

namespace staircase::solving {

/// What a public SolutionSet holds.
struct Answer {
    std::vector<std::string> variables;
    engine::Integer characteristic = 0;
    SolveOptions wanted;
    Status status = Status::probable;
    int dimension = -1;
    std::string degree;
    std::vector<std::string> free_variables;
    std::vector<Solution> solutions;
    std::size_t unlisted = 0;
    /// If it exists, even unwanted: a picture needs it. Over GF(p) the numbers are centred residues, the coordinates
    /// are their numerators alone, and there are no factors.
    std::optional<RationalParametrization> parametrization;
    /// What was solved.
    std::optional<Ideal> ideal;
};

/// Throws InputError for none, and LimitError for too many.
void check_digits(std::size_t digits);

Solution spelled(const RoundedPoint& point);

using Row = std::vector<std::string>;

/// Starts with a minus sign or a space, so that digits line up.
std::string cell(const Coordinate& x);
/// In aligned columns.
void write_rows(std::ostream& stream, const std::vector<Row>& rows);

/// One line, such as `4 solutions, 2 real`.
std::string summary(const Answer& answer);
/// Stands for a parametrisation that is wanted in vain.
constexpr std::string_view no_parametrization =
    "no parametrization: no linear form was found that separates the solutions";

std::string univariate_text(const IntegerPolynomial& polynomial, const std::string& name);
std::string form_text(const RationalParametrization& parametrization, const std::vector<std::string>& variables);

/// In JSON.
std::string coordinate_object(const Coordinate& x);

/// A summary line, a table of the solutions, and the parametrisation.
void write_table(std::ostream& stream, const Answer& answer);

void write_json(std::ostream& stream, const Answer& answer);

}  // namespace staircase::solving
