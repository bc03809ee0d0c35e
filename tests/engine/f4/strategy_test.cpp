// Whatever a strategy answers, F4 must give the textbook's basis.
#include "engine/f4/strategy.hpp"

#include <array>

#include "engine/f4/hilbert_hints.hpp"
#include "tests/engine/f4/checking_run.hpp"
#include "tests/support/buchberger.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/random_systems.hpp"

using namespace staircase;
using namespace staircase::engine;
using namespace staircase::testing;

namespace {

/// How often the runs of a test got into the situations that it is about.
struct Coverage {
    /// Steps that left pairs of their degree for later.
    std::size_t partial_steps = 0;
    /// Steps that met the Hilbert bound while pairs of their degree still waited.
    std::size_t bounds_met_early = 0;
    /// Steps in which an element fell in degree, so that the bound ended.
    std::size_t bounds_lost = 0;
    std::size_t steps_of_several_parts = 0;
};

class RandomStrategy final : public Strategy {
public:
    RandomStrategy(std::uint64_t seed, Coverage& coverage) : random_(seed), coverage_(coverage) {}

    /// Postpones each pair with one probability from 0 to 1, perhaps several times over.
    void choose_pairs(const StepStart& /*start*/, PairChoice& pairs) override {
        plan_seed_ = random_.next();
        for (std::uint64_t rounds = random_.below(3); rounds > 0; --rounds) {
            if (random_.below(3) == 0) pairs.sort_by_decreasing_lcm();
            if (random_.below(3) == 0) pairs.sort_oldest_first();
            const std::uint64_t quarters = random_.below(5);
            pairs.postpone([&](std::size_t /*place*/) { return random_.below(4) < quarters; });
        }
    }

    bool takes_ahead(const StepStart& start, std::uint64_t degree, std::size_t /*pairs*/) override {
        return degree <= start.degree + random_.below(3);
    }

    bool prefers_short_reducers(const Step& /*step*/) const override { return plan_seed_ % 2 == 0; }

    /// Expects a rank of any magnitude, up to the absurd.
    MatrixPlan plan_matrix(const Step& /*step*/, std::size_t part) const override {
        base::Random random = base::Random::for_task(plan_seed_, part);
        const std::array<std::size_t, 4> ranks{0, random.below(8), random.below(1000), SIZE_MAX};
        return {random.below(12), random.below(2) * random.below(3000), ranks[random.below(4)]};
    }

    void note_step(const Step& step, const StepResult& result) override {
        coverage_.partial_steps += step.postponed_pairs > 0 ? 1U : 0U;
        coverage_.bounds_met_early += step.postponed_pairs > 0 && result.most_new_elements == 0 ? 1U : 0U;
        coverage_.bounds_lost += step.most_new_elements && !result.most_new_elements ? 1U : 0U;
        coverage_.steps_of_several_parts += step.parts.size() > 1 ? 1U : 0U;
    }

private:
    base::Random random_;
    Coverage& coverage_;
    std::uint64_t plan_seed_ = 0;
};

/// Runs F4 with each of the three reducers under a new random strategy, and replays what the last one has learned.
template <class Field>
void require_basis(const PolynomialRing<Field>& ring, const PolynomialsOver<Field>& system,
                   const PolynomialsOver<Field>& expected, base::Random& random, Coverage& coverage,
                   BasisHints hints = {}) {
    const auto gives_expected = [&](RunOver<Field> run) {
        RandomStrategy strategy(random.next(), coverage);
        hints.strategy = &strategy;
        return run.groebner_basis(system, ring.order(), hints) == expected;
    };
    const auto run = [&](bool exact) {
        const auto selection = hints.is_complete ? Selection::automatic : static_cast<Selection>(random.below(3));
        return checking_run(ring.field(), {.seed = random.next(), .exact = exact, .selection = selection});
    };
    Trace trace;
    REQUIRE(gives_expected(run(false)));
    REQUIRE(gives_expected(run(true)));
    REQUIRE(gives_expected(RunOver<Field>::learning(run(false), trace)));
    REQUIRE(gives_expected(RunOver<Field>::replaying(run(false), trace)));
}

template <class Field>
void require_textbook_basis(const PolynomialRing<Field>& ring, const PolynomialsOver<Field>& system,
                            base::Random& random, Coverage& coverage) {
    require_basis(ring, system, Textbook(ring.field(), ring.order()).reduced_basis(system), random, coverage);
}

PrimeField any_field(base::Random& random) {
    return PrimeField(std::array{2U, 3U, 32003U, 2147483647U}[random.below(4)]);
}

}  // namespace

TEST_CASE("Random strategies give the textbook's basis in every kind of order") {
    base::Random random(1);
    Coverage coverage;
    for (std::size_t round = 0; round < 24; ++round) {
        const std::size_t variables = 3 + round % 2;
        for (const MonomialOrder& order : orders_of_each_kind(variables)) {
            const ModularRing ring(any_field(random), order);
            const SystemShape shape{2 + random.below(variables), 2 + random.below(3), 2, round % 4 < 2};
            CAPTURE(round, ring.field().prime());
            require_textbook_basis(ring, random_system(ring, shape, random), random, coverage);
        }
    }
    CHECK(coverage.partial_steps > 50);
    CHECK(coverage.steps_of_several_parts > 50);
}

TEST_CASE("Random strategies give the textbook's basis of dense systems, whose pairs the Hilbert bound drops") {
    base::Random random(2);
    Coverage coverage;
    for (std::size_t round = 0; round < 24; ++round) {
        const ModularRing ring(any_field(random), round % 4 == 0 ? MonomialOrder::grlex(4) : MonomialOrder::grevlex(4));
        const ModularPolynomials system = random_system(ring, {3 + random.below(2), 60, 2, round % 3 == 0}, random);
        CAPTURE(round, ring.field().prime());
        with_threads(1 + round % 2, [&] { require_textbook_basis(ring, system, random, coverage); });
    }
    CHECK(coverage.bounds_met_early > 20);
}

TEST_CASE("Random strategies give the textbook's basis where the Hilbert bound stops applying") {
    base::Random random(3);
    Coverage coverage;
    for (std::size_t round = 0; round < 60; ++round) {
        const ModularRing ring(any_field(random), MonomialOrder::grevlex(3 + round % 2));
        ModularPolynomials system = random_system(ring, {3, 3 + random.below(10), 2}, random);
        // This one falls in degree, or vanishes, once it is reduced by the first.
        const ModularPolynomial multiple = ring.multiply(system[0], ring.variable(random.below(3)));
        system.push_back(round % 3 == 0 ? multiple : ring.add(multiple, random_system(ring, {1, 4, 2}, random)[0]));
        CAPTURE(round, ring.field().prime());
        require_textbook_basis(ring, system, random, coverage);
    }
    CHECK(coverage.bounds_lost > 20);
}

TEST_CASE("Random strategies give the textbook's basis when the caller's Hilbert series drops pairs") {
    base::Random random(4);
    Coverage coverage;
    for (const MonomialOrder& order : orders_of_each_kind(4)) {
        const ModularRing ring(any_field(random), order);
        const ModularPolynomials system = random_system(ring, {3, 6, 2, true}, random);
        const ModularPolynomials expected = Textbook(ring.field(), order).reduced_basis(system);
        require_basis(ring, system, expected, random, coverage, hilbert_hints(4, {leading_monomials(expected, 4)}));
    }
}

TEST_CASE("Random strategies give the textbook's basis modulo a prime of 61 bits") {
    base::Random random(5);
    Coverage coverage;
    constexpr std::uint64_t prime = (std::uint64_t{1} << 61) - 1;
    const WordField field(prime, linalg::fastest_instruction_set());
    for (const MonomialOrder& order : orders_of_each_kind(3)) {
        const PolynomialRing<WordField> ring(field, order);
        const auto draw = [&] { return field.from_random_bits(random.next()); };
        require_textbook_basis(ring, random_system(ring, {3, 8, 2}, random, draw), random, coverage);
    }
}

TEST_CASE("A trace that is learned under a random strategy gives the textbook's basis at another prime") {
    base::Random random(6);
    Coverage coverage;
    for (std::size_t round = 0; round < 4; ++round) {
        for (const MonomialOrder& order : orders_of_each_kind(3)) {
            // The same small integers at both primes.
            const auto system_over = [&, seed = random.next()](const ModularRing& ring) {
                base::Random same(seed);
                const auto draw = [&] { return static_cast<Residue>(1 + same.below(99)); };
                return random_system(ring, {3, 6, 2, round == 0}, same, draw);
            };
            const ModularRing first(PrimeField(2147483647), order);
            const ModularRing second(PrimeField(1073741827), order);
            Trace trace;
            RandomStrategy strategy(random.next(), coverage);
            ModularRun::learning(checking_run(first.field()), trace)
                .groebner_basis(system_over(first), order, {.strategy = &strategy});
            const ModularPolynomials system = system_over(second);
            CAPTURE(round);
            REQUIRE((ModularRun::replaying(checking_run(second.field()), trace).groebner_basis(system, order) ==
                     Textbook(second.field(), order).reduced_basis(system)));
        }
    }
    CHECK(coverage.partial_steps > 5);
}
