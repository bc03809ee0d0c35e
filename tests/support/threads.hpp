#pragma once

#include <tbb/global_control.h>
#include <tbb/task_arena.h>

#include <cstddef>

namespace staircase::testing {

/// Returns work(), run on this many threads whatever the machine has.
template <class Work>
auto with_threads(std::size_t threads, const Work& work) {
    const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, threads);
    return tbb::task_arena(static_cast<int>(threads)).execute(work);
}

}  // namespace staircase::testing
