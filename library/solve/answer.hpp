#pragma once

#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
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
    /// If it is wanted and exists. Over GF(p) the numbers are centred residues, the coordinates are their numerators
    /// alone, and there are no factors.
    std::optional<RationalParametrization> parametrization;
};

/// Throws InputError for none, and LimitError for too many.
void check_digits(std::size_t digits);

Solution spelled(const RoundedPoint& point);

using Row = std::vector<std::string>;

/// Starts with a minus sign or a space, so that digits line up.
std::string cell(const Coordinate& x);
/// In aligned columns.
void write_rows(std::ostream& stream, const std::vector<Row>& rows);

/// In JSON.
std::string coordinate_object(const Coordinate& x);

/// A summary line, a table of the solutions, and the parametrisation.
void write_table(std::ostream& stream, const Answer& answer);

void write_json(std::ostream& stream, const Answer& answer);

}  // namespace staircase::solving
