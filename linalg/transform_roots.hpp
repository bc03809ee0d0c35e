// The tables of roots of unity that the transform kernels read.
#pragma once

#include <span>

#include "linalg/kernel/transform_kernel.hpp"
#include "linalg/word_field.hpp"

namespace staircase::linalg {

/// The field's prime, ready for transforms as long as the table, which this fills and the result points into. That
/// length is a power of two, and divides the prime minus 1.
TransformPrime with_roots(const TransformKernel& kernel, const WordField& field, std::span<double> table);

}  // namespace staircase::linalg
