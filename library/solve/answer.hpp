#pragma once

#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

#include "library/solve/parametrization.hpp"
#include "staircase/solve.hpp"

namespace staircase::solving {

/// What a public SolutionSet holds.
struct Answer {
    std::vector<std::string> variables;
    std::uint32_t characteristic = 0;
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

/// A summary line, a table of the solutions, and the parametrisation.
void write_table(std::ostream& stream, const Answer& answer);

void write_json(std::ostream& stream, const Answer& answer);

}  // namespace staircase::solving
