// Images with parts of every type: their lift, their shape, and how format 1 of checkpoints stores them.

#include "modular/lift/image.hpp"

#include <stdexcept>

#include "engine/checkpoint/records.hpp"
#include "engine/poly/reduction.hpp"
#include "modular/lift/format_1.hpp"
#include "modular/lift/lift.hpp"
#include "modular/lift/primes.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/random_systems.hpp"

using namespace staircase;
using namespace staircase::engine;
using namespace staircase::testing;
using modular::ImageShape;
using modular::ModularImage;

namespace {

MonomialList list_of(std::size_t variables, const std::vector<Monomial>& monomials) {
    MonomialList list(variables);
    for (const Monomial& monomial : monomials) list.push_back(monomial);
    return list;
}

ModularPolynomial terms(const std::vector<Monomial>& monomials, std::vector<Residue> coefficients) {
    return {list_of(monomials.front().size(), monomials), std::move(coefficients)};
}

/// An image of exact parts, one coefficient list and one polynomial.
ModularImage image_of(const std::vector<modular::ExactPart>& parts, std::vector<Residue> list, ModularPolynomial f) {
    ModularImage image;
    for (const modular::ExactPart& part : parts) image.put_exact(part);
    image.put_coefficients(std::move(list));
    image.put_polynomials({std::move(f)});
    return image;
}

}  // namespace

TEST_CASE("Parts of every type come back from a lift") {
    const RationalRing ring({}, MonomialOrder::lex(2));
    const Rational large(Integer(1) << 300, 3);
    const RationalPolynomials polynomials{polynomial_of(ring, {{large, {1, 1}}, {Rational(-2, 7), {0, 0}}}), {}};
    const std::vector<Rational> list{0, 1 / large, 0, -large, 1, 0};
    // Far beyond any prime: exact parts are not reduced.
    const std::vector<std::int64_t> integers{0, INT64_MIN, 5, 0};
    const modular::Powers powers{{0, largest_exponent}, 2};
    const MonomialList monomials = list_of(2, {{3, 0}, {0, 0}});
    const auto function = [&](const ModularRun& run) {
        std::vector<Residue> residues;
        residues.reserve(list.size());
        for (const Rational& coefficient : list) residues.push_back(image_modulo(run.field(), coefficient));
        ModularImage image;
        image.put_flag(true);
        image.put_coefficients(residues);
        image.put_integers(integers);
        image.put_flag(false);
        image.put_powers(powers);
        image.put_polynomials(image_modulo(run.field(), polynomials));
        image.put_monomials(monomials);
        image.put_coefficients({});
        return image;
    };
    modular::RationalImage result = modular::lift(function, {});
    CHECK(result.take_flag());
    const Integer power = Integer(1) << 300;
    CHECK((result.take_coefficients() == modular::FractionList{{0, 9, 0, -power * power, 3 * power, 0}, 3 * power}));
    CHECK(result.take_integers() == integers);
    CHECK_FALSE(result.take_flag());
    CHECK((result.take_powers() == powers));
    CHECK((result.take_polynomials() == polynomials));
    CHECK((result.take_monomials() == monomials));
    CHECK(result.take_coefficients().numerators.empty());
    CHECK_THROWS_AS(result.take_flag(), std::logic_error);
}

TEST_CASE("A shortcut's lists are taken only if they hold at the checking prime") {
    const Integer large = Integer(1) << 900;
    const modular::FractionList right{{large, 0, 5}, 7};
    const auto function = [&](const ModularRun& run) {
        ModularImage image;
        image.put_integers({4});
        image.put_coefficients(
            {image_modulo(run.field(), Rational(large, 7)), 0, image_modulo(run.field(), Rational(5, 7))});
        return image;
    };
    // Whether the lift ends with the first offer. Either way its result is right.
    const auto takes = [&](const modular::FractionList& offer) {
        int calls = 0;
        modular::LongLiftAids aids;
        aids.shortcut = [&](const auto&...) { return ++calls == 1 ? std::optional(std::vector{offer}) : std::nullopt; };
        modular::RationalImage result = modular::lift(function, aids, {}, nullptr);
        CHECK(result.take_integers() == std::vector<std::int64_t>{4});
        CHECK((result.take_coefficients() == right));
        return calls == 1;
    };
    CHECK(takes(right));
    CHECK(takes({{large, 0, 5, 0}, 7}));
    CHECK_FALSE(takes({{large + 1, 0, 5}, 7}));
    CHECK_FALSE(takes({{large, 1, 5}, 7}));
    CHECK_FALSE(takes({{large, 0, 5, 1}, 7}));
    CHECK_FALSE(takes({{large, 0}, 7}));
    CHECK_FALSE(takes({{0, 0, 0}, 0}));
}

TEST_CASE("A part cannot be taken as another type") {
    ModularImage image;
    image.put_integers({1});
    CHECK_THROWS_AS(image.take_flag(), std::bad_variant_access);
}

TEST_CASE("An exact part that is wrong at one prime, in any role, does not reach the result") {
    modular::PrimeSource source(5, {});
    const std::vector<std::uint32_t> primes{source.next(), source.next(), source.next()};
    for (const std::uint32_t unlucky : primes) {
        const auto function = [&](const ModularRun& run) {
            ModularImage image;
            image.put_integers({run.field().prime() == unlucky ? 1 : 2});
            return image;
        };
        CHECK(modular::lift(function, {}, nullptr, primes).take_integers() == std::vector<std::int64_t>{2});
    }
}

TEST_CASE("An image fits a shape if it differs only in its residues") {
    using Integers = std::vector<std::int64_t>;
    const std::vector<modular::ExactPart> exact{true, Integers{4, 0}, modular::Powers{{2}, 1}, list_of(1, {{3}})};
    const ModularPolynomial f = terms({{2}, {1}, {0}}, {1, 2, 3});
    const ImageShape shape(101, image_of(exact, {7, 0, 8}, f));

    const auto residues = shape.residues_of(103, image_of(exact, {9}, terms({{2}, {0}}, {4, 5})));
    CHECK(residues.value().rows == std::vector<std::vector<Residue>>{{}, {}, {}, {}, {9, 0}, {4, 0, 5}});

    CHECK_FALSE(shape.residues_of(103, image_of(exact, {7, 1, 8}, f)));
    CHECK_FALSE(shape.residues_of(103, image_of(exact, {7, 0, 8, 1}, f)));
    CHECK_FALSE(shape.residues_of(103, image_of(exact, {7, 0, 8}, terms({{1}, {0}}, {2, 3}))));
    CHECK_FALSE(shape.residues_of(103, image_of(exact, {7, 0, 8}, terms({{3}, {2}}, {2, 3}))));
    CHECK_FALSE(shape.residues_of(103, image_of({}, {7, 0, 8}, f)));
    const std::vector<modular::ExactPart> others{false, Integers{4, 1}, modular::Powers{{3}, 1}, list_of(1, {{4}})};
    for (std::size_t i = 0; i < exact.size(); ++i) {
        std::vector<modular::ExactPart> changed = exact;
        changed[i] = others[i];
        CAPTURE(i);
        CHECK_FALSE(shape.residues_of(103, image_of(changed, {7, 0, 8}, f)));
    }
}

TEST_CASE("Format 1 stores each part as the polynomials that its table names") {
    const ModularPolynomial f = terms({{2, 1}, {0, 0}}, {1, -9});
    const std::vector<modular::ExactPart> exact{true, false, std::vector<std::int64_t>{0, -4, 6, 0},
                                                modular::Powers{{0, 5}, 2}, list_of(2, {{1, 3}})};
    const ImageShape typed(101, image_of(exact, {7, 0, 8}, f));
    ModularImage polynomials;
    polynomials.put_polynomials({{},
                                 terms({{1}, {2}}, {-4, 6}),
                                 terms({{0, 0}}, {1}),
                                 terms({{5, 0}}, {1}),
                                 terms({{1, 3}}, {1}),
                                 terms({{0}, {2}}, {7, 8}),
                                 f});
    const ImageShape plain(101, polynomials);
    CHECK((modular::format_1::key_of(typed, false) == modular::format_1::key_of(plain, false)));

    const DenseImage image = typed.residues_of(103, typed.model()).value();
    const std::string record = modular::format_1::record_of(typed, image);
    CHECK(record == modular::format_1::record_of(plain, plain.residues_of(103, polynomials).value()));
    CHECK(modular::format_1::image_in(typed, record).value().rows == image.rows);
    CHECK_FALSE(modular::format_1::image_in(typed, record + "?"));

    DenseImage other_integers = plain.residues_of(103, polynomials).value();
    other_integers.rows[1][0] = 4;
    CHECK_FALSE(modular::format_1::image_in(typed, modular::format_1::record_of(plain, other_integers)));
}

TEST_CASE("The test for a small prime agrees with GMP's") {
    const auto disagrees = [](std::uint64_t n) {
        return is_small_prime(n) != (mpz_probab_prime_p(Integer(n).get_mpz_t(), 24) != 0);
    };
    std::size_t disagreements = 0;
    for (std::uint64_t n = 0; n < 20000; ++n) {
        if (disagrees(n) || disagrees(PrimeField::largest_prime - n)) ++disagreements;
    }
    CHECK(disagreements == 0);
    // Strong pseudoprimes to the base 2, to 2 and 3, and to 2, 3 and 5.
    for (const std::uint64_t n : {2047U, 1373653U, 25326001U}) CHECK_FALSE(is_small_prime(n));
    CHECK_FALSE(is_small_prime(2147483659U));
}
