// A product takes three passes over the primes, each followed by a reduction of the coefficients: the whole product,
// its quotient by w, and the remainder. See von zur Gathen and Gerhard, "Modern Computer Algebra", section 9.1.
#include "modular/newton/padic_ring.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <utility>

#include "base/parallel.hpp"
#include "engine/univariate/euclid.hpp"
#include "engine/univariate/schoolbook.hpp"

namespace staircase::modular {

namespace {

/// Transforms of so many values in all, some tens of microseconds, are worth a task.
constexpr std::size_t transformed_values_per_task = std::size_t{1} << 16;

}  // namespace

/// Calls work(k, first, second) for each prime k, with two scratch rows of the transform's length.
template <class Work>
void PadicRing::for_each_prime(const Work& work) const {
    const std::size_t grain = transformed_values_per_task / transform_.length() + 1;
    base::parallel_ranges(precision_.primes(), grain, [&](std::size_t begin, std::size_t end) {
        linalg::ResidueRows scratch(2, transform_.length());
        for (std::size_t k = begin; k < end; ++k) {
            base::throw_if_stopped();
            work(k, scratch.row(0), scratch.row(1));
        }
    });
}

PadicRing::PadicRing(const Precision& precision, const engine::PrimeField& field,
                     const engine::Univariate<engine::PrimeField>& modulus)
    : precision_(precision), system_(precision.system()), transform_(precision.format().transform()) {
    engine::IntegerPolynomial tail = engine::lift_coefficients(modulus);
    tail.pop_back();
    tail_ = precision.polynomial(tail);
    engine::Univariate<engine::PrimeField> power(2 * tail.size());
    power.back() = 1;
    reciprocal_ = precision.polynomial(engine::lift_coefficients(engine::quotient(field, power, modulus)));
    prepare_spectra();
}

/// One step of Newton's method doubles the digits of the reciprocal r. The error e is (r w - T^(2D - 1)) / T^D, and r
/// is too large by e r / T^(D - 1), both without remainder.
PadicRing::PadicRing(const Precision& precision, const PadicRing& coarser, PadicPolynomial tail)
    : precision_(precision),
      system_(precision.system()),
      transform_(precision.format().transform()),
      tail_(std::move(tail)),
      reciprocal_(precision.raised(coarser.reciprocal_)) {
    const std::size_t degree = precision.format().degree;
    reciprocal_spectrum_ = transform(reciprocal_);
    PadicPolynomial error = precision.shortened(tail_);
    divide_product(error, reciprocal_spectrum_, degree);
    precision.add_multiple(error, 1, reciprocal_);
    precision.add_term(error, -1, degree - 1);
    divide_product(error, reciprocal_spectrum_, degree - 1);
    precision.add_multiple(reciprocal_, -1, error);
    prepare_spectra();
}

void PadicRing::prepare_spectra() {
    const PadicFormat& format = precision_.format();
    const std::size_t length = transform_.main_length();
    reciprocal_spectrum_ = transform(reciprocal_);
    folded_modulus_ = linalg::ResidueRows(precision_.primes(), length);
    for_each_prime([&](std::size_t k, auto... /*scratch*/) {
        double* const row = folded_modulus_.row(k);
        std::fill(std::transform(tail_.row(k), tail_.row(k) + format.columns(), row, std::negate()), row + length, 0);
        row[format.degree % length] -= 1;
        system_.kernel().forward(system_.prime(k), row, length, 0);
    });
}

PadicPolynomial PadicRing::derivative_of_modulus() const {
    PadicPolynomial derivative = precision_.derivative(tail_);
    precision_.add_term(derivative, precision_.format().degree, precision_.format().degree - 1);
    return derivative;
}

PadicSpectrum PadicRing::transform(const PadicPolynomial& polynomial) const {
    linalg::ResidueRows values(precision_.primes(), transform_.length());
    for_each_prime([&](std::size_t k, auto... /*scratch*/) {
        transform_.forward(system_.kernel(), system_.prime(k), polynomial.row(k), values.row(k));
    });
    return {std::move(values)};
}

/// Replaces the polynomial by its product with the factor, divided by T^shift without remainder.
void PadicRing::divide_product(PadicPolynomial& polynomial, const PadicSpectrum& factor, std::size_t shift) const {
    for_each_prime([&](std::size_t k, double* values, double* /*scratch*/) {
        const double* const spectrum = factor.values.row(k);
        transform_.forward(system_.kernel(), system_.prime(k), polynomial.row(k), values);
        system_.kernel().sum_products(system_.prime(k), values, &values, &spectrum, 1, transform_.length());
        transform_.inverse(system_.kernel(), system_.prime(k), values);
        std::copy_n(values + shift, polynomial.columns(), polynomial.row(k));
    });
    precision_.reduce_product(polynomial);
}

/// The spectrum of the sum, under one prime. The scratch space is as long as the result.
void PadicRing::sum_row(std::size_t k, std::span<const ScaledProducts> sums, double* result, double* scratch) const {
    const std::size_t length = transform_.length();
    std::vector<const double*> left;
    std::vector<const double*> right;
    bool is_started = false;
    for (const ScaledProducts& sum : sums) {
        left.clear();
        right.clear();
        for (std::size_t i = 0; i < sum.left.size(); ++i) {
            if (sum.left[i]->values.empty() || sum.right[i]->values.empty()) continue;
            left.push_back(sum.left[i]->values.row(k));
            right.push_back(sum.right[i]->values.row(k));
        }
        if (left.empty()) continue;
        double* const unscaled = !is_started && sum.factor == 1 ? result : scratch;
        system_.kernel().sum_products(system_.prime(k), unscaled, left.data(), right.data(), left.size(), length);
        if (unscaled == scratch) {
            const std::array<const double*, 2> sources{scratch, result};
            const std::array factors{system_.residue(sum.factor, k), 1.0};
            system_.kernel().combine(system_.prime(k), result, sources.data(), factors.data(), is_started ? 2 : 1,
                                     length);
        }
        is_started = true;
    }
    if (!is_started) std::fill_n(result, length, 0);
}

/// The remainder has a degree below the main length m, so it can be found modulo T^m - 1.
PadicPolynomial PadicRing::sum_of_products(std::span<const ScaledProducts> sums) const {
    const linalg::TransformKernel& kernel = system_.kernel();
    const std::size_t degree = precision_.format().degree;
    const std::size_t columns = precision_.format().columns();
    const std::size_t main = transform_.main_length();
    const auto add_to = [&](std::size_t k, double* sum, const double* addend, std::size_t count) {
        kernel.combine(system_.prime(k), sum, std::array<const double*, 2>{sum, addend}.data(),
                       std::array{1.0, 1.0}.data(), 2, count);
    };
    PadicPolynomial remainder(precision_.primes(), columns);
    PadicPolynomial quotient(precision_.primes(), columns);

    for_each_prime([&](std::size_t k, double* whole, double* scratch) {
        sum_row(k, sums, whole, scratch);
        transform_.inverse(kernel, system_.prime(k), whole);
        std::copy_n(whole + degree, columns, quotient.row(k));
        std::copy_n(whole, columns, remainder.row(k));
        add_to(k, remainder.row(k), whole + main, std::min(columns, transform_.length() - main));
    });
    precision_.reduce_product(quotient);

    divide_product(quotient, reciprocal_spectrum_, degree - 1);

    for_each_prime([&](std::size_t k, double* values, double* /*scratch*/) {
        const double* const modulus = folded_modulus_.row(k);
        std::fill(std::copy_n(quotient.row(k), columns, values), values + main, 0);
        kernel.forward(system_.prime(k), values, main, 0);
        kernel.sum_products(system_.prime(k), values, &values, &modulus, 1, main);
        kernel.inverse(system_.prime(k), values, main, 0);
        add_to(k, remainder.row(k), values, columns);
        // These are multiples of the modulus, which would count at a finer precision.
        std::fill(remainder.row(k) + degree, remainder.row(k) + columns, 0);
    });
    precision_.reduce_product(remainder);
    return remainder;
}

PadicPolynomial PadicRing::product(const PadicSpectrum& left, const PadicSpectrum& right) const {
    return sum_of_products(std::array{ScaledProducts{1, {&left}, {&right}}});
}

}  // namespace staircase::modular
