// Residue number systems and truncated transforms, against GMP and the schoolbook product.

#include "linalg/residue_system.hpp"

#include <vector>

#include "base/random.hpp"
#include "linalg/truncated_transform.hpp"
#include "tests/support/catch.hpp"

using namespace staircase;
using namespace staircase::linalg;

TEST_CASE("A reduction gives short congruent integers") {
    gmp_randclass random(gmp_randinit_default);
    for (const InstructionSet instructions : available_instruction_sets()) {
        for (const std::size_t bits : {40U, 89U, 300U, 7000U}) {
            const std::size_t count = ResidueSystem::count_for(bits);
            ResidueSystem system(instructions, shortest_transform);
            system.grow_to(count + 3);
            const mpz_class largest = (mpz_class(1) << bits) - 1;
            std::vector<mpz_class> values{0, 1, -1, largest, -largest};
            while (values.size() < 2 * shortest_transform) values.emplace_back(random.get_z_bits(bits + 1) - largest);
            ResidueRows rows(count + 3, values.size());
            for (std::size_t k = 0; k < count; ++k) {
                for (std::size_t i = 0; i < values.size(); ++i) rows.row(k)[i] = system.residue(values[i], k);
            }
            const ResidueBasis basis(system, count);
            for (std::size_t i = 0; i < values.size(); ++i) REQUIRE((basis.integer(rows, i) == values[i]));

            const mpz_class modulus = random.get_z_bits(bits / 2) + 2;
            ResidueReduction(basis, modulus, count + 3).apply(rows, rows);
            const ResidueBasis wider(system, count + 3);
            REQUIRE((wider.integer(rows, 0) == 0));
            for (std::size_t i = 0; i < values.size(); ++i) {
                const mpz_class result = wider.integer(rows, i);
                REQUIRE(((result - values[i]) % modulus == 0));
                REQUIRE((3 * abs(result) < (2 * modulus << ResidueReduction::excess_bits(count))));
            }
        }
    }
}

TEST_CASE("Truncated transforms multiply polynomials") {
    base::Random random(1);
    for (const InstructionSet instructions : available_instruction_sets()) {
        for (const std::size_t count : {16U, 48U, 80U, 128U, 144U, 272U, 8208U}) {
            const TruncatedTransform transform(count);
            REQUIRE(transform.length() >= 2 * count);
            REQUIRE(transform.length() < 3 * count);
            ResidueSystem system(instructions, 2 * transform.main_length());
            system.grow_to(1);
            const WordField& field = system.field(0);
            // One factor has few terms, so that the schoolbook product is quick.
            std::vector<double> f(count);
            std::vector<double> g(count);
            std::vector<WordResidue> expected(transform.length());
            for (double& coefficient : f) coefficient = static_cast<double>(field.from_random_bits(random.next()));
            for (const std::size_t j : {std::size_t{0}, count / 3, count - 1}) {
                const WordResidue coefficient = field.from_random_bits(random.next());
                g[j] = static_cast<double>(coefficient);
                for (std::size_t i = 0; i < count; ++i)
                    expected[i + j] =
                        field.add(expected[i + j], field.multiply(static_cast<WordResidue>(f[i]), coefficient));
            }
            ResidueRows values(2, transform.length());
            transform.forward(system.kernel(), system.prime(0), f.data(), values.row(0));
            transform.forward(system.kernel(), system.prime(0), g.data(), values.row(1));
            // The same product many times is the worst case for a sum that is not reduced.
            constexpr std::size_t copies = 50;
            const std::vector<const double*> left(copies, values.row(0));
            const std::vector<const double*> right(copies, values.row(1));
            system.kernel().sum_products(system.prime(0), values.row(0), left.data(), right.data(), copies,
                                         transform.length());
            transform.inverse(system.kernel(), system.prime(0), values.row(0));
            const WordResidue unscale = field.inverse(static_cast<WordResidue>(copies * transform.main_length()));
            std::vector<WordResidue> found(expected.size());
            for (std::size_t i = 0; i < found.size(); ++i)
                found[i] = field.multiply(field.reduce(static_cast<WordResidue>(values.row(0)[i])), unscale);
            REQUIRE((found == expected));
        }
    }
}
