#include "linalg/parallel.hpp"

#include <tbb/blocked_range.h>
#include <tbb/parallel_for.h>
#include <tbb/partitioner.h>
#include <tbb/task_arena.h>

#include <algorithm>

namespace staircase::linalg {

std::size_t thread_count() {
    return static_cast<std::size_t>(tbb::this_task_arena::max_concurrency());
}

void run_on_one_thread(const std::function<void()>& work) {
    if (thread_count() == 1) return work();
    tbb::task_arena(1).execute(work);
}

void spread_ranges(std::size_t count, std::size_t grain, const std::function<void(std::size_t, std::size_t)>& body) {
    const std::size_t threads = thread_count();
    if (threads == 1) return body(0, count);

    // Items differ widely in cost, so each thread gets several ranges to even out with.
    constexpr std::size_t ranges_per_thread = 32;
    const std::size_t range_size = std::max({grain, count / (threads * ranges_per_thread), std::size_t{1}});
    tbb::this_task_arena::isolate([&] {
        // With its own context the loop runs to its end, or throws, even if an enclosing loop is cancelled: the caller
        // never continues on half-written results.
        tbb::task_group_context context(tbb::task_group_context::isolated);
        tbb::parallel_for(
            tbb::blocked_range<std::size_t>(0, count, range_size),
            [&](const tbb::blocked_range<std::size_t>& range) { body(range.begin(), range.end()); },
            tbb::simple_partitioner(), context);
    });
}

}  // namespace staircase::linalg
