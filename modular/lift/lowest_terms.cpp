// A gcd of long numbers costs ten times their modular product, and a hundred times a remainder modulo a word. So small
// primes, which cancel often, are found by remainders, and the others, which seldom do, by one gcd for many fractions.
#include "modular/lift/lowest_terms.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <functional>
#include <numeric>
#include <utility>
#include <vector>

#include "base/parallel.hpp"

namespace staircase::modular {

using engine::Integer;
using engine::Rational;

namespace {

/// The long gcd then adds a third to the products. Larger batches would give longer divisors.
constexpr std::size_t fractions_per_batch = 32;

/// An odd prime. Multiplying a word by `inverse` divides it by the prime if that can be done, and otherwise gives more
/// than `greatest_quotient` (Granlund and Montgomery, "Division by invariant integers using multiplication", 1994).
struct SmallPrime {
    consteval SmallPrime(std::uint64_t value) : prime(value), inverse(value), greatest_quotient(UINT64_MAX / value) {
        // Each step of Newton's method doubles the three bits that are right.
        for (int step = 0; step < 5; ++step) inverse *= 2 - value * inverse;
        for (; greatest_power <= greatest_quotient; ++greatest_exponent) greatest_power *= value;
    }

    /// The greatest power that divides the word, up to an exponent of `most`. That is lowered by the exponent.
    std::uint64_t power_in(std::uint64_t word, unsigned& most) const {
        std::uint64_t power = 1;
        for (word *= inverse; most > 0 && word <= greatest_quotient; word *= inverse, --most) power *= prime;
        return power;
    }

    std::uint64_t prime;
    std::uint64_t inverse;
    std::uint64_t greatest_quotient;
    /// That fits a word.
    std::uint64_t greatest_power = 1;
    unsigned greatest_exponent = 0;
};

/// As many as have a product that fits a word.
constexpr std::array<SmallPrime, 15> small_primes{3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53};

/// The part of a denominator that consists of small primes, as a product of words.
class SmoothPart {
public:
    /// Takes that part out of the number. Each word costs a pass over a fraction, so a very long number keeps its odd
    /// primes.
    explicit SmoothPart(Integer& number) : twos_(mpz_scan1(number.get_mpz_t(), 0)) {
        number >>= twos_;
        if (mpz_size(number.get_mpz_t()) > most_words) return;
        constexpr std::uint64_t all = std::transform_reduce(small_primes.begin(), small_primes.end(), std::uint64_t{1},
                                                            std::multiplies(), std::mem_fn(&SmallPrime::prime));
        const std::uint64_t remainder = mpz_fdiv_ui(number.get_mpz_t(), all);
        for (const SmallPrime& p : small_primes) {
            if (remainder * p.inverse > p.greatest_quotient) continue;
            for (unsigned unused = 0; unused == 0;) {
                unused = p.greatest_exponent;
                const std::uint64_t power = p.power_in(mpz_tdiv_ui(number.get_mpz_t(), p.greatest_power), unused);
                if (power == 1) break;
                mpz_divexact_ui(number.get_mpz_t(), number.get_mpz_t(), power);
                if (words_.empty() || words_.back().value > UINT64_MAX / power) words_.emplace_back();
                words_.back().value *= power;
                words_.back().powers.emplace_back(&p, p.greatest_exponent - unused);
            }
        }
    }

    /// Cancels the small primes of a fraction whose denominator has this smooth part.
    void cancel(Rational& fraction) const {
        if (const mp_bitcnt_t twos = std::min(twos_, mpz_scan1(fraction.get_num_mpz_t(), 0)); twos > 0) {
            // The operator would round down, and allocate a limb for the carry.
            for (const mpz_ptr part : {fraction.get_num_mpz_t(), fraction.get_den_mpz_t()})
                mpz_tdiv_q_2exp(part, part, twos);
        }
        for (const Word& word : words_) {
            const std::uint64_t remainder = mpz_tdiv_ui(fraction.get_num_mpz_t(), word.value);
            std::uint64_t common = 1;
            for (auto [p, exponent] : word.powers) common *= p->power_in(remainder, exponent);
            if (common == 1) continue;
            mpz_divexact_ui(fraction.get_num_mpz_t(), fraction.get_num_mpz_t(), common);
            mpz_divexact_ui(fraction.get_den_mpz_t(), fraction.get_den_mpz_t(), common);
        }
    }

private:
    static constexpr std::size_t most_words = 256;

    struct Word {
        std::uint64_t value = 1;
        std::vector<std::pair<const SmallPrime*, unsigned>> powers;
    };

    mp_bitcnt_t twos_;
    std::vector<Word> words_;
};

/// The numerators are multiplied modulo `rough`, the denominator without its small primes. The gcd of that product with
/// it, which is usually short, holds all the large primes that cancel anywhere in the batch.
Integer cancelling_part(std::span<const Rational> batch, const Integer& rough) {
    if (rough == 1) return rough;
    Integer product;
    Integer remainder = 1;
    for (const Rational& fraction : batch) {
        if (fraction.get_den() == 1) continue;
        product = remainder * fraction.get_num();
        remainder = product % rough;
    }
    return gcd(remainder, rough);
}

/// Divides out what all the numerators have in common with the denominator, and sets their denominators. A whole
/// number, such as a leading 1, is set apart, since it would hide what the others cancel.
Integer set_denominators(std::span<Rational> batch, const Integer& denominator) {
    Integer common = denominator;
    for (Rational& fraction : batch) {
        fraction.get_den() = 0;
        if (fraction.get_num() == denominator) {
            fraction = 1;
        } else if (common != 1 && mpz_divisible_p(fraction.get_num_mpz_t(), common.get_mpz_t()) == 0) {
            common = gcd(common, fraction.get_num());
        }
    }
    Integer rest = denominator / common;
    for (Rational& fraction : batch) {
        if (fraction.get_den() == 1) continue;
        if (common != 1) mpz_divexact(fraction.get_num_mpz_t(), fraction.get_num_mpz_t(), common.get_mpz_t());
        fraction.get_den() = rest;
    }
    return rest;
}

}  // namespace

void divide_all(std::span<Rational> fractions, const Integer& denominator) {
    Integer common;
    for (std::size_t first = 0; first < fractions.size(); first += fractions_per_batch) {
        base::throw_if_stopped();
        const std::span<Rational> batch =
            fractions.subspan(first, std::min(fractions_per_batch, fractions.size() - first));
        Integer rough = set_denominators(batch, denominator);
        const SmoothPart smooth(rough);
        const Integer shared = cancelling_part(batch, rough);
        for (Rational& fraction : batch) {
            if (fraction.get_den() == 1) continue;
            smooth.cancel(fraction);
            if (shared == 1) continue;
            common = gcd(fraction.get_num(), shared);
            if (common == 1) continue;
            mpz_divexact(fraction.get_num_mpz_t(), fraction.get_num_mpz_t(), common.get_mpz_t());
            mpz_divexact(fraction.get_den_mpz_t(), fraction.get_den_mpz_t(), common.get_mpz_t());
        }
    }
}

}  // namespace staircase::modular
