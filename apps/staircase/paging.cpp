#include "paging.hpp"

#include <cstdlib>

#if defined(__GLIBC__) && !defined(STAIRCASE_SANITIZE) && !defined(__SANITIZE_THREAD__)

#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>

#include <cstddef>
#include <cstdint>
#include <fstream>
#include <mutex>

namespace staircase::program {

namespace {

bool is_unlimited(int resource) {
    rlimit limit{};
    return ::getrlimit(resource, &limit) == 0 && limit.rlim_cur == RLIM_INFINITY;
}

/// Address space that is never touched costs nothing, unless it is rationed. A user's settings for the heap may have
/// glibc fill each block.
bool is_address_space_free() {
    constexpr char never_overcommit = '2';
    return is_unlimited(RLIMIT_AS) && is_unlimited(RLIMIT_DATA) && std::getenv("MALLOC_PERTURB_") == nullptr &&
           std::getenv("GLIBC_TUNABLES") == nullptr &&
           std::ifstream("/proc/sys/vm/overcommit_memory").peek() != never_overcommit;
}

/// Each F4 step frees its matrix and builds another. By default glibc returns that memory to the system in between.
void keep_freed_memory() {
    constexpr int largest_threshold = 32 << 20;
    ::mallopt(M_MMAP_THRESHOLD, largest_threshold);
    ::mallopt(M_TRIM_THRESHOLD, 1 << 30);
}

/// A block from the calling thread's heap, even of a size that would get a mapping of its own.
void* allocate_in_heap(std::size_t bytes) {
    constexpr int default_most_mappings = 65536;
    static std::mutex mutex;
    const std::lock_guard lock(mutex);
    ::mallopt(M_MMAP_MAX, 0);
    void* const block = std::malloc(bytes);
    ::mallopt(M_MMAP_MAX, default_most_mappings);
    return block;
}

/// Grows the calling thread's heap by `bytes`, and asks for huge pages there. The advice stays with the addresses until
/// the heap is trimmed. A fresh huge page can cost as much as a hundred small ones, so the first `small_run` bytes stay
/// on small pages. Returns the filler that puts them right before a huge one, which is never touched.
void* put_heap_on_huge_pages(std::size_t bytes, std::size_t small_run) {
    constexpr std::size_t huge_page = 2 << 20;
    static const bool is_free = is_address_space_free();
    void* const block = is_free ? allocate_in_heap(bytes) : nullptr;
    if (block == nullptr) return nullptr;
    const std::size_t filler = huge_page - (reinterpret_cast<std::uintptr_t>(block) + small_run) % huge_page;
    ::madvise(static_cast<char*>(block) + filler + small_run, bytes - filler - small_run, MADV_HUGEPAGE);
    return std::realloc(block, filler);
}

}  // namespace

/// A run that outgrows this much has large buffers, which ask for huge pages themselves.
void avoid_page_faults() {
    keep_freed_memory();
    [[maybe_unused]] static const void* const filler = put_heap_on_huge_pages(256 << 20, 512 << 10);
}

/// The heap of any other thread comes in pieces of 64 MB.
void avoid_page_faults_in_thread() {
    [[maybe_unused]] thread_local const void* const filler = put_heap_on_huge_pages(63 << 20, 256 << 10);
}

}  // namespace staircase::program

#else

void staircase::program::avoid_page_faults() {}
void staircase::program::avoid_page_faults_in_thread() {}

#endif
