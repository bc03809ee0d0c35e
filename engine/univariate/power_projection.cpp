// Projects the powers by baby steps and giant steps: x^(i s + j) is the product of (x^s)^i and x^j. The functional's
// value on a product a b is a H b, where H is the Hankel matrix of the moments, so all values are the entries of one
// product of three matrices. choice.hpp says where NTL does that instead.

#include "engine/univariate/power_projection.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/parallel.hpp"
#include "engine/univariate/choice.hpp"
#include "engine/univariate/dense_modulus.hpp"
#include "engine/univariate/euclid.hpp"
#include "engine/univariate/long_ring.hpp"
#include "engine/univariate/ntl_ring.hpp"
#include "engine/univariate/schoolbook.hpp"
#include "linalg/rearrange.hpp"

namespace staircase::engine {

namespace {

/// The polynomial that has these values as its coefficients, from the top one down.
template <class Coefficient>
std::vector<Coefficient> from_the_top(std::span<const Coefficient> values) {
    std::vector<Coefficient> polynomial(values.rbegin(), values.rend());
    drop_leading_zeros(polynomial);
    return polynomial;
}

/// The values on the powers of T are the series of a fraction with the modulus as its denominator, and the first ones
/// give the numerator.
template <class Field>
std::vector<ElementOf<Field>> moments_of(const Field& field, const Univariate<Field>& modulus,
                                         std::span<const ElementOf<Field>> functional) {
    const std::size_t count = 2 * functional.size() - 1;
    Univariate<Field> numerator =
        without_lowest(product(field, std::array{from_the_top(functional), modulus}), functional.size());
    if (!numerator.empty()) numerator.insert(numerator.begin(), count, 0);
    std::vector<ElementOf<Field>> moments = quotient(field, numerator, modulus);
    moments.resize(count);
    std::ranges::reverse(moments);
    return moments;
}

/// The order of the shortest recurrence of n values. Euclid's algorithm on T^n and the values stops when the degrees of
/// two remainders add up to less than n, and the order is then what the first has lost.
template <class Field>
std::size_t recurrence_order(const Field& field, std::span<const ElementOf<Field>> sequence) {
    const std::size_t count = sequence.size();
    Univariate<Field> upper(count + 1);
    upper.back() = 1;
    Univariate<Field> lower = from_the_top(sequence);
    for (; !lower.empty() && upper.size() + lower.size() >= count + 2; upper.swap(lower)) {
        base::throw_if_stopped();
        const ElementOf<Field> scale = field.negate(field.inverse(lower.back()));
        while (upper.size() >= lower.size())
            add_shifted_multiple(field, upper, field.multiply(upper.back(), scale), upper.size() - lower.size(), lower);
    }
    return count + 1 - upper.size();
}

}  // namespace

template <class Field>
PowerProjection<Field>::PowerProjection(const Field& field, Univariate<Field> modulus,
                                        std::vector<ElementOf<Field>> functional)
    : field_(field), modulus_(std::move(modulus)), functional_(std::move(functional)) {
    if constexpr (has_dense_method<Field>) {
        if (suits_transform_modulus(field, modulus_.size())) ring_.emplace(field, modulus_);
        if (ring_ || suits_dense_method(field, modulus_.size())) moments_ = moments_of(field, modulus_, functional_);
    }
}

template <class Field>
linalg::MatrixOver<Field> PowerProjection<Field>::powers(Univariate<Field> element, std::size_t count) const {
    if constexpr (has_dense_method<Field>) {
        if (!ring_) return DenseModulus(field_, modulus_).powers(element, count);
    }
    drop_leading_zeros(element);
    const auto multiplier = ring_->multiplier(element);
    linalg::MatrixOver<Field> rows(count, functional_.size());
    Univariate<Field> power{1};
    for (std::size_t k = 0; k < count; ++k) {
        if (k > 0) power = ring_->multiply(power, multiplier);
        std::ranges::copy(power, rows.row(k).begin());
    }
    return rows;
}

/// A product with the Hankel matrix is the middle of a product of polynomials.
template <class Field>
linalg::MatrixOver<Field> PowerProjection<Field>::functionals_of(linalg::ConstViewOver<Field> elements) const {
    const std::size_t size = functional_.size();
    if (!ring_) return linalg::multiply(field_, elements, linalg::ConstViewOver<Field>{moments_.data(), size, size, 1});
    const linalg::Convolution<Field>& convolution = ring_->convolution();
    const linalg::Spectrum moments = convolution.transform(moments_, ring_->length());
    linalg::MatrixOver<Field> rows(elements.rows, size);
    for (std::size_t i = 0; i < elements.rows; ++i) {
        const linalg::Spectrum reversed = convolution.transform(from_the_top(elements.row(i)), ring_->length());
        std::ranges::copy(convolution.product(reversed, moments, size - 1, size), rows.row(i).begin());
    }
    return rows;
}

template <class Field>
std::vector<ElementOf<Field>> PowerProjection<Field>::project_powers(const Univariate<Field>& element,
                                                                     std::size_t count) const {
    if (moments_.empty()) {
        const NtlRing ntl(field_);
        const typename NtlRing<Field>::Modulus prepared(ntl.polynomial(modulus_));
        return ntl.elements(
            NTL::ProjectPowers(ntl.vector(functional_), static_cast<long>(count), ntl.polynomial(element), prepared));
    }
    const std::size_t size = functional_.size();
    const std::size_t stride = static_cast<std::size_t>(std::sqrt(count)) + 1;
    const linalg::MatrixOver<Field> baby = powers(element, stride + 1);
    const std::span<const ElementOf<Field>> giant_step = baby.row(stride).first(size);
    const linalg::MatrixOver<Field> giant = powers({giant_step.begin(), giant_step.end()}, count / stride + 1);
    const linalg::MatrixOver<Field> values =
        linalg::multiply(field_, functionals_of(giant.view().column_range(0, size)).view(),
                         transpose(baby.view().row_range(0, stride).column_range(0, size)).view());
    std::vector<ElementOf<Field>> sequence(count);
    for (std::size_t k = 0; k < count; ++k) sequence[k] = values(k / stride, k % stride);
    return sequence;
}

template <class Field>
std::size_t PowerProjection<Field>::degree(const Univariate<Field>& element, std::size_t bound) const {
    const std::vector<ElementOf<Field>> sequence = project_powers(element, 2 * bound);
    if (!moments_.empty() && bound <= longest_plain_recurrence)
        return std::min(recurrence_order(field_, sequence), bound);
    const NtlRing ntl(field_);
    const auto longest = static_cast<long>(bound);
    return static_cast<std::size_t>(std::min(NTL::deg(NTL::MinPolySeq(ntl.vector(sequence), longest)), longest));
}

STAIRCASE_CLASS_FOR_EACH_FIELD(PowerProjection);

}  // namespace staircase::engine
