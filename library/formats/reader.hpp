#pragma once

#include <string>
#include <vector>

#include "library/formats/source.hpp"
#include "library/formats/system.hpp"
#include "staircase/ideal.hpp"

namespace staircase::library {

/// Reads either form of the input format, in time linear in the text. Throws InputError or LimitError.
System read_system(const Source& source, const InputOptions& options);

/// The equations of a rational map's graph, with a further parameter for the reciprocal of each denominator.
struct Graph {
    System system;
    std::vector<std::string> parameters;
};

/// The same for equations such as `x = 2*t/(1+t^2)`.
Graph read_graph(const Source& source, const InputOptions& options);

}  // namespace staircase::library
