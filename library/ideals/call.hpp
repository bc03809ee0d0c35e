#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <tuple>
#include <utility>

#include "engine/f4/run.hpp"
#include "library/formats/system.hpp"
#include "staircase/options.hpp"

namespace staircase::library {

/// Runs `work` in a thread arena of its own (0 threads: all), and turns exceptions of the layers below into public
/// ones.
void run_in_arena(std::size_t threads, const std::function<void()>& work);

/// The out-of-line part of `perform`.
void run_call(const Options& options, const std::function<void(const engine::Context&)>& work);

/// `run_call` for work on one system. A tiny one gets a single thread, because starting another takes longer than it
/// saves.
void run_call(const Options& options, const System& system, const std::function<void(const engine::Context&)>& work);

/// The frame of every public operation: returns work(context), run by `run_in_arena` with the context and the progress
/// log that the options ask for.
template <class Work>
auto perform(const Options& options, const Work& work) {
    std::optional<std::invoke_result_t<Work, const engine::Context&>> result;
    run_call(options, [&](const engine::Context& context) { result.emplace(work(context)); });
    return std::move(result).value();
}

/// A result as a function of a run and some `Input<Field>` modulo its prime, under the terms of modular::ImageFunction.
/// It is made from a generic lambda.
template <template <class> class Input>
class ComputationOn {
public:
    template <class Generic>
    // NOLINTNEXTLINE(google-explicit-constructor): wraps, as std::function does
    ComputationOn(const Generic& generic) : functions_(generic, generic, generic) {}

    template <class Field>
    engine::PolynomialsOver<Field> operator()(engine::RunOver<Field>& run, const Input<Field>& input) const {
        return std::get<Function<Field>>(functions_)(run, input);
    }

private:
    template <class Field>
    using Function = std::function<engine::PolynomialsOver<Field>(engine::RunOver<Field>&, const Input<Field>&)>;

    std::tuple<Function<engine::PrimeField>, Function<engine::WordField>, Function<engine::WideField>> functions_;
};

/// On a system's polynomials.
using Computation = ComputationOn<engine::PolynomialsOver>;

/// The result over the system's field: computed once over GF(p), lifted from many primes over Q. A lift is no proof,
/// so over Q an exact context is refused.
Polynomials compute(const System& system, const engine::Context& context, const Computation& computation);

/// Throws InputError.
[[noreturn]] void refuse_proof_over_q();

/// The status of what `compute` returns.
Status status_of(const System& system, const Options& options);

}  // namespace staircase::library
