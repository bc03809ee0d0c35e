#pragma once

// Arithmetic modulo a monic polynomial of low degree, by dense matrices. It takes quadratic time and memory, but runs
// on the vector kernels and needs no set-up, which is most of what NTL's transforms cost at such degrees.

#include <cstddef>
#include <span>
#include <vector>

#include "engine/univariate/polynomial.hpp"
#include "linalg/rearrange.hpp"

namespace staircase::engine {

/// GF(p)[T] modulo a polynomial. An element is a row of coefficients, and multiplying by one is a matrix.
class DenseModulus {
public:
    using Polynomial = Univariate<PrimeField>;

    /// The modulus is monic and not constant.
    DenseModulus(const PrimeField& field, const Polynomial& modulus);

    /// Each polynomial times `factor`, reduced. Only `factor` must be reduced already.
    std::vector<Polynomial> multiply(const std::vector<Polynomial>& polynomials, const Polynomial& factor) const;

    /// Row k is a reduced element to the power k, padded with zeros.
    linalg::Matrix powers(std::span<const Residue> element, std::size_t count) const;

private:
    linalg::Matrix multiples(std::span<const Residue> factor, std::size_t count) const;

    PrimeField field_;
    std::size_t degree_;
    /// The coefficients of the modulus, cut or padded to the length of a row, which is the degree rounded up to whole
    /// vectors. The leading 1 may be cut off: it would only cancel a term that falls off the end of the row.
    std::vector<Residue> padded_;
};

}  // namespace staircase::engine
