// Polynomials whose coefficients are known modulo a power of a prime p, and all that can be done to them coefficient by
// coefficient.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "engine/univariate/polynomial.hpp"
#include "linalg/residue_system.hpp"
#include "linalg/truncated_transform.hpp"

namespace staircase::modular {

using engine::Integer;

/// A polynomial of degree below D, with a column for each coefficient and zeros after them. A coefficient is any
/// integer of the right class. It is *short* if it is about as long as the modulus. Three short ones may be added, and
/// the sum still counts as short. A longer one, of up to `Precision::spare_bits` more, must be shortened.
using PadicPolynomial = linalg::ResidueRows;

/// What all precisions of one lift have in common.
struct PadicFormat {
    std::uint32_t prime;
    /// D, which is at least 2.
    std::size_t degree;
    /// Products of short polynomials will be added up with factors whose absolute values have a sum of so many bits.
    std::size_t weight_bits;

    std::size_t columns() const;
    linalg::TruncatedTransform transform() const { return linalg::TruncatedTransform(columns()); }
    /// How many primes of the residue system hold the sums of products, at a precision of so many digits.
    std::size_t primes_for(std::size_t digits) const;
};

/// Arithmetic modulo p^digits. Each precision but the first refines a *coarser* one, which has at least half its
/// digits. Const members may run concurrently.
class Precision {
public:
    static constexpr std::size_t spare_bits = 40;

    /// One digit. The system outlives this.
    Precision(const PadicFormat& format, linalg::ResidueSystem& system);
    /// The coarser one outlives this.
    Precision(const Precision& coarser, std::size_t digits);

    const PadicFormat& format() const { return format_; }
    const linalg::ResidueSystem& system() const { return system_; }
    std::size_t digits() const { return digits_; }
    const Integer& modulus() const { return modulus_; }
    /// The rows of a polynomial.
    std::size_t primes() const { return primes_; }

    /// From at most D coefficients, which are short.
    PadicPolynomial polynomial(const engine::IntegerPolynomial& coefficients) const;
    /// A coefficient times a factor, centred. The polynomial need not be short.
    Integer coefficient(const PadicPolynomial& polynomial, std::size_t power, const Integer& factor = 1) const;

    void add_multiple(PadicPolynomial& sum, const Integer& factor, const PadicPolynomial& addend) const;
    /// Adds factor * T^power.
    void add_term(PadicPolynomial& sum, const Integer& factor, std::size_t power) const;
    PadicPolynomial shortened(const PadicPolynomial& polynomial) const;
    /// Short.
    PadicPolynomial derivative(const PadicPolynomial& polynomial) const;

    // Between this precision and the coarser one, whose modulus is q.

    /// Short, and congruent to the coarser polynomial modulo q.
    PadicPolynomial raised(const PadicPolynomial& coarse) const;
    /// Short, and of the coarser precision.
    PadicPolynomial lowered(const PadicPolynomial& polynomial) const;
    /// Adds sign * q times a coarser polynomial.
    void add_high_digits(PadicPolynomial& sum, int sign, const PadicPolynomial& coarse) const;
    /// A multiple of q, divided by q. The result has the coarser precision, and is not quite short.
    PadicPolynomial high_digits(const PadicPolynomial& multiple) const;

    /// Shortens what an inverse transform has left of a sum of products: its main length times that sum.
    void reduce_product(PadicPolynomial& product) const { of_products_.apply(product, product); }

private:
    Precision(const PadicFormat& format, linalg::ResidueSystem& system, std::size_t digits);
    PadicPolynomial reduced(const linalg::ResidueReduction& reduction, const PadicPolynomial& polynomial,
                            std::size_t primes) const;

    PadicFormat format_;
    linalg::ResidueSystem& system_;
    std::size_t digits_;
    Integer modulus_;
    std::size_t primes_;
    /// The primes that determine a coefficient, with its spare bits.
    linalg::ResidueBasis basis_;
    linalg::ResidueReduction of_products_;
    linalg::ResidueReduction of_coefficients_;

    const Precision* coarser_ = nullptr;
    std::optional<linalg::ResidueReduction> raising_;
    std::optional<linalg::ResidueReduction> lowering_;
    /// Like `raising_`, but modulo this modulus divided by q, if that is less than q.
    std::optional<linalg::ResidueReduction> raising_high_digits_;
    /// The inverse of q modulo each of the coarser primes.
    std::vector<double> inverse_shift_;
};

}  // namespace staircase::modular
