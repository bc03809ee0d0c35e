// Products modulo a power of a prime and modulo a monic polynomial w of degree D.
#pragma once

#include <span>
#include <vector>

#include "modular/newton/precision.hpp"

namespace staircase::modular {

/// A short polynomial as a factor of products: its values at the roots of unity. An empty one stands for zero.
struct PadicSpectrum {
    linalg::ResidueRows values;
};

/// factor * the sum of left[i] * right[i].
struct ScaledProducts {
    Integer factor;
    std::vector<const PadicSpectrum*> left;
    std::vector<const PadicSpectrum*> right;
};

/// Remainders are found by Barrett's method, from the quotient of T^(2D - 1) by w, which is called the reciprocal.
/// Const members may run concurrently.
class PadicRing {
public:
    /// At a precision of one digit, which outlives this.
    PadicRing(const Precision& precision, const engine::PrimeField& field,
              const engine::Univariate<engine::PrimeField>& modulus);
    /// At a precision that refines that of the other ring, and outlives this. `tail` is w without its leading term. It
    /// is short, and agrees with the other ring's as far as that is known.
    PadicRing(const Precision& precision, const PadicRing& coarser, PadicPolynomial tail);

    const Precision& precision() const { return precision_; }
    const PadicPolynomial& tail() const { return tail_; }
    /// w', short.
    PadicPolynomial derivative_of_modulus() const;

    PadicSpectrum transform(const PadicPolynomial& polynomial) const;
    /// The results are short, and have a degree below D.
    PadicPolynomial sum_of_products(std::span<const ScaledProducts> sums) const;
    PadicPolynomial product(const PadicSpectrum& left, const PadicSpectrum& right) const;

private:
    template <class Work>
    void for_each_prime(const Work& work) const;
    void prepare_spectra();
    void sum_row(std::size_t k, std::span<const ScaledProducts> sums, double* result, double* scratch) const;
    void divide_product(PadicPolynomial& polynomial, const PadicSpectrum& factor, std::size_t shift) const;

    const Precision& precision_;
    const linalg::ResidueSystem& system_;
    linalg::TruncatedTransform transform_;
    PadicPolynomial tail_;
    PadicPolynomial reciprocal_;
    PadicSpectrum reciprocal_spectrum_;
    /// The spectrum of -w modulo T^m - 1, where m is the main length of the transform.
    linalg::ResidueRows folded_modulus_;
};

}  // namespace staircase::modular
