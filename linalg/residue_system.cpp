// Finds the primes, and fills the tables that the kernel's `change_basis` reads.
#include "linalg/residue_system.hpp"

#include <bit>
#include <cmath>
#include <cstdint>
#include <memory>

#include "base/parallel.hpp"
#include "base/rounding.hpp"
#include "linalg/panel.hpp"
#include "linalg/transform_roots.hpp"

namespace staircase::linalg {

namespace {

/// So many products, of about 30 picoseconds each, are worth a task.
constexpr std::size_t products_per_reduction_task = std::size_t{1} << 21;

/// The quotient by the modulus is rounded to a multiple of 2 to this power, and so takes no more bits than a residue.
std::size_t quotient_shift(std::size_t sources) {
    return static_cast<std::size_t>(std::bit_width(sources + 1));
}

double ratio_of(const mpz_class& numerator, const mpz_class& denominator) {
    long above = 0;
    long below = 0;
    const double mantissas =
        mpz_get_d_2exp(&above, numerator.get_mpz_t()) / mpz_get_d_2exp(&below, denominator.get_mpz_t());
    return std::scalbln(mantissas, above - below);
}

}  // namespace

mpz_class centred_remainder(const mpz_class& value, const mpz_class& modulus) {
    mpz_class remainder;
    mpz_mod(remainder.get_mpz_t(), value.get_mpz_t(), modulus.get_mpz_t());
    if (2 * remainder > modulus) remainder -= modulus;
    return remainder;
}

ResidueRows::ResidueRows(std::size_t primes, std::size_t columns)
    : columns_(columns), values_(primes * stride() + cache_line / sizeof(double)) {
    void* start = values_.data();
    std::size_t bytes = values_.size() * sizeof(double);
    first_ = static_cast<double*>(std::align(cache_line, sizeof(double), start, bytes));
}

ResidueSystem::ResidueSystem(InstructionSet instructions, std::size_t length)
    : kernel_(choose_transform_kernel(instructions)), length_(length) {}

/// The first hundred thousand primes each fall short of their bits by less than a quarter.
std::size_t ResidueSystem::count_for(std::size_t bits) {
    return base::divide_up(4 * (bits + 2), 4 * basis_prime_bits - 1);
}

void ResidueSystem::grow_to(std::size_t count) {
    std::uint64_t candidate =
        fields_.empty() ? (std::uint64_t{1} << basis_prime_bits) + 1 : fields_.back().modulus().prime;
    while (primes_.size() < count) {
        candidate -= longest_transform;
        // GMP's test is certain below 2^64.
        if (mpz_probab_prime_p(mpz_class(candidate).get_mpz_t(), 1) == 0) continue;
        fields_.emplace_back(candidate, InstructionSet::portable);
        primes_.push_back(with_roots(kernel_, fields_.back(), roots_.emplace_back(length_)));
    }
}

ResidueBasis::ResidueBasis(const ResidueSystem& system, std::size_t count) : system_(system) {
    for (std::size_t i = 0; i < count; ++i) product_ *= system.field(i).modulus().prime;
    for (std::size_t i = 0; i < count; ++i) {
        const WordField& field = system.field(i);
        cofactors_.emplace_back(product_ / field.modulus().prime);
        inverses_.push_back(field.inverse(field.reduce(cofactors_.back())));
    }
}

mpz_class ResidueBasis::integer(const ResidueRows& rows, std::size_t column) const {
    mpz_class sum;
    for (std::size_t i = 0; i < size(); ++i) {
        const WordField& field = system_.field(i);
        const WordResidue y = field.multiply(static_cast<WordResidue>(rows.row(i)[column]), inverses_[i]);
        mpz_addmul_ui(sum.get_mpz_t(), cofactors_[i].get_mpz_t(), field.nonnegative(y));
    }
    return centred_remainder(sum, product_);
}

/// In the sum that gives an integer, M / p_i and -M are replaced by their remainders. The nearest multiple of the
/// modulus is then subtracted, as far as floating point knows it.
ResidueReduction::ResidueReduction(const ResidueBasis& sources, const mpz_class& modulus, std::size_t results,
                                   std::size_t scale)
    : system_(sources.system_), results_(results), weights_(results * (sources.size() + 2)) {
    std::vector<mpz_class> terms;
    for (std::size_t i = 0; i < sources.size(); ++i) {
        const WordField& field = system_.field(i);
        const WordResidue inverse_scale = field.inverse(static_cast<WordResidue>(scale));
        scales_.push_back(static_cast<double>(field.multiply(sources.inverses_[i], inverse_scale)));
        terms.push_back(centred_remainder(sources.cofactors_[i], modulus));
    }
    terms.push_back(centred_remainder(-sources.product_, modulus));
    const mpz_class unit = modulus << quotient_shift(sources.size());
    for (const mpz_class& term : terms) fractions_.push_back(ratio_of(term, unit));
    terms.emplace_back(-unit);
    base::parallel_each(results, 32, [&](std::size_t j) {
        for (std::size_t i = 0; i < terms.size(); ++i) weights_[j * terms.size() + i] = system_.residue(terms[i], j);
    });
}

/// The quotient is below 2^44, so beside its rounding it errs by 2^-10 for each source.
std::size_t ResidueReduction::excess_bits(std::size_t sources) {
    return quotient_shift(sources) + static_cast<std::size_t>(std::bit_width(sources / 128));
}

void ResidueReduction::apply(const ResidueRows& source, ResidueRows& result) const {
    const std::size_t grain = products_per_reduction_task / (shortest_transform * weights_.size()) + 1;
    base::parallel_ranges(source.columns() / shortest_transform, grain, [&](std::size_t begin, std::size_t end) {
        ResidueRows scratch(1, (scales_.size() + 2) * shortest_transform);
        for (std::size_t strip = begin; strip < end; strip += grain) {
            base::throw_if_stopped();
            const std::size_t column = strip * shortest_transform;
            system_.kernel().change_basis({&system_.prime(0), scales_.size(), results_, scales_.data(),
                                           fractions_.data(), weights_.data(), source.row(0) + column, source.stride(),
                                           result.row(0) + column, result.stride(),
                                           std::min(grain, end - strip) * shortest_transform, scratch.row(0)});
        }
    });
}

}  // namespace staircase::linalg
