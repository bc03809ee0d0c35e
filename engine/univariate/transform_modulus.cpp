// The quotient of g f by w is the top half of g times the multiplier's quotient. So a product takes two long transforms
// and three of half the length.
#include "engine/univariate/transform_modulus.hpp"

#include <array>

#include "engine/univariate/long_ring.hpp"
#include "engine/univariate/schoolbook.hpp"

namespace staircase::engine {

template <class Field>
TransformModulus<Field>::TransformModulus(const Field& field, const Polynomial& modulus)
    : degree_(modulus.size() - 1),
      half_length_(linalg::TransformPrimes::length_for(degree_)),
      convolution_(field, length(), 4 * modulus.size()),
      negated_modulus_(convolution_.transform(add_multiple(field, {}, field.negate(1), modulus), half_length_)) {
    Polynomial power(2 * degree_);
    power.back() = 1;
    reciprocal_ = convolution_.transform(LongRing<Field>(field, length()).divide(power, modulus)[0], length());
}

template <class Field>
auto TransformModulus<Field>::multiplier(const Polynomial& factor) const -> Multiplier {
    const Polynomial quotient =
        convolution_.product(convolution_.transform(factor, length()), reciprocal_, degree_ - 1, degree_);
    return {convolution_.transform(factor, half_length_), convolution_.transform(quotient, length())};
}

template <class Field>
auto TransformModulus<Field>::multiply(const Polynomial& polynomial, const Multiplier& multiplier) const -> Polynomial {
    const linalg::Spectrum quotient = convolution_.transform(
        convolution_.product(convolution_.transform(polynomial, length()), multiplier.quotient, degree_, degree_ - 1),
        half_length_);
    const linalg::Spectrum wrapped = convolution_.transform(polynomial, half_length_);
    Polynomial remainder = convolution_.sum_of_products(std::array{&wrapped, &quotient},
                                                        std::array{&multiplier.factor, &negated_modulus_}, 0, degree_);
    drop_leading_zeros(remainder);
    return remainder;
}

STAIRCASE_CLASS_FOR_EACH_FIELD(TransformModulus);

}  // namespace staircase::engine
