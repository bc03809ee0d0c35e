// Newton's method must give what the Chinese remainder theorem gives, from parametrisations at many primes.

#include "modular/newton/newton_lift.hpp"

#include "engine/poly/reduction.hpp"
#include "engine/routes/parametrizer.hpp"
#include "engine/univariate/residue_ring.hpp"
#include "engine/univariate/schoolbook.hpp"
#include "modular/lift/lift.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/random_systems.hpp"

using namespace staircase;
using namespace staircase::engine;
using namespace staircase::testing;
using modular::FractionList;
using modular::ModularPoints;

namespace {

constexpr std::uint32_t some_prime = 1073741789;

ModularPoints points_of(ModularRun& run, const RationalPolynomials& system, std::size_t variables) {
    const MonomialOrder order = MonomialOrder::grevlex(variables);
    const ModularPolynomials images = image_modulo(run.field(), system);
    const ModularPolynomials basis = run.groebner_basis(images, order);
    const auto found = Parametrizer(run, basis, order).rational_image(images);
    return {{found.form.begin(), found.form.end()},
            found.eliminant,
            multiply_modulo(run.field(), found.coordinates, derivative(run.field(), found.eliminant), found.eliminant)};
}

std::vector<FractionList> by_many_primes(const RationalPolynomials& system, std::size_t variables) {
    const auto function = [&](ModularRun& run) {
        const ModularPoints points = points_of(run, system, variables);
        modular::ModularImage image;
        image.put_coefficients(points.eliminant);
        for (const auto& numerator : points.numerators) image.put_coefficients(numerator);
        return image;
    };
    modular::RationalImage image = modular::lift(function, {});
    std::vector<FractionList> lists(1 + variables);
    for (FractionList& list : lists) list = image.take_coefficients();
    return lists;
}

/// Empty if it gives up.
std::vector<FractionList> by_newton(const RationalPolynomials& system, std::size_t variables,
                                    const Context& context = {}, std::size_t most_digits = 1000) {
    ModularRun run(some_prime, context);
    const auto lift = modular::NewtonLift::prepare(system, run.field(), points_of(run, system, variables));
    REQUIRE(lift != nullptr);
    auto lists = lift->run(context, [&](std::size_t digits, double) { return digits <= most_digits; })
                     .value_or(std::vector<FractionList>());
    for (FractionList& list : lists) {
        drop_leading_zeros(list.numerators);
        modular::cancel_common_factor(list);
    }
    return lists;
}

/// Each polynomial leads with a power of its own variable, so the solutions are finitely many, and nearly always
/// simple.
RationalPolynomials random_square_system(const RationalRing& ring, Exponent degree, std::size_t bits,
                                         base::Random& random) {
    const auto draw = [&] {
        Rational value((Integer(random.below(99) + 1) << bits) - random.below(3) - 50, random.below(5) + 1);
        value.canonicalize();
        return value;
    };
    RationalPolynomials system = random_system(ring, {ring.variables(), 6, degree - 1}, random, draw);
    for (std::size_t v = 0; v < system.size(); ++v) {
        Monomial power(ring.variables());
        system[v] = ring.add(system[v], ring.term(1, power));
        power[v] = degree;
        system[v] = ring.add(system[v], ring.term(Rational(static_cast<unsigned>(v) + 2), power));
    }
    return system;
}

}  // namespace

TEST_CASE("Newton's method lifts random systems") {
    struct Size {
        std::size_t variables;
        Exponent degree;
        std::size_t bits;
    };
    base::Random random(3);
    for (const Size size : {Size{1, 2, 0}, {1, 17, 300}, {2, 4, 0}, {2, 3, 200}, {2, 6, 0}, {3, 3, 10}, {5, 2, 0}}) {
        const RationalRing ring({}, MonomialOrder::grevlex(size.variables));
        const RationalPolynomials system = random_square_system(ring, size.degree, size.bits, random);
        const std::vector<FractionList> expected = by_many_primes(system, size.variables);
        for (const linalg::InstructionSet instructions : linalg::available_instruction_sets()) {
            if (instructions == linalg::InstructionSet::portable && size.variables > 2) continue;
            CHECK((by_newton(system, size.variables, {.instructions = instructions}) == expected));
        }
        CHECK((with_threads(3, [&] { return by_newton(system, size.variables); }) == expected));
    }
}

TEST_CASE("Newton's method lifts a grid with needless equations and a long coordinate") {
    const RationalRing ring({}, MonomialOrder::grevlex(4));
    const RationalPolynomial f = polynomial_of(ring, {{1, {0, 0, 3, 0}}, {-2, {0, 0, 1, 0}}});
    const RationalPolynomial g = polynomial_of(ring, {{3, {0, 0, 0, 2}}, {-1, {0, 0, 0, 0}}});
    // No variable separates the points. One is zero, and one has far longer numbers than the eliminant.
    const RationalPolynomial zero = ring.variable(0);
    const RationalPolynomial long_one =
        polynomial_of(ring, {{(Integer(1) << 700) + 1, {0, 1, 0, 0}}, {Rational(5, 7), {0, 0, 1, 1}}});
    const RationalPolynomials system{ring.multiply(f, g), f, {}, f, zero, ring.add(g, ring.multiply(f, f)), long_one};
    CHECK((by_newton(system, 4) == by_many_primes(system, 4)));
    CHECK(by_newton(system, 4, {}, 8).empty());
}

TEST_CASE("Newton's method declines multiple points") {
    const RationalRing ring({}, MonomialOrder::grevlex(1));
    CHECK(by_newton({polynomial_of(ring, {{1, {3}}, {-7, {2}}})}, 1).empty());
}

TEST_CASE("From an unlucky prime, Newton's method goes on until it is stopped") {
    // One root is lost at the prime, and the other two have no polynomial over Q.
    const RationalRing ring({}, MonomialOrder::grevlex(1));
    CHECK(by_newton({polynomial_of(ring, {{some_prime, {3}}, {1, {2}}, {-3, {0}}})}, 1, {}, 100).empty());
}
