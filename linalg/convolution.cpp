// Cuts residues into limbs on the way in, and sums digits in the field on the way out.
#include "linalg/convolution.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <type_traits>

#include "base/parallel.hpp"
#include "base/rounding.hpp"
#include "linalg/matrix.hpp"

namespace staircase::linalg {

namespace {

constexpr std::size_t limb_bits = TransformPrimes::limb_bits;
constexpr std::uint64_t limb_mask = (std::uint64_t{1} << limb_bits) - 1;
/// So many coefficients are converted at a time.
constexpr std::size_t coefficients_per_task = 512;

/// Of a centred residue, without its sign.
template <class Field>
std::size_t residue_bits(const Field& field) {
    return mpz_sizeinbase(field.characteristic().get_mpz_t(), 2) - 1;
}

template <class Field>
std::size_t result_bits(const Field& field, std::size_t products) {
    return 2 * residue_bits(field) + static_cast<std::size_t>(std::bit_width(products));
}

void write_limbs(std::int64_t value, std::size_t count, double* limbs, std::size_t stride) {
    limbs[0] = static_cast<double>(count == 1 ? value : value & static_cast<std::int64_t>(limb_mask));
    if (count > 1) limbs[stride] = static_cast<double>(value >> limb_bits);
}

void write_limbs(const WideResidue& value, std::size_t count, double* limbs, std::size_t stride) {
    for (std::size_t j = 0; j < count; ++j) {
        const std::size_t word = j * limb_bits / 64;
        const std::uint64_t above = word + 1 < WideResidue::size ? value.words[word + 1]
                                    : value.is_negative()        ? UINT64_MAX
                                                                 : 0;
        const auto bits = static_cast<std::uint64_t>((static_cast<__uint128_t>(above) << 64 | value.words[word]) >>
                                                     (j * limb_bits % 64));
        limbs[j * stride] = static_cast<double>(static_cast<std::int64_t>(j + 1 < count ? bits & limb_mask : bits));
    }
}

/// result[i] = the sum over k of weights[k] * digits[k * stride + i].
void sum_digits(const PrimeField& field, std::span<const Residue> weights, const double* digits, std::size_t stride,
                std::span<Residue> result) {
    // The transform kernel also works modulo this prime. Two digits hold 98 bits, and three are more than enough.
    std::array<const double*, 3> sources{};
    std::array<double, 3> factors{};
    for (std::size_t k = 0; k < weights.size(); ++k) {
        sources.at(k) = digits + k * stride;
        factors[k] = weights[k];
    }
    std::array<double, coefficients_per_task> sums;  // NOLINT(*-member-init): written before it is read
    const std::size_t whole = result.size() / shortest_transform * shortest_transform;
    const auto prime = static_cast<double>(field.prime());
    choose_transform_kernel(field.instructions())
        .combine({prime, 1 / prime, nullptr, nullptr}, sums.data(), sources.data(), factors.data(), weights.size(),
                 whole);
    const Modulus modulus = field.modulus();
    for (std::size_t i = 0; i < whole; ++i) {
        const auto sum = static_cast<Residue>(sums[i]);
        result[i] = sum - (sum > modulus.highest ? modulus.prime : 0) + (sum < modulus.lowest ? modulus.prime : 0);
    }
    for (std::size_t i = whole; i < result.size(); ++i) {
        for (std::size_t k = 0; k < weights.size(); ++k) {
            const Residue digit = field.reduce(static_cast<std::int64_t>(sources[k][i]));
            result[i] = field.add(result[i], field.multiply(weights[k], digit));
        }
    }
}

void sum_digits(const WordField& field, std::span<const WordResidue> weights, const double* digits, std::size_t stride,
                std::span<WordResidue> result) {
    const std::size_t count = result.size();
    base::Buffer<WordResidue> residues(weights.size() * count);
    const auto prime = static_cast<double>(field.modulus().prime);
    for (std::size_t k = 0; k < weights.size(); ++k) {
        for (std::size_t i = 0; i < count; ++i) {
            const auto digit = static_cast<std::int64_t>(digits[k * stride + i]);
            residues[k * count + i] = prime > 0x1p51 ? digit : field.reduce(digit);
        }
    }
    multiply_add(field, {result.data(), 1, count, count}, {weights.data(), 1, weights.size(), weights.size()},
                 {residues.data(), weights.size(), count, count});
}

void sum_digits(const WideField& field, std::span<const WideResidue> weights, const double* digits, std::size_t stride,
                std::span<WideResidue> result) {
    const std::size_t words = field.prime_words().size();
    // Each weight and its negative as natural numbers, so that a digit's sign only chooses between them.
    std::vector<std::array<std::uint64_t, WideResidue::size>> naturals(2 * weights.size());
    for (std::size_t k = 0; k < naturals.size(); ++k) {
        field.write_nonnegative(k % 2 == 0 ? weights[k / 2] : WideField::negate(weights[k / 2]), naturals[k].data());
    }
    for (std::size_t i = 0; i < result.size(); ++i) {
        std::array<std::uint64_t, WideResidue::size + 1> sum{};
        for (std::size_t k = 0; k < weights.size(); ++k) {
            const auto digit = static_cast<std::int64_t>(digits[k * stride + i]);
            sum[words] += mpn_addmul_1(sum.data(), naturals[2 * k + (digit < 0 ? 1 : 0)].data(),
                                       static_cast<mp_size_t>(words), static_cast<std::uint64_t>(std::abs(digit)));
        }
        result[i] = field.reduce(std::span(sum).first(words + 1));
    }
}

}  // namespace

template <class Field>
Convolution<Field>::Convolution(const Field& field, std::size_t coefficients, std::size_t products)
    : field_(field),
      limbs_(base::divide_up(residue_bits(field), limb_bits)),
      primes_(field.instructions(), TransformPrimes::length_for(coefficients), limbs_, result_bits(field, products)),
      weights_{1} {
    while (weights_.size() < primes_.count()) {
        weights_.push_back(field.multiply(weights_.back(), field.reduce(primes_.prime(weights_.size() - 1))));
    }
}

template <class Field>
std::size_t Convolution<Field>::bytes_per_value(const Field& field, std::size_t products) {
    return TransformPrimes::count_for(result_bits(field, products)) * sizeof(double);
}

template <class Field>
Spectrum Convolution<Field>::transform(std::span<const Element> coefficients, std::size_t length) const {
    if (coefficients.empty()) return {};
    if (coefficients.size() > length) {
        std::vector<Element> wrapped(coefficients.begin(), coefficients.begin() + static_cast<std::ptrdiff_t>(length));
        for (std::size_t i = length; i < coefficients.size(); ++i)
            wrapped[i & (length - 1)] = field_.add(wrapped[i & (length - 1)], coefficients[i]);
        return transform(wrapped, length);
    }
    const std::size_t stride = base::divide_up(coefficients.size(), shortest_transform) * shortest_transform;
    base::Buffer<double> limbs(limbs_ * stride);
    for (std::size_t i = 0; i < coefficients.size(); ++i) write_limbs(coefficients[i], limbs_, &limbs[i], stride);
    for (std::size_t i = coefficients.size(); i < stride; ++i) write_limbs(Element(0), limbs_, &limbs[i], stride);
    return primes_.transform(limbs.data(), stride, length);
}

template <class Field>
auto Convolution<Field>::sum_of_products(std::span<const Spectrum* const> left, std::span<const Spectrum* const> right,
                                         std::size_t first, std::size_t count) const -> std::vector<Element> {
    std::vector<Element> result(count);
    Spectrum sum = count > 0 ? primes_.sum_of_products(left, right) : Spectrum();
    if (sum.length == 0) return result;
    primes_.to_digits(sum, first, first + count);
    base::parallel_each(base::divide_up(count, coefficients_per_task), 8, [&](std::size_t task) {
        const std::size_t begin = task * coefficients_per_task;
        sum_digits(field_, std::span<const Element>(weights_), &sum.values[first + begin], sum.length,
                   std::span(result).subspan(begin, std::min(coefficients_per_task, count - begin)));
    });
    return result;
}

template <class Field>
auto Convolution<Field>::product(const Spectrum& left, const Spectrum& right, std::size_t first,
                                 std::size_t count) const -> std::vector<Element> {
    return sum_of_products(std::array{&left}, std::array{&right}, first, count);
}

STAIRCASE_CLASS_FOR_EACH_FIELD(Convolution);

}  // namespace staircase::linalg
