// Counts the primes that a precision needs, and leaves the arithmetic to the kernels and to linalg/residue_system.hpp.
#include "modular/newton/precision.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

#include "base/rounding.hpp"

namespace staircase::modular {

using linalg::ResidueSystem;

namespace {

/// A bound on a short coefficient. No reduction to this precision has more than two sources for each digit, beside
/// those for the weights and the spare bits; and up to three of its results are added.
std::size_t short_bits(const PadicFormat& format, std::size_t digits) {
    const std::size_t most_sources = 2 * digits + ResidueSystem::count_for(format.weight_bits + 128);
    return static_cast<std::size_t>(std::ceil(static_cast<double>(digits) * std::log2(format.prime))) +
           linalg::ResidueReduction::excess_bits(most_sources) + 1;
}

std::size_t primes_for_coefficients(const PadicFormat& format, std::size_t digits) {
    return ResidueSystem::count_for(short_bits(format, digits) + Precision::spare_bits);
}

Integer power_of_prime(std::uint32_t prime, std::size_t exponent) {
    Integer power;
    mpz_ui_pow_ui(power.get_mpz_t(), prime, exponent);
    return power;
}

std::size_t grown_to(ResidueSystem& system, std::size_t count) {
    system.grow_to(count);
    return count;
}

}  // namespace

std::size_t PadicFormat::columns() const {
    return base::divide_up(degree, linalg::shortest_transform) * linalg::shortest_transform;
}

/// A coefficient of a product has up to D terms. Reducing it modulo a polynomial adds one more product to the sum.
std::size_t PadicFormat::primes_for(std::size_t digits) const {
    const auto terms_bits = static_cast<std::size_t>(std::bit_width(degree)) + weight_bits + 1;
    return std::max(ResidueSystem::count_for(2 * short_bits(*this, digits) + terms_bits),
                    primes_for_coefficients(*this, digits));
}

Precision::Precision(const PadicFormat& format, ResidueSystem& system, std::size_t digits)
    : format_(format),
      system_(system),
      digits_(digits),
      modulus_(power_of_prime(format.prime, digits)),
      primes_(grown_to(system, format.primes_for(digits))),
      basis_(system, primes_for_coefficients(format, digits)),
      of_products_(linalg::ResidueBasis(system, primes_), modulus_, primes_, format.transform().main_length()),
      of_coefficients_(basis_, modulus_, primes_) {}

Precision::Precision(const PadicFormat& format, ResidueSystem& system) : Precision(format, system, 1) {}

Precision::Precision(const Precision& coarser, std::size_t digits)
    : Precision(coarser.format_, coarser.system_, digits) {
    coarser_ = &coarser;
    raising_.emplace(coarser.basis_, coarser.modulus_, primes_);
    lowering_.emplace(basis_, coarser.modulus_, coarser.primes_);
    if (digits < 2 * coarser.digits_)
        raising_high_digits_.emplace(coarser.basis_, modulus_ / coarser.modulus_, primes_);
    for (std::size_t k = 0; k < coarser.primes_; ++k) {
        const linalg::WordField& field = system_.field(k);
        inverse_shift_.push_back(static_cast<double>(field.inverse(field.reduce(coarser.modulus_))));
    }
}

PadicPolynomial Precision::polynomial(const engine::IntegerPolynomial& coefficients) const {
    PadicPolynomial result(primes_, format_.columns());
    for (std::size_t k = 0; k < primes_; ++k) {
        double* const end = std::ranges::transform(coefficients, result.row(k), [&](const Integer& coefficient) {
                                return system_.residue(coefficient, k);
                            }).out;
        std::fill(end, result.row(k) + result.columns(), 0);
    }
    return result;
}

Integer Precision::coefficient(const PadicPolynomial& polynomial, std::size_t power, const Integer& factor) const {
    return linalg::centred_remainder(basis_.integer(polynomial, power) * factor, modulus_);
}

void Precision::add_multiple(PadicPolynomial& sum, const Integer& factor, const PadicPolynomial& addend) const {
    for (std::size_t k = 0; k < primes_; ++k) {
        const std::array<const double*, 2> sources{sum.row(k), addend.row(k)};
        const std::array factors{1.0, system_.residue(factor, k)};
        system_.kernel().combine(system_.prime(k), sum.row(k), sources.data(), factors.data(), 2, sum.columns());
    }
}

void Precision::add_term(PadicPolynomial& sum, const Integer& factor, std::size_t power) const {
    for (std::size_t k = 0; k < primes_; ++k) {
        double& value = sum.row(k)[power];
        value = system_.residue(factor + static_cast<long>(value), k);
    }
}

PadicPolynomial Precision::reduced(const linalg::ResidueReduction& reduction, const PadicPolynomial& polynomial,
                                   std::size_t primes) const {
    PadicPolynomial result(primes, format_.columns());
    reduction.apply(polynomial, result);
    return result;
}

PadicPolynomial Precision::shortened(const PadicPolynomial& polynomial) const {
    return reduced(of_coefficients_, polynomial, primes_);
}

PadicPolynomial Precision::derivative(const PadicPolynomial& polynomial) const {
    const std::size_t columns = format_.columns();
    std::vector<double> powers(columns);
    for (std::size_t i = 0; i < columns; ++i) powers[i] = static_cast<double>(i);
    const double* const factors = powers.data();
    PadicPolynomial result(basis_.size(), columns);
    for (std::size_t k = 0; k < basis_.size(); ++k) {
        const double* const row = polynomial.row(k);
        system_.kernel().sum_products(system_.prime(k), result.row(k), &row, &factors, 1, columns);
        std::rotate(result.row(k), result.row(k) + 1, result.row(k) + columns);
    }
    return shortened(result);
}

PadicPolynomial Precision::raised(const PadicPolynomial& coarse) const {
    return reduced(*raising_, coarse, primes_);
}

PadicPolynomial Precision::lowered(const PadicPolynomial& polynomial) const {
    return reduced(*lowering_, polynomial, coarser_->primes_);
}

void Precision::add_high_digits(PadicPolynomial& sum, int sign, const PadicPolynomial& coarse) const {
    add_multiple(sum, sign * coarser_->modulus_,
                 reduced(raising_high_digits_ ? *raising_high_digits_ : *raising_, coarse, primes_));
}

/// An exact quotient is the product with the inverse, modulo each prime.
PadicPolynomial Precision::high_digits(const PadicPolynomial& multiple) const {
    PadicPolynomial result(coarser_->primes_, format_.columns());
    for (std::size_t k = 0; k < coarser_->primes_; ++k) {
        const double* const row = multiple.row(k);
        system_.kernel().combine(system_.prime(k), result.row(k), &row, &inverse_shift_[k], 1, result.columns());
    }
    return result;
}

}  // namespace staircase::modular
