#include <tbb/global_control.h>

#include <array>
#include <future>
#include <latch>
#include <string>
#include <vector>

#include "staircase/basis.hpp"
#include "staircase/division.hpp"
#include "staircase/solve.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/printed.hpp"

using namespace staircase;

namespace {

/// Q twice, then each kernel's and each field's size of prime: the last two are 2^61-1 and 2^127-1.
constexpr std::array characteristics{"0",
                                     "0",
                                     "53",
                                     "32003",
                                     "1073741827",
                                     "2147483647",
                                     "2305843009213693951",
                                     "170141183460469231731687303715884105727"};

struct Answers {
    std::string small_basis;
    std::string degree;
    /// Of systems large enough for every loop to be shared among threads.
    std::vector<std::string> large;
};

Answers answers(std::size_t caller, std::size_t threads) {
    const std::string characteristic = characteristics.at(caller);
    Options options{.threads = threads, .certify = caller % 2 == 1};
    const std::size_t size = characteristic == "0" || characteristic.size() > 10 ? 7 : 9;
    const Ideal katsura = generate("katsura", size - 1, characteristic);
    const SolutionSet solutions = solve(katsura, {}, options);
    Answers found{{}, solutions.degree(), {printed(solutions)}};
    found.large.push_back(printed(groebner_basis(generate("katsura", size, characteristic), options)));
    // Only a matrix of thousands of columns is built in shares, and walked with partners.
    if (size == 9)
        found.large.push_back(printed(groebner_basis(generate("katsura", 10, characteristic), {.threads = threads})));
    options.order = Order::lex();
    found.large.push_back(printed(groebner_basis(generate("cyclic", 5, characteristic), options)));
    found.small_basis = printed(groebner_basis(generate("cyclic", 4, characteristic), options));
    return found;
}

}  // namespace

TEST_CASE("eight callers at once, each over its own field, get the answers of one caller alone") {
    const tbb::global_control workers(tbb::global_control::max_allowed_parallelism, 8);
    std::latch start(characteristics.size());
    std::vector<std::future<Answers>> callers;
    for (std::size_t caller = 0; caller < characteristics.size(); ++caller) {
        callers.push_back(std::async(std::launch::async, [&start, caller] {
            start.arrive_and_wait();
            return answers(caller, 2 + caller % 3);
        }));
    }
    for (const std::future<Answers>& caller : callers) caller.wait();

    for (std::size_t caller = 0; caller < callers.size(); ++caller) {
        CAPTURE(characteristics.at(caller));
        const Answers found = callers[caller].get();
        const Ideal small = generate("cyclic", 4, characteristics.at(caller));
        CHECK(found.small_basis == printed(buchberger(small, {.order = Order::lex()})));
        // Katsura's system in n variables has 2^(n-1) solutions.
        CHECK(found.degree == (caller >= 2 && caller < 6 ? "128" : "32"));
        CHECK((found.large == answers(caller, 1).large));
    }
}
