// Threads take panels from a common counter. One that finds none left may assist another that is still at work.

#include "linalg/parallel_reducer.hpp"

#include <algorithm>
#include <atomic>

#include "base/parallel.hpp"
#include "base/platform.hpp"
#include "base/rounding.hpp"
#include "base/spin.hpp"

namespace staircase::linalg {

template <class Field>
ParallelReducer<Field>::ParallelReducer(const Field& field, const GroupedMatrix& matrix, Blocks<Field> blocks)
    : plan_(field.kernel(), matrix) {
    // Such a panel would come on top of all that building the matrix has freed.
    if (plan_.is_short_of_memory()) base::trim_heap();
    reducers_.reserve(plan_.threads());
    for (std::size_t i = 0; i < plan_.threads(); ++i) reducers_.emplace_back(field, matrix, blocks, plan_.offloads());
}

template <class Field>
void ParallelReducer<Field>::for_each_panel(std::size_t lanes, const Work& work) {
    const std::size_t panels = plan_.panels_for(lanes);
    const std::size_t steps = base::divide_up(lanes, plan_.lane_step());
    const auto first_lane = [&](std::size_t panel) {
        return std::min(lanes, panel * steps / panels * plan_.lane_step());
    };
    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> started = 0;
    const std::size_t threads = std::min(plan_.offloads() ? 2 * panels : panels, plan_.threads());
    base::parallel_each(threads, 1, [&](std::size_t thread) {
        PanelReducer<Field>& reducer = reducers_[thread];
        for (std::size_t panel = next++; panel < panels; panel = next++) {
            const std::size_t count = first_lane(panel + 1) - first_lane(panel);
            if (plan_.offloads()) reducer.admit_assistant(count);
            ++started;
            work(reducer, first_lane(panel), count);
        }
        if (!plan_.offloads()) return;
        // This thread offers its help only once, so it first waits until every panel is ready to accept it.
        base::spin_unless_stopped([&] { return started == panels; });
        for (PanelReducer<Field>& other : reducers_) reducer.try_to_assist(other);
    });
}

STAIRCASE_CLASS_FOR_EACH_F4_FIELD(ParallelReducer);

}  // namespace staircase::linalg
