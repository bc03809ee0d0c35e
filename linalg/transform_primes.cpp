// The choice of primes, and Garner's method for going from residues to digits.
#include "linalg/transform_primes.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "base/parallel.hpp"
#include "base/rounding.hpp"
#include "linalg/fields.hpp"
#include "linalg/transform_roots.hpp"

namespace staircase::linalg {

namespace {

/// The largest k below 2^18 for which k * 2^32 + 1 is prime. They suffice for the products of the widest field.
constexpr std::array<std::int64_t, 26> prime_factors{
    262131, 262125, 262123, 262081, 262080, 262048, 262000, 261976, 261963, 261913, 261912, 261906, 261886,
    261883, 261877, 261855, 261837, 261825, 261793, 261783, 261733, 261732, 261727, 261718, 261712, 261708};
constexpr std::size_t most_doublings = 32;

/// Below this length one thread does all the primes.
constexpr std::size_t shortest_for_threads = 4096;
/// Sums of products are taken in strips of this many values, which stay in the cache from one group of terms to the
/// next.
constexpr std::size_t strip_length = 1024;
constexpr std::size_t terms_per_group = 8;

}  // namespace

std::size_t TransformPrimes::length_for(std::size_t coefficients) {
    return std::bit_ceil(std::max(coefficients, shortest_transform));
}

/// The product of the primes must exceed four times a result, and falls short of 50 bits for each by less than one bit.
std::size_t TransformPrimes::count_for(std::size_t result_bits) {
    return base::divide_up(result_bits + 3, 50);
}

TransformPrimes::TransformPrimes(InstructionSet instructions, std::size_t longest, std::size_t limbs,
                                 std::size_t result_bits)
    : kernel_(choose_transform_kernel(instructions)), limbs_(limbs), roots_(count_for(result_bits) * longest) {
    for (std::size_t k = 0; k < count_for(result_bits); ++k) {
        const std::int64_t modulus = (prime_factors.at(k) << most_doublings) + 1;
        const WordField field(static_cast<std::uint64_t>(modulus), InstructionSet::portable);
        primes_.push_back(with_roots(kernel_, field, {&roots_[k * longest], longest}));

        limb_weights_.emplace_back();
        for (std::size_t j = 0; j < limbs; ++j)
            limb_weights_[k].push_back(static_cast<double>(power(field, 2, j * limb_bits)));
        std::vector<WordResidue> products{1};
        for (std::size_t j = 0; j < k; ++j) products.push_back(field.multiply(products.back(), field.reduce(prime(j))));
        const WordResidue inverse = field.inverse(products[k]);
        digit_weights_.emplace_back();
        for (std::size_t j = 0; j < k; ++j)
            digit_weights_[k].push_back(static_cast<double>(-field.multiply(products[j], inverse)));
        digit_weights_[k].push_back(static_cast<double>(inverse));
    }
}

Spectrum TransformPrimes::transform(const double* limbs, std::size_t stride, std::size_t length) const {
    Spectrum spectrum{length, base::Buffer<double>(count() * length)};
    std::vector<const double*> sources(limbs_);
    for (std::size_t j = 0; j < limbs_; ++j) sources[j] = limbs + j * stride;
    base::parallel_each(count(), length < shortest_for_threads ? count() : 1, [&](std::size_t k) {
        double* const values = &spectrum.values[k * length];
        kernel_.combine(primes_[k], values, sources.data(), limb_weights_[k].data(), limbs_, stride);
        std::fill(values + stride, values + length, 0);
        kernel_.forward(primes_[k], values, length, 0);
    });
    return spectrum;
}

Spectrum TransformPrimes::sum_of_products(std::span<const Spectrum* const> left,
                                          std::span<const Spectrum* const> right) const {
    std::vector<std::size_t> terms;
    for (std::size_t i = 0; i < left.size(); ++i) {
        if (left[i]->length != 0 && right[i]->length != 0) terms.push_back(i);
    }
    if (terms.empty()) return {};
    const std::size_t length = left[terms[0]]->length;
    const std::size_t strip = std::min(length, strip_length);
    Spectrum sum{length, base::Buffer<double>(count() * length)};
    base::parallel_each(sum.values.size() / strip, 64 / terms.size() + 1, [&](std::size_t number) {
        const TransformPrime& prime = primes_[number * strip / length];
        std::array<double, strip_length> group_sum;  // NOLINT(*-member-init): written before it is read
        const std::array<const double*, 2> both{&sum.values[number * strip], group_sum.data()};
        for (std::size_t first = 0; first < terms.size(); first += terms_per_group) {
            const std::size_t size = std::min(terms_per_group, terms.size() - first);
            std::array<const double*, terms_per_group> a{};
            std::array<const double*, terms_per_group> b{};
            for (std::size_t i = 0; i < size; ++i) {
                a[i] = &left[terms[first + i]]->values[number * strip];
                b[i] = &right[terms[first + i]]->values[number * strip];
            }
            double* const total = &sum.values[number * strip];
            kernel_.sum_products(prime, first == 0 ? total : group_sum.data(), a.data(), b.data(), size, strip);
            if (first > 0) kernel_.combine(prime, total, both.data(), std::array{1.0, 1.0}.data(), 2, strip);
        }
    });
    return sum;
}

void TransformPrimes::to_digits(Spectrum& spectrum, std::size_t first, std::size_t end) const {
    const std::size_t length = spectrum.length;
    base::parallel_each(count(), length < shortest_for_threads ? count() : 1,
                        [&](std::size_t k) { kernel_.inverse(primes_[k], &spectrum.values[k * length], length, 0); });
    first -= first % shortest_transform;
    const std::size_t size = base::divide_up(end - first, shortest_transform) * shortest_transform;
    std::vector<const double*> sources;
    for (std::size_t k = 0; k < count(); ++k) {
        // The weight of the residue also divides by the length, whose inverse modulo p is -(p - 1) / length.
        std::vector<double> weights = digit_weights_[k];
        const WordField field(static_cast<std::uint64_t>(prime(k)), InstructionSet::portable);
        weights[k] = static_cast<double>(
            field.multiply(static_cast<WordResidue>(weights[k]), (1 - prime(k)) / static_cast<std::int64_t>(length)));
        double* const values = &spectrum.values[k * length + first];
        sources.push_back(values);
        kernel_.combine(primes_[k], values, sources.data(), weights.data(), k + 1, size);
    }
}

}  // namespace staircase::linalg
