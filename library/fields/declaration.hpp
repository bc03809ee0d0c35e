#pragma once

#include <memory>
#include <optional>

#include "library/fields/coefficient_field.hpp"
#include "library/formats/layout.hpp"
#include "library/formats/source.hpp"
#include "library/formats/variables.hpp"
#include "staircase/ideal.hpp"

namespace staircase::library {

/// The field that the options and the text's `#@` lines declare together, or null for Q and GF(p). Throws InputError,
/// also if one of its names must be a variable.
std::shared_ptr<const CoefficientField> declared_field(const Source& source, const std::optional<Header>& header,
                                                       const InputOptions& options,
                                                       const engine::Integer& characteristic);

}  // namespace staircase::library
