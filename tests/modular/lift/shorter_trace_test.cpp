// Lifts whose replays start from the finished members of the basis, on systems that are built around a known solution.

#include <atomic>

#include "engine/poly/reduction.hpp"
#include "modular/lift/lift.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/random_systems.hpp"

using namespace staircase;
using namespace staircase::engine;
using namespace staircase::testing;

namespace {

/// One more random quadric than variables, all zero at one point. F4 finds its coordinates only after its largest
/// matrices. The last is 1, and the others are so long that they take many primes.
struct PlantedPoint {
    static constexpr std::size_t variables = 9;

    explicit PlantedPoint(std::uint64_t seed) {
        base::Random random(seed);
        std::vector<Rational> point(variables, 1);
        for (std::size_t v = 0; v + 1 < variables; ++v) {
            point[v] = Rational((Integer(random.next()) << 600) + 1) / (1 + random.below(1000));
        }
        const Monomial one(variables);
        for (std::size_t v = variables; v-- > 0;)
            basis.push_back(ring.subtract(ring.variable(v), ring.term(point[v], one)));
        const auto draw = [&] { return Rational(1 + random.below(99)); };
        for (const RationalPolynomial& f : random_system(ring, {variables + 1, 150, 2}, random, draw)) {
            Rational value;
            for (std::size_t term = 0; term < f.size(); ++term) {
                Rational product = f.coefficient(term);
                for (std::size_t v = 0; v < variables; ++v) {
                    for (Exponent e = 0; e < f.monomial(term)[v]; ++e) product *= point[v];
                }
                value += product;
            }
            system.push_back(ring.subtract(f, ring.term(value, one)));
        }
    }

    RationalRing ring{{}, MonomialOrder::grevlex(variables)};
    RationalPolynomials system;
    RationalPolynomials basis;
};

struct LiftOutcome {
    RationalPolynomials result;
    /// Of the function that the lift was given.
    std::size_t calls;
};

/// Lifts the basis of the planted system, and tells the lift that it is the basis of `claimed`.
LiftOutcome lifted(const PlantedPoint& planted, const RationalPolynomials& claimed, std::uint64_t seed) {
    const MonomialOrder& order = planted.ring.order();
    modular::InputImages input(claimed);
    std::atomic<std::size_t> calls = 0;
    const auto image = [&](ModularRun& run) {
        ++calls;
        return run.groebner_basis(image_modulo(run.field(), planted.system), order);
    };
    RationalPolynomials result =
        modular::lift(image, {.input = &input, .basis_order = &order}, {.seed = seed}, nullptr);
    return {std::move(result), calls};
}

/// A coordinate has over 660 bits, and a prime at most 30.
constexpr std::size_t fewest_primes = 22;

}  // namespace

TEST_CASE("A member that is found late and finished early spares the later primes the original computation") {
    for (const std::size_t threads : {1U, 3U}) {
        const PlantedPoint planted(threads);
        const LiftOutcome outcome = with_threads(threads, [&] { return lifted(planted, planted.system, threads); });
        REQUIRE((outcome.result == planted.basis));
        REQUIRE(outcome.calls < fewest_primes / 2);
    }
}

TEST_CASE("A shorter trace that gives another basis is not used") {
    const PlantedPoint planted(4);
    const LiftOutcome outcome = with_threads(1, [&] { return lifted(planted, PlantedPoint(5).system, 0); });
    REQUIRE((outcome.result == planted.basis));
    REQUIRE(outcome.calls > fewest_primes);
}
