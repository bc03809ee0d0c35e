// Transforms for products whose length lies a little above a power of two, which would otherwise take twice that.
#pragma once

#include <cstddef>

#include "linalg/kernel/transform_kernel.hpp"

namespace staircase::linalg {

/// A polynomial is held modulo T^main - 1, and modulo a factor T^extra - z of T^main + 1. Both are powers of two, and
/// `extra` may be as long as `main`.
class TruncatedTransform {
public:
    /// For products of two polynomials of so many coefficients, which are a multiple of `shortest_transform`.
    explicit TruncatedTransform(std::size_t coefficients);

    /// No less than those coefficients.
    std::size_t main_length() const { return main_; }
    std::size_t length() const { return main_ + extra_; }

    // The prime has roots for twice the main length.

    /// Writes the `length()` values of a factor.
    void forward(const TransformKernel& kernel, const TransformPrime& prime, const double* factor,
                 double* values) const;
    /// In place, from the values of a product to its coefficients, multiplied by the main length.
    void inverse(const TransformKernel& kernel, const TransformPrime& prime, double* values) const;

private:
    void add_folded(const TransformKernel& kernel, const TransformPrime& prime, const double* polynomial,
                    std::size_t count, double* sum, double sum_factor) const;

    std::size_t coefficients_;
    std::size_t main_;
    std::size_t extra_;
};

}  // namespace staircase::linalg
