#pragma once

#include <iosfwd>

#include "library/export/document.hpp"

namespace staircase::exporting {

/// One `align*` environment, which needs amsmath and amssymb. The notes are comments.
void write_latex(std::ostream& stream, const Document& document);

}  // namespace staircase::exporting
