// Products modulo one long polynomial, on our own transforms. All that depends only on the modulus, or on a factor that
// is used many times, is transformed once.
#pragma once

#include <cstddef>

#include "engine/univariate/polynomial.hpp"
#include "linalg/convolution.hpp"

namespace staircase::engine {

/// GF(p)[T] modulo a polynomial w of degree n, for PrimeField, WordField and WideField. Const members may run
/// concurrently.
template <class Field>
class TransformModulus {
public:
    using Polynomial = Univariate<Field>;

    /// A factor f, and the quotient of f T^n by w, as in Shoup's multiplication of numbers.
    struct Multiplier {
        linalg::Spectrum factor;
        linalg::Spectrum quotient;
    };

    /// The modulus is monic and not constant.
    TransformModulus(const Field& field, const Polynomial& modulus);

    /// It takes products of two reduced polynomials, at `length()`.
    const linalg::Convolution<Field>& convolution() const { return convolution_; }
    std::size_t length() const { return 2 * half_length_; }

    // All polynomials are reduced.
    Multiplier multiplier(const Polynomial& factor) const;
    Polynomial multiply(const Polynomial& polynomial, const Multiplier& multiplier) const;

private:
    std::size_t degree_;
    /// No less than the degree, so a remainder can be found modulo T to this power, minus 1.
    std::size_t half_length_;
    linalg::Convolution<Field> convolution_;
    linalg::Spectrum negated_modulus_;
    /// Of the quotient of T^(2n - 1) by w.
    linalg::Spectrum reciprocal_;
};

}  // namespace staircase::engine
