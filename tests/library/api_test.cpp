#include <filesystem>
#include <fstream>
#include <future>
#include <staircase/staircase.hpp>
#include <string>
#include <vector>

#include "tests/support/catch.hpp"
#include "tests/support/printed.hpp"

using namespace staircase;

namespace {

std::string basis_text(std::string_view system, std::string_view order) {
    return printed(groebner_basis(Ideal::parse(system), {.order = Order::parse(order)}));
}

}  // namespace

TEST_CASE("every worked case gives its expected basis, which gives itself") {
    int cases = 0;
    for (const auto& entry : std::filesystem::directory_iterator(STAIRCASE_CASES)) {
        std::filesystem::path file = entry.path();
        if (file.extension() != ".ms") continue;
        CAPTURE(file);
        const Ideal ideal = Ideal::read(file);
        const Order order = Order::parse(file.stem().extension().string().substr(1));
        const std::string expected = printed(std::ifstream(file.replace_extension(".expected")).rdbuf());
        CHECK(printed(groebner_basis(ideal, {.order = order})) == expected);
        CHECK(printed(groebner_basis(
                  ideal, {.order = order, .threads = 1, .seed = 5, .certify = true, .selection = Selection::sugar})) ==
              expected);
        CHECK(printed(groebner_basis(groebner_basis(ideal), {.order = order})) == expected);
        CHECK(printed(groebner_basis(Ideal::read(file), {.order = order})) == expected);
        ++cases;
    }
    CHECK(cases >= 15);
}

TEST_CASE("each order sorts monomials as it is defined to") {
    const auto [order, terms] = GENERATE(table<const char*, const char*>({
        {"grevlex", "z^3+x^2+y^2+x*z+y"},
        {"grlex", "z^3+x^2+x*z+y^2+y"},
        {"lex", "x^2+x*z+y^2+y+z^3"},
        {"elim:1", "x^2+x*z+z^3+y^2+y"},
        {"elim:2", "x^2+y^2+x*z+y+z^3"},
        {"blocks: lex(1), grlex(2)", "x^2+x*z+z^3+y^2+y"},
        {"weights:1,4,2", "y^2+z^3+y+x*z+x^2"},
        {"matrix:1,1,1;0,0,1;0,-1,0", "z^3+x*z+x^2+y^2+y"},
    }));
    CAPTURE(order);
    CHECK(basis_text("x^2+x*z+y^2+y+z^3", order) == std::string("x,y,z\n0\n") + terms + "\n");
}

TEST_CASE("a faulty order is refused") {
    for (const char* text :
         {"", "Lex", "lex:2", "elim", "elim:0", "elim:x", "elim:1 1", "blocks:lex", "blocks:lex(2),", "weights:1,-1",
          "weights:1,99999999999999999999", "matrix:1,1;1,1", "matrix:1,1;1", "matrix:-1,0;0,1"}) {
        CAPTURE(text);
        CHECK_THROWS_AS(Order::parse(text), InputError);
    }
    for (const char* text : {"elim:2", "blocks:lex(1)", "weights:1,2,3", "matrix:1"}) {
        CAPTURE(text);
        CHECK_THROWS_AS(basis_text("x+y", text), InputError);
    }
    CHECK(Order::parse("weights: 1, 2").text() == "weights:1,2");
}

TEST_CASE("the zero and unit ideals") {
    CHECK(basis_text("x-x, 0", "lex") == "x\n0\n0\n");
    CHECK(groebner_basis(Ideal::parse("x-x")).size() == 0);
    CHECK(printed(leading_ideal(Ideal::parse("x-x"))) == "x\n0\n0\n");
    CHECK(basis_text("x,y\n3\nx*y, 2", "grevlex") == "x,y\n3\n1\n");
}

TEST_CASE("only an exact run modulo a prime is proved") {
    CHECK(groebner_basis(generate("eco", 3, "7"), {.certify = true}).status() == Status::proved);
    CHECK(groebner_basis(generate("eco", 3, "7")).status() == Status::probable);
    CHECK(groebner_basis(generate("eco", 3), {.certify = true}).status() == Status::proved);
}

TEST_CASE("the families follow their definitions") {
    const auto [family, equations] = GENERATE(table<const char*, const char*>({
        {"cyclic", "x1+x2+x3, x1*x2+x2*x3+x3*x1, x1*x2*x3 = 1"},
        {"katsura", "x1+2(x2+x3) = 1, x1^2+2(x2^2+x3^2) = x1, 2(x1*x2+x2*x3) = x2"},
        {"eco", "(x1+x1*x2)x3 = 1, x2*x3 = 2, x1+x2+1"},
        {"noon", "10x1(x2^2+x3^2)-11x1+10, 10x2(x1^2+x3^2)-11x2+10, 10x3(x1^2+x2^2)-11x3+10"},
        {"reimer", "2(x1^2-x2^2+x3^2) = 1, 2(x1^3-x2^3+x3^3) = 1, 2(x1^4-x2^4+x3^4) = 1"},
    }));
    CHECK(printed(generate(family, 3)) == printed(Ideal::parse(equations)));
    CHECK(printed(generate(family, 3, "5")) == printed(Ideal::parse(equations, {.characteristic = "5"})));
    CHECK(generate(family, 1).size() == 1);
}

TEST_CASE("quadrics are generic and the same every time") {
    const Ideal quadrics = generate("quadrics", 4);
    CHECK(printed(quadrics) == printed(generate("quadrics", 4)));
    CHECK(printed(leading_ideal(quadrics, {.order = Order::lex()})) == "x1,x2,x3,x4\n0\nx4^16,\nx3,\nx2,\nx1\n");
    CHECK_THROWS_AS(generate("quadrics", 0), InputError);
    CHECK_THROWS_AS(generate("quadrics", 1'000'000), LimitError);
}

TEST_CASE("failures reach the caller with their type") {
    const Ideal ideal = generate("cyclic", 4);
    std::ofstream closed;
    CHECK_THROWS_AS(ideal.write(closed), SystemError);
    CHECK_THROWS_AS(Ideal::read(STAIRCASE_CASES "/missing.ms"), InputError);
    CHECK_THROWS_AS(basis_text("x,y\n7\nx*y^2147483647-1, x^2-y^2", "grevlex"), LimitError);
    const auto stop = [](std::string_view line) {
        if (line.starts_with("degree")) throw std::domain_error("enough");
    };
    CHECK_THROWS_AS(groebner_basis(ideal, {.log = stop}), std::domain_error);
}

TEST_CASE("calls from several threads at once get their own answers") {
    const std::vector<std::string> fields{"0", "2", "65521", "2147483647"};
    const auto call = [&](std::size_t i) {
        const Ideal ideal = Ideal::parse(printed(generate("katsura", 5, fields[i / 2])));
        return printed(groebner_basis(ideal, {.order = i % 2 == 0 ? Order::grevlex() : Order::lex()}));
    };
    std::vector<std::future<std::string>> calls(2 * fields.size());
    for (std::size_t i = 0; i < calls.size(); ++i) calls[i] = std::async(std::launch::async, call, i);
    for (const auto& running : calls) running.wait();
    for (std::size_t i = 0; i < calls.size(); ++i) CHECK(calls[i].get() == call(i));
}
