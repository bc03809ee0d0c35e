// Most numbers here are multiples of the divisor at hand, which is far quicker to test than a gcd is to find.
#include "modular/lift/fraction_list.hpp"

#include "base/parallel.hpp"

namespace staircase::modular {

using engine::Integer;

FractionList over_common_denominator(std::span<const engine::Rational> fractions) {
    FractionList list{std::vector<Integer>(fractions.size())};
    for (const engine::Rational& fraction : fractions) {
        if (mpz_divisible_p(list.denominator.get_mpz_t(), fraction.get_den_mpz_t()) == 0)
            list.denominator = lcm(list.denominator, fraction.get_den());
    }
    base::parallel_each(fractions.size(), 256, [&](std::size_t k) {
        if (fractions[k].get_num() != 0)
            list.numerators[k] = list.denominator / fractions[k].get_den() * fractions[k].get_num();
    });
    return list;
}

void cancel_common_factor(FractionList& list) {
    Integer common = list.denominator;
    for (const Integer& numerator : list.numerators) {
        if (mpz_divisible_p(numerator.get_mpz_t(), common.get_mpz_t()) == 0) common = gcd(common, numerator);
        if (common == 1) return;
    }
    for (Integer& numerator : list.numerators)
        mpz_divexact(numerator.get_mpz_t(), numerator.get_mpz_t(), common.get_mpz_t());
    list.denominator /= common;
}

}  // namespace staircase::modular
