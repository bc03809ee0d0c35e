// Systems made from terms, and the traces that families of them share.

#include <algorithm>
#include <future>
#include <limits>
#include <random>
#include <staircase/staircase.hpp>
#include <stdexcept>

#include "tests/support/catch.hpp"
#include "tests/support/printed.hpp"

using namespace staircase;

namespace {

const char* const word_prime = "18446744073709551557";
const char* const wide_prime = "170141183460469231731687303715884105727";

std::vector<Terms> all_terms(const Ideal& ideal) {
    std::vector<Terms> generators;
    for (std::size_t i = 0; i < ideal.size(); ++i) generators.push_back(terms(ideal, i));
    return generators;
}

/// The same monomials, with coefficients from `least` to `most`.
Ideal varied(const Ideal& ideal, std::string_view characteristic, std::mt19937& random, int least = 1,
             int most = 1'000'000) {
    std::vector<Terms> generators = all_terms(ideal);
    for (Terms& f : generators) {
        for (Term& term : f) term.coefficient = std::uniform_int_distribution(least, most)(random);
    }
    return make_ideal(ideal.variables(), generators, characteristic);
}

/// Whether the call's log names a phase that only F4 has.
template <class Call>
bool runs_f4(const Trace* trace, const Call& call) {
    bool found = false;
    const auto note = [&](std::string_view line) { found |= line.find("symbolic preprocessing") != line.npos; };
    call(Options{.log = note, .trace = trace});
    return found;
}

}  // namespace

TEST_CASE("Numbers are exact and in lowest terms") {
    using Limits = std::numeric_limits<std::int64_t>;
    CHECK(Number::fraction(6, -4).text() == "-3/2");
    CHECK(Number::parse("-0/5") == Number());
    CHECK(Number::parse("010/5") == 2);
    CHECK(Number(Limits::min()).to_int64() == Limits::min());
    CHECK(Number(Limits::max()).to_int64() == Limits::max());
    CHECK(!Number(std::uint64_t{1} << 63).to_int64());
    CHECK(!Number::fraction(1, 2).to_int64());

    const std::vector<std::uint64_t> words{2, 2, 0};
    const std::vector<std::uint64_t> four{4};
    const Number large = Number::from_words(true, words, four);
    CHECK(large.text() == "-18446744073709551617/2");
    CHECK(std::ranges::equal(large.numerator(), std::vector<std::uint64_t>{1, 1}));
    CHECK(Number::from_words(true, {}) == 0);
    CHECK_THROWS_AS(Number::from_words(false, words, {}), InputError);
    for (const char* text : {"", "-", "1/0", "1/", "1/-2", "1.5", "1 2", "0x10"}) {
        CHECK_THROWS_AS(Number::parse(text), InputError);
    }
    STATIC_REQUIRE(!std::is_convertible_v<double, Number>);
}

TEST_CASE("Terms agree with text over every field") {
    const Number huge = Number::parse("-123456789012345678901234567890123456789012345678901/11");
    const std::vector<Terms> generators{
        {{2, {0, 0}}, {huge, {0, 3}}, {1, {1, 0}}, {0, {9, 9}}, {4, {1, 0}}}, {}, {{1, {2, 0}}, {-1, {0, 0}}}};
    for (const char* characteristic : {"0", "2", "65521", word_prime, wide_prime}) {
        const Ideal ideal = make_ideal({"x", "y"}, generators, characteristic);
        const std::string text = "2 + (" + huge.text() + ")*y^3 + 5x, 0, x^2 - 1";
        CHECK(printed(ideal) == printed(Ideal::parse(text, {.characteristic = characteristic})));
        const Basis basis = groebner_basis(ideal);
        CHECK(printed(make_ideal(basis.variables(), all_terms(basis), basis.characteristic())) == printed(basis));
        CHECK(terms(ideal, 2).back().coefficient == (characteristic == std::string("2") ? 1 : -1));
    }
    const Basis lex = groebner_basis(Ideal::parse("y^2 - 2x"), {.order = Order::lex()});
    CHECK(terms(lex, 0) == Terms{{1, {1, 0}}, {Number::fraction(-1, 2), {0, 2}}});
    CHECK_THROWS_AS(terms(lex, 1), std::out_of_range);
    CHECK(groebner_basis(make_ideal({"x"}, {})).size() == 0);
    CHECK(solve(make_ideal({"x"}, {})).dimension() == 1);
}

TEST_CASE("Bad terms are refused") {
    const Terms x{{1, {1}}};
    CHECK_THROWS_WITH(make_ideal({"x"}, {x, {{1, {1}}, {1, {1, 2}}}}),
                      "generators[1][1]: the number of exponents is 2, but that of variables is 1");
    CHECK_THROWS_AS(make_ideal({"x"}, {{{1, {1U << 31}}}}), InputError);
    CHECK_THROWS_AS(make_ideal({"x"}, {{{Number::fraction(1, 14), {1}}}}, "7"), InputError);
    CHECK_THROWS_AS(make_ideal({"x"}, {x}, "15"), InputError);
    CHECK_THROWS_AS(make_ideal({"x y"}, {x}), InputError);
    CHECK_THROWS_AS(make_ideal({"x", "x"}, {}), InputError);
    CHECK_THROWS_AS(make_ideal({}, {}), InputError);
}

TEST_CASE("A trace serves other coefficients and other primes, in place of F4") {
    std::mt19937 random(1);
    const Ideal shape = generate("katsura", 5);
    for (const char* learned : {"0", "65521", word_prime, wide_prime}) {
        const Trace trace = learn(varied(shape, learned, random), {.seed = 1});
        for (const char* characteristic : {"0", "65521", "2147483647", word_prime, wide_prime}) {
            const Ideal ideal = varied(shape, characteristic, random, 1, 100);
            CHECK(trace.fits(ideal));
            CHECK(printed(groebner_basis(ideal, {.trace = &trace})) == printed(groebner_basis(ideal)));
        }
        const Ideal ideal = varied(shape, "65521", random);
        CHECK(runs_f4(nullptr, [&](const Options& options) { groebner_basis(ideal, options); }));
        CHECK(!runs_f4(&trace, [&](const Options& options) { groebner_basis(ideal, options); }));
        CHECK(!runs_f4(&trace, [&](const Options& options) { solve(ideal, {}, options); }));
        CHECK(!runs_f4(&trace, [&](const Options& options) { info(ideal, options); }));
    }
}

TEST_CASE("A trace from a small field does not depend on the coefficients that vanish there by chance") {
    const Trace trace = learn(generate("katsura", 7, "251"), {.seed = 1});
    CHECK(trace.fits(generate("katsura", 7, "1000003")));
}

TEST_CASE("What vanished in a special example is not skipped in a general system") {
    // In turn a generator and an S-polynomial reduce to zero in the example alone.
    for (const auto& [special, general] : {std::pair{"x + y + 1, 2x + 2y + 2", "x + y + 1, 2x + 3y + 5"},
                                           std::pair{"x^2 - x, x*y - y", "x^2 - x, x*y - 2y"}}) {
        for (const char* characteristic : {"0", "3", "65521", word_prime, wide_prime}) {
            const Trace trace = learn(Ideal::parse(special, {.characteristic = characteristic}));
            const Ideal ideal = Ideal::parse(general, {.characteristic = characteristic});
            CHECK(trace.fits(Ideal::parse(special, {.characteristic = characteristic})));
            CHECK(!trace.fits(ideal));
            CHECK(printed(groebner_basis(ideal, {.trace = &trace})) == printed(buchberger(ideal)));
        }
    }
}

TEST_CASE("A trace never changes a basis, even where accidents are common") {
    std::mt19937 random(2);
    std::size_t fitting = 0;
    std::size_t all = 0;
    for (const char* text :
         {"x^2 + x*y + 1, x*y + y^2 + x, y^2 + 1", "x*y + z, y*z + x, x*z + y", "x*y + z^2, x^2 + y*z"}) {
        for (const Order& order : {Order::grevlex(), Order::lex(), Order::parse("elim:1")}) {
            for (const char* characteristic : {"2", "3", "7", "0"}) {
                const auto draw = [&](int least) {
                    return varied(Ideal::parse(text), characteristic, random, least, 2);
                };
                const Trace trace = learn(draw(1), {.order = order, .seed = 1});
                for (int i = 0; i < 8; ++i, ++all) {
                    const Ideal ideal = draw(i % 2);
                    fitting += trace.fits(ideal, {.seed = 1}) ? 1U : 0U;
                    REQUIRE(printed(groebner_basis(ideal, {.order = order, .trace = &trace})) ==
                            printed(buchberger(ideal, {.order = order})));
                }
            }
        }
    }
    CHECK((fitting > all / 10 && fitting < all - all / 10));
}

TEST_CASE("A trace is harmless in another ring or order") {
    const Trace trace = learn(Ideal::parse("x^2 + y, y^2 + x"));
    for (const char* text : {"x^2 + 1, x + 1", "x^2 + y, y^2 + z", "x^2 + y", "x^2 + y, y^2 + x, 0"}) {
        CHECK(!trace.fits(Ideal::parse(text)));
        CHECK(printed(groebner_basis(Ideal::parse(text), {.trace = &trace})) ==
              printed(buchberger(Ideal::parse(text))));
    }
    const Ideal ideal = Ideal::parse("x^2 + y, y^2 + x");
    CHECK(printed(groebner_basis(ideal, {.order = Order::lex(), .trace = &trace})) == "x,y\n0\ny^4+y,\nx+y^2\n");
    CHECK(learn(make_ideal({"x"}, {})).fits(make_ideal({"x"}, {}, "5")));
}

TEST_CASE("Threads share a trace") {
    std::mt19937 random(3);
    const Ideal shape = generate("quadrics", 6);
    const Trace trace = learn(shape);
    std::vector<std::future<bool>> agreements(8);
    for (auto& agreement : agreements) {
        agreement = std::async(std::launch::async, [&trace, ideal = varied(shape, "1073741827", random)] {
            return trace.fits(ideal) &&
                   printed(groebner_basis(ideal, {.trace = &trace})) == printed(groebner_basis(ideal));
        });
    }
    for (auto& agreement : agreements) CHECK(agreement.get());
}
