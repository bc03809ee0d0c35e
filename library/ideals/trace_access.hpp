#pragma once

#include <memory>
#include <utility>

#include "staircase/trace.hpp"

namespace staircase::library {

struct TraceAccess {
    static Trace trace(std::shared_ptr<const engine::CheckedTrace> learned) { return Trace(std::move(learned)); }

    /// Null also for the calls that need F4's own run: to prove it, to cut it short or to save it.
    static const engine::CheckedTrace* to_replay(const Options& options) {
        const bool needs_run = options.certify || options.max_degree || !options.checkpoint.empty();
        return options.trace == nullptr || needs_run ? nullptr : options.trace->trace_.get();
    }
};

}  // namespace staircase::library
