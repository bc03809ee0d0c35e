// Lifts whose numbers are few and long.
#include "modular/lift/input_images.hpp"
#include "modular/lift/lift.hpp"
#include "modular/lift/lowest_terms.hpp"
#include "modular/lift/primes.hpp"
#include "modular/lift/rational_reconstruction.hpp"
#include "tests/support/catch.hpp"

using namespace staircase;
using engine::Integer;
using engine::Rational;

TEST_CASE("A long fraction is found from its residue, if the modulus is long enough") {
    gmp_randclass random(gmp_randinit_default);
    for (const auto& [above, below] :
         {std::pair{70000UL, 70000UL}, {5UL, 90000UL}, {200000UL, 61000UL}, {90000UL, 1UL}}) {
        engine::Rational fraction(-random.get_z_bits(above) - 1, random.get_z_bits(below) + 1);
        fraction.canonicalize();
        const std::size_t denominator_bits = std::max(below, 61000UL) + 1;
        for (const long spare : {40L, 300L, -20L}) {
            // A power of a prime that divides neither.
            engine::Integer modulus;
            mpz_ui_pow_ui(modulus.get_mpz_t(), 1073741827,
                          static_cast<unsigned long>(static_cast<long>(above + denominator_bits) + spare) / 30 + 1);
            engine::Integer residue;
            mpz_invert(residue.get_mpz_t(), fraction.get_den_mpz_t(), modulus.get_mpz_t());
            residue = residue * fraction.get_num() % modulus;
            const auto found = modular::reconstruct_fraction(residue, modulus, denominator_bits);
            CHECK(found == (spare > 0 ? std::optional(fraction) : std::nullopt));
        }
    }
}

TEST_CASE("The remainder tree gives each prime's remainder") {
    gmp_randclass random(gmp_randinit_default);
    modular::PrimeSource source(1, {});
    std::vector<std::uint32_t> primes(1100);
    for (std::uint32_t& prime : primes) prime = source.next();
    const engine::Integer value = -random.get_z_bits(100000);
    const std::vector<std::uint32_t> remainders = modular::remainders_modulo(value, primes);
    for (std::size_t i = 0; i < primes.size(); ++i) REQUIRE(remainders[i] == mpz_fdiv_ui(value.get_mpz_t(), primes[i]));
}

TEST_CASE("Fractions over one denominator come out in lowest terms") {
    base::Random random(5);
    // A product of high and low powers of small and large primes.
    const auto draw = [&](std::uint64_t highest_power) {
        Integer product = 1;
        for (const unsigned long prime : {2UL, 3UL, 7UL, 53UL, 59UL, 2305843009213693951UL}) {
            Integer power;
            mpz_ui_pow_ui(power.get_mpz_t(), prime, random.below(2) * random.below(highest_power));
            product *= power;
        }
        return product;
    };
    for (const std::uint64_t highest_power : {1U, 3U, 3U, 50U, 50U, 50U, 50U, 3000U}) {
        const Integer shared = draw(highest_power);
        const Integer denominator = shared * draw(highest_power);
        std::vector<Rational> fractions{denominator, -denominator, 3 * denominator};
        while (fractions.size() < (highest_power > 100 ? 6 : 70))
            fractions.emplace_back(shared * draw(highest_power) * (Integer(random.below(1000)) * 2 - 999));
        std::vector<Rational> expected = fractions;
        for (Rational& fraction : expected) fraction /= denominator;
        modular::divide_all(fractions, denominator);
        CHECK((fractions == expected));
    }
}
