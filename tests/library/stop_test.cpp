#include <algorithm>
#include <staircase/staircase.hpp>
#include <string>
#include <vector>

#include "tests/support/catch.hpp"

using namespace staircase;

namespace {

using Operation = std::function<void(const Options&)>;

std::vector<Progress> reports_of(const Operation& operation) {
    std::vector<Progress> reports;
    operation({.threads = 1, .progress = [&](const Progress& progress) { reports.push_back(progress); }});
    return reports;
}

/// Asks for a stop when the phase begins, and sees that the operation ends with no further report.
void check_stops_in(std::string_view phase, const Operation& operation) {
    for (const std::size_t threads : {1U, 2U}) {
        CAPTURE(phase, threads);
        std::stop_source source;
        int later_reports = 0;
        const auto watch = [&](const Progress& progress) {
            later_reports += source.stop_requested() ? 1 : 0;
            if (progress.phase == phase) source.request_stop();
        };
        bool is_stopped = false;
        try {
            operation({.threads = threads, .stop = source.get_token(), .progress = watch});
        } catch (const Stopped&) {
            is_stopped = true;
        }
        // Of two threads that report at once, one is not heard.
        CHECK((source.stop_requested() || threads > 1));
        CHECK(is_stopped == source.stop_requested());
        CHECK(later_reports == 0);
    }
}

Options in_lex(Options options) {
    options.order = Order::lex();
    return options;
}

}  // namespace

TEST_CASE("progress shows the matrix, and then the lift up to its end") {
    const auto reports = reports_of([](const Options& options) { groebner_basis(generate("katsura", 7), options); });
    const auto algebra = std::ranges::find(reports, "linear algebra", &Progress::phase);
    REQUIRE(algebra != reports.end());
    // The first matrix holds the one linear equation, in 7 variables and 1.
    CHECK(algebra->degree == 1);
    CHECK(algebra->rows == 1);
    CHECK(algebra->columns == 8);
    CHECK(std::ranges::is_sorted(reports, {}, &Progress::primes));
    CHECK(std::ranges::is_sorted(reports, {}, &Progress::reconstructed));
    CHECK(reports.back().primes > 1);
    CHECK(reports.back().reconstructed == 1);
    CHECK(reports.back().rows == 0);
}

TEST_CASE("an operation stops in each of its phases") {
    const Ideal ideal = generate("katsura", 4);
    const std::vector<std::pair<std::string_view, Operation>> operations{
        {"reconstruction", [&](const Options& options) { groebner_basis(ideal, in_lex(options)); }},
        {"root isolation", [&](const Options& options) { solve(ideal, {}, options); }},
        {"points", [](const Options& options) { solve(generate("katsura", 4, "101"), {}, options); }},
        {"Hilbert series", [&](const Options& options) { info(ideal, options); }},
        {"Buchberger", [&](const Options& options) { buchberger(ideal, options); }},
    };
    for (const auto& [expected, operation] : operations) {
        std::vector<std::string_view> phases;
        for (const Progress& progress : reports_of(operation)) {
            if (std::ranges::count(phases, progress.phase) == 0) phases.push_back(progress.phase);
        }
        CAPTURE(expected);
        CHECK(std::ranges::count(phases, expected) == 1);
        for (const std::string_view phase : phases) check_stops_in(phase, operation);
    }
}

TEST_CASE("a stop ends a phase that would go on for hours") {
    check_stops_in("division", [](const Options& options) {
        divide(Ideal::parse("x,y\n101\nx^2000000"), Ideal::parse("x,y\n101\nx-y-1"), options);
    });
    check_stops_in("Buchberger", [](const Options& options) { buchberger(generate("cyclic", 12, "101"), options); });
}

TEST_CASE("a stop that comes first, and an exception from the callback") {
    const Ideal ideal = generate("katsura", 4);
    std::stop_source source;
    CHECK(groebner_basis(ideal, {.stop = source.get_token()}).size() > 0);
    source.request_stop();
    CHECK_THROWS_AS(groebner_basis(ideal, {.stop = source.get_token()}), Stopped);
    const auto give_up = [](const Progress& progress) {
        if (progress.primes > 0) throw std::domain_error("enough");
    };
    CHECK_THROWS_AS(groebner_basis(ideal, {.progress = give_up}), std::domain_error);
}
