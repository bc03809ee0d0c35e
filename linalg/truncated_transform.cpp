// The two remainders are joined by the Chinese remainder theorem, which is simple because T^main is 1 modulo the first
// polynomial and -1 modulo the second.
#include "linalg/truncated_transform.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>

namespace staircase::linalg {

namespace {

/// Folding takes a pass for each piece of the extra length, so a very short one saves nothing.
constexpr std::size_t most_pieces = 8;

/// Fully reduced.
double product_modulo(double a, double b, const TransformPrime& prime) {
    const auto modulus = static_cast<std::int64_t>(prime.prime);
    const auto rest = static_cast<std::int64_t>(static_cast<__int128_t>(static_cast<std::int64_t>(a)) *
                                                static_cast<std::int64_t>(b) % modulus);
    return std::remainder(static_cast<double>(rest), prime.prime);
}

}  // namespace

TruncatedTransform::TruncatedTransform(std::size_t coefficients)
    : coefficients_(coefficients),
      main_(std::bit_ceil(coefficients)),
      extra_(std::bit_ceil(std::max({2 * coefficients - main_, main_ / most_pieces, shortest_transform}))) {}

/// sum = sum_factor * sum + a polynomial of `count` coefficients modulo T^extra - z, where z is the square of the root
/// of that block. The polynomial has a piece of the extra length for each power of z.
void TruncatedTransform::add_folded(const TransformKernel& kernel, const TransformPrime& prime,
                                    const double* polynomial, std::size_t count, double* sum, double sum_factor) const {
    std::array<const double*, most_pieces + 1> sources{};
    std::array<double, most_pieces + 1> factors{};
    std::size_t terms = 0;
    const double root = prime.roots[main_ / extra_];
    const double z = product_modulo(root, root, prime);
    for (; terms * extra_ < count; ++terms) {
        sources[terms] = polynomial + terms * extra_;
        factors[terms] = terms == 0 ? 1 : product_modulo(factors[terms - 1], z, prime);
    }
    if (sum_factor != 0) {
        sources[terms] = sum;
        factors[terms++] = sum_factor;
    }
    kernel.combine(prime, sum, sources.data(), factors.data(), terms, extra_);
}

void TruncatedTransform::forward(const TransformKernel& kernel, const TransformPrime& prime, const double* factor,
                                 double* values) const {
    std::copy_n(factor, coefficients_, values);
    std::fill(values + coefficients_, values + main_, 0);
    add_folded(kernel, prime, values, coefficients_, values + main_, 0);
    kernel.forward(prime, values, main_, 0);
    kernel.forward(prime, values + main_, extra_, main_ / extra_);
}

/// With the remainders u and r, the product is u + (T^main - 1) v, where v is (u - r) / 2 modulo the second polynomial.
void TruncatedTransform::inverse(const TransformKernel& kernel, const TransformPrime& prime, double* values) const {
    double* const high = values + main_;
    kernel.inverse(prime, values, main_, 0);
    kernel.inverse(prime, high, extra_, main_ / extra_);
    add_folded(kernel, prime, values, main_, high, -static_cast<double>(main_) / static_cast<double>(extra_));
    const double half = (1 - prime.prime) / 2;
    kernel.combine(prime, high, &high, &half, 1, extra_);
    kernel.combine(prime, values, std::array{values, high}.data(), std::array{1.0, -1.0}.data(), 2, extra_);
}

}  // namespace staircase::linalg
