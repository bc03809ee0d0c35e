// Lifts until rational reconstruction gives a candidate, and then proves the candidate by exact division.

#include "algebra/solve/lifted_factor.hpp"

#include <algorithm>

#include "engine/errors.hpp"
#include "modular/lift/rational_reconstruction.hpp"

namespace staircase::algebra {
namespace {

constexpr auto reconstruction_margin = static_cast<long>(modular::margin_bits);

}  // namespace

std::optional<engine::Rational> balanced_fraction(const engine::Integer& residue, const engine::Integer& modulus) {
    const long bits = std::max(bit_length(modulus) - reconstruction_margin, 0L) / 2;
    return modular::reconstruct_fraction(residue, modulus, static_cast<std::size_t>(bits));
}

/// The lifted factor with its coefficients read as fractions, and their denominators cleared. Each coefficient is first
/// multiplied by the denominator of those above it, which leaves it a shorter one of its own.
std::optional<IntegerPolynomial> LiftedFactor::reconstruct() const {
    IntegerPolynomial result(lift_.factor().size());
    engine::Integer denominator = 1;
    for (std::size_t power = result.size(); power-- > 0;) {
        const auto fraction = balanced_fraction(lift_.factor()[power] * denominator % lift_.modulus(), lift_.modulus());
        if (!fraction) return {};
        if (fraction->get_den() != 1) {
            denominator *= fraction->get_den();
            for (std::size_t k = power + 1; k < result.size(); ++k) result[k] *= fraction->get_den();
        }
        result[power] = fraction->get_num();
    }
    return result;
}

std::optional<IntegerPolynomial> LiftedFactor::integer_factor() {
    // At this exponent the sum of its roots nearly always rules out a factor that is not rational. The steps, each at
    // most a doubling, are chosen so as to land on it.
    const long trace_bits = eliminant_.bounds.trace_bits(std::ssize(lift_.factor()) - 1);
    const long decisive = (trace_bits + reconstruction_margin) / (bit_length(lift_.prime()) - 1) + 1;
    while (!eliminant_.bounds.rule_out(lift_.factor(), lift_.modulus())) {
        std::optional<IntegerPolynomial> factor = reconstruct();
        if (factor && engine::is_multiple(eliminant_.w, *factor)) return factor;
        const long exponent = lift_.exponent();
        long next = exponent < decisive ? decisive : 2 * exponent;
        while (next > 2 * exponent) next = (next + 1) / 2;
        lift_.lift_to(next);
    }
    return {};
}

engine::Rational LiftedFactor::value(const IntegerPolynomial& factor,
                                     const RationalParametrization::Coordinate& coordinate) {
    // numerator / (denominator * w') - value, cleared of fractions, must vanish at the factor's roots.
    const auto holds = [&](const engine::Rational& value) {
        return engine::is_multiple(engine::add_multiple(engine::add_multiple({}, value.get_den(), coordinate.numerator),
                                                        -coordinate.denominator * value.get_num(), eliminant_.w_prime),
                                   factor);
    };
    // Most values are so short that one prime shows them.
    if (const auto value = balanced_fraction(residue_, lift_.prime()); value && holds(*value)) return *value;
    for (;; lift_.lift_to(2 * lift_.exponent())) {
        const IntegerPolynomial scaled = lift_.over_derivative(coordinate.numerator);
        if (scaled.size() > 1) throw engine::UnluckyPrime("two values of a coordinate agree modulo the prime");
        engine::Integer residue;
        if (!scaled.empty()) {
            mpz_invert(residue.get_mpz_t(), coordinate.denominator.get_mpz_t(), lift_.modulus().get_mpz_t());
            residue = residue * scaled[0] % lift_.modulus();
        }
        const std::optional<engine::Rational> value = balanced_fraction(residue, lift_.modulus());
        if (value && holds(*value)) return *value;
    }
}

}  // namespace staircase::algebra
