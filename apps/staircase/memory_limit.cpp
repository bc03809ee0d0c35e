#include "apps/staircase/memory_limit.hpp"

#include <unistd.h>
#include <mutex>

#include "alarms.hpp"
#include "base/resources.hpp"

namespace staircase::program {

namespace {

/// Smaller blocks ask only once they add up to this much: asking takes some microseconds, and writing it takes fifty.
constexpr std::size_t least_asking_bytes = 1 << 20;

/// A block that is not yet written does not count as resident, so several could each be admitted to the same room.
/// Those of more than this share of the limit are therefore written at once.
constexpr double share_written_at_once = 1.0 / 32;

struct MemoryLimit {
    double bytes;
    base::MemoryGauge gauge{};
    std::mutex mutex{};
};

/// Never freed, since threads may allocate while the process ends.
MemoryLimit* memory_limit = nullptr;

/// Makes the block resident, and leaves its contents as they are.
void touch_pages(void* block, std::size_t bytes) {
    const auto page = static_cast<std::size_t>(::sysconf(_SC_PAGESIZE));
    volatile char* const first = static_cast<char*>(block);
    for (std::size_t offset = 0; offset < bytes; offset += page) first[offset] = first[offset];
}

}  // namespace

void set_memory_limit(double bytes) {
    memory_limit = new MemoryLimit{bytes};
    base::note_resident_limit(bytes);
}

void admit_block(void* block, std::size_t bytes) {
    if (memory_limit == nullptr) return;
    thread_local std::size_t unasked_bytes = 0;
    unasked_bytes += bytes;
    if (unasked_bytes < least_asking_bytes) return;
    unasked_bytes = 0;
    const std::lock_guard lock(memory_limit->mutex);
    const auto growth = static_cast<double>(base::untouched_bytes(block, bytes));
    if (memory_limit->gauge.resident() + growth > memory_limit->bytes) end_for_want_of_memory(Alarm::memory_limit);
    if (growth > share_written_at_once * memory_limit->bytes) touch_pages(block, bytes);
}

}  // namespace staircase::program
