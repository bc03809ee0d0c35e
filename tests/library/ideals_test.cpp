#include <staircase/staircase.hpp>
#include <stdexcept>

#include "tests/support/catch.hpp"
#include "tests/support/printed.hpp"

using namespace staircase;

namespace {

Ideal in_plane(std::string_view text) {
    return Ideal::parse(text, {.variables = {"x", "y"}});
}

}  // namespace

TEST_CASE("Combinations give their parts as ideals") {
    const Ideal ideal = in_plane("x^2, y - 1");
    const Combinations reduced = reduce(in_plane("x^3 + y"), ideal, {.cofactors = true});
    REQUIRE(printed(reduced.cofactors(0)) == "x,y\n0\nx,\n1\n");
    REQUIRE(printed(reduced.remainders()) == "x,y\n0\n1\n");
    REQUIRE_THROWS_AS(reduced.cofactors(1), std::out_of_range);

    const Combinations verdicts = member(in_plane("x, y"), ideal, {.radical = true, .cofactors = true});
    REQUIRE((verdicts.is_member(0) && !verdicts.is_member(1)));
    REQUIRE(printed(verdicts.polynomials()) == "x,y\n0\nx^2,\ny\n");
    REQUIRE(verdicts.cofactors(1).size() == 0);
    REQUIRE(member(in_plane("x^2"), ideal, {.cofactors = true}).status() == Status::proved);
}

TEST_CASE("Results are operands, even without a generator") {
    const Basis zero = implicitize(RationalMap::parse("x = s, y = 1/t"));
    REQUIRE(zero.size() == 0);
    REQUIRE(syzygies(zero).size() == 0);
    REQUIRE(member(in_plane("x - x"), zero, {.cofactors = true}).is_member(0));
    REQUIRE(intersect({zero, in_plane("x + 1")}).size() == 0);
    REQUIRE(printed(buchberger_steps(sum({zero, in_plane("2x")})).basis()) == "x,y\n0\nx\n");
    REQUIRE_THROWS_AS(intersect({}), InputError);
}

TEST_CASE("Cofactors and syzygies over Q do not depend on the seed, the threads or the selection") {
    const Ideal ideal = generate("katsura", 4);
    const Options first{.order = Order::lex(), .threads = 1, .seed = 1, .selection = Selection::normal};
    Options second{.order = Order::lex(), .threads = 2, .seed = 2, .certify = true};
    REQUIRE(printed(basis_with_cofactors(ideal, first)) == printed(basis_with_cofactors(ideal, second)));
    second.certify = false;
    REQUIRE(printed(syzygies(ideal, first)) == printed(syzygies(ideal, second)));
}
