#include "library/ideals/progress_log.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "linalg/parallel.hpp"

namespace staircase::library {

void ProgressLog::begin(const engine::Context& context) {
    write(fmt::format("threads {}, kernel {}, seed {}", linalg::thread_count(), linalg::name_of(context.instructions),
                      context.seed));
}

void ProgressLog::end() {
    write("time by phase (those that run side by side add up):");
    for (const auto& [phase, seconds] : phases_) write(fmt::format("  {:<28}{:9.3f} s", phase, seconds));
}

void ProgressLog::on_step(const engine::StepReport& step) {
    write(fmt::format("degree {:>3}  pairs {:>6}  matrix {:>8} x {:<8}  rank {:>5}  {:8.3f} s", step.degree, step.pairs,
                      step.rows, step.columns, step.rank, step.seconds));
}

void ProgressLog::on_lift(const engine::LiftReport& lift) {
    write(fmt::format("lift: {} primes, {} of {} polynomials done", lift.primes, lift.polynomials_done,
                      lift.polynomials));
}

void ProgressLog::on_time(std::string_view phase, double seconds) {
    const std::lock_guard lock(mutex_);
    const auto known = std::ranges::find_if(phases_, [&](const auto& entry) { return entry.first == phase; });
    if (known == phases_.end()) {
        phases_.emplace_back(phase, seconds);
    } else {
        known->second += seconds;
    }
}

void ProgressLog::write(std::string_view line) {
    const std::lock_guard lock(mutex_);
    log_(line);
}

}  // namespace staircase::library
