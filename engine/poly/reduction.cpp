#include "engine/poly/reduction.hpp"

#include "engine/errors.hpp"

namespace staircase::engine {

Residue image_modulo(const PrimeField& field, const Integer& value) {
    return field.reduce(static_cast<std::int64_t>(mpz_fdiv_ui(value.get_mpz_t(), field.prime())));
}

Residue image_modulo(const PrimeField& field, const Rational& value) {
    const Residue numerator = image_modulo(field, value.get_num());
    if (value.get_den() == 1) return numerator;
    const Residue denominator = image_modulo(field, value.get_den());
    if (denominator == 0) throw UnluckyPrime("the characteristic divides a denominator");
    return field.multiply(numerator, field.inverse(denominator));
}

ModularPolynomial image_modulo(const PrimeField& field, const RationalPolynomial& polynomial) {
    return polynomial.map_coefficients<Residue>([&](const Rational& value) { return image_modulo(field, value); });
}

ModularPolynomials image_modulo(const PrimeField& field, const RationalPolynomials& polynomials) {
    ModularPolynomials images;
    images.reserve(polynomials.size());
    for (const RationalPolynomial& polynomial : polynomials) images.push_back(image_modulo(field, polynomial));
    return images;
}

}  // namespace staircase::engine
