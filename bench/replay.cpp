// What a trace saves: a basis computed afresh and by a replay, on one thread.

#include <benchmark/benchmark.h>

#include <random>
#include <staircase/staircase.hpp>

namespace {

using namespace staircase;

constexpr int prime = 1073741827;

Ideal with_random_coefficients(const Ideal& shape, std::mt19937& random) {
    std::vector<Terms> generators;
    for (std::size_t i = 0; i < shape.size(); ++i) {
        for (Term& term : generators.emplace_back(terms(shape, i))) {
            term.coefficient = std::uniform_int_distribution(1, prime - 1)(random);
        }
    }
    return make_ideal(shape.variables(), generators, std::to_string(prime));
}

void measure(benchmark::State& state, const Ideal& example, const Ideal& ideal) {
    const Trace trace = learn(example);
    if (!trace.fits(ideal)) return state.SkipWithError("the trace does not fit");
    const Options options{.threads = 1, .trace = state.range(1) != 0 ? &trace : nullptr};
    for ([[maybe_unused]] auto _ : state) benchmark::DoNotOptimize(groebner_basis(ideal, options));
}

void coefficients(benchmark::State& state, const char* family) {
    std::mt19937 random(1);
    const Ideal shape = generate(family, static_cast<std::size_t>(state.range(0)));
    const Ideal example = with_random_coefficients(shape, random);
    measure(state, example, with_random_coefficients(shape, random));
}

void another_prime(benchmark::State& state, const char* family) {
    const auto size = static_cast<std::size_t>(state.range(0));
    measure(state, generate(family, size), generate(family, size, std::to_string(prime)));
}

}  // namespace

BENCHMARK_CAPTURE(coefficients, quadrics, "quadrics")->ArgsProduct({{4, 8, 11}, {0, 1}})->ArgNames({"n", "trace"});
BENCHMARK_CAPTURE(coefficients, katsura, "katsura")->ArgsProduct({{11}, {0, 1}})->ArgNames({"n", "trace"});
BENCHMARK_CAPTURE(another_prime, cyclic, "cyclic")->ArgsProduct({{8}, {0, 1}})->ArgNames({"n", "trace"});
BENCHMARK_CAPTURE(another_prime, eco, "eco")->ArgsProduct({{12}, {0, 1}})->ArgNames({"n", "trace"});
BENCHMARK_CAPTURE(another_prime, noon, "noon")->ArgsProduct({{8}, {0, 1}})->ArgNames({"n", "trace"});

BENCHMARK_MAIN();
