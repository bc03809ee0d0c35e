#include <staircase/staircase.hpp>
#include <string>
#include <vector>

#include "tests/support/catch.hpp"
#include "tests/support/printed.hpp"

using namespace staircase;

TEST_CASE("one table gives an ideal and an interpolant") {
    const Points points = Points::parse("x,y\n0,0\n1,1\n2,4");
    const VanishingIdeal ideal = vanishing_ideal(points, {.order = Order::lex()});
    CHECK(ideal.standard_monomials() == std::vector<std::string>{"1", "y", "y^2"});
    CHECK(solve(ideal.basis()).solutions().size() == 3);
    CHECK(interpolate(points).polynomial() == "x^2");
    CHECK(interpolate(Points::parse("1,3", {.characteristic = "5"})).status() == Status::proved);
    CHECK_THROWS_AS(interpolate(Points::parse("1,3\n1,4")), InputError);
}

TEST_CASE("critical points can be read without going through text") {
    const CriticalPoints found = optimize(Ideal::parse("x + y = 1"), "x*y", {.maximize = true});
    REQUIRE(found.finite());
    REQUIRE(found.points().size() == 1);
    CHECK(found.points()[0].best);
    CHECK(found.points()[0].value.exact == "1/4");
    CHECK(found.points()[0].coordinates[1].re == "0.5");
}

TEST_CASE("a gcd is a basis") {
    CHECK(printed(gcd(Ideal::parse("x^2 - 1, 2x + 2"))) == "x\n0\nx+1\n");
    CHECK(gcd(Ideal::parse("x - x")).size() == 0);
}
