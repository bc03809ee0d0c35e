#include <sstream>
#include <staircase/staircase.hpp>
#include <string>
#include <thread>
#include <vector>

#include "tests/support/catch.hpp"

using namespace staircase;

TEST_CASE("solutions can be read without going through text") {
    const SolutionSet set = solve(Ideal::parse("(x^4 - 4)^2, 3y = 1"), {.real = true, .digits = 5});
    CHECK(set.dimension() == 0);
    CHECK(set.degree() == "8");
    CHECK(set.status() == Status::probable);
    CHECK(set.unlisted() == 2);
    REQUIRE(set.solutions().size() == 2);
    const Solution& last = set.solutions().back();
    CHECK(last.multiplicity == 2);
    CHECK(last.coordinates[0].re == "1.4142");
    CHECK(last.coordinates[0].radius == "0.0001");
    CHECK(last.coordinates[0].exact.empty());
    CHECK(last.coordinates[1].exact == "1/3");

    CHECK(solve(Ideal::parse("x = 2, y = y")).free_variables() == std::vector<std::string>{"y"});
    CHECK_THROWS_AS(solve(Ideal::parse("x"), {.digits = 0}), InputError);
}

TEST_CASE("several threads may solve at once") {
    const auto text = [] { return (std::ostringstream() << solve(generate("cyclic", 5))).str(); };
    std::vector<std::string> results(3);
    {
        std::vector<std::jthread> threads;
        threads.reserve(results.size());
        for (std::string& result : results) threads.emplace_back([&] { result = text(); });
    }
    CHECK(results == std::vector(results.size(), text()));
    CHECK(results[0].starts_with("70 solutions, 10 real\n"));
}
