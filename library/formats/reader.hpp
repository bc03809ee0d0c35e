#pragma once

#include "library/formats/source.hpp"
#include "library/formats/system.hpp"
#include "staircase/ideal.hpp"

namespace staircase::library {

/// Reads either form of the input format, in time linear in the text. Throws InputError or LimitError.
System read_system(const Source& source, const InputOptions& options);

}  // namespace staircase::library
