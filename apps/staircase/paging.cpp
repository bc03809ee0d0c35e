#include "paging.hpp"

#include <cstdlib>

#if defined(__GLIBC__) && !defined(STAIRCASE_SANITIZE)

#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>

#include <cstddef>
#include <cstdint>
#include <mutex>

namespace staircase::program {

namespace {

constexpr std::size_t mebibyte = std::size_t{1} << 20;

/// Address space that is never touched costs nothing, unless it is rationed.
bool is_address_space_free() {
    rlimit space{};
    rlimit data{};
    return ::getrlimit(RLIMIT_AS, &space) == 0 && space.rlim_cur == RLIM_INFINITY &&
           ::getrlimit(RLIMIT_DATA, &data) == 0 && data.rlim_cur == RLIM_INFINITY;
}

/// Each F4 step frees its matrix and builds another. By default glibc returns that memory to the system in between.
void keep_freed_memory() {
    constexpr int largest_threshold = 32 * mebibyte;
    ::mallopt(M_MMAP_THRESHOLD, largest_threshold);
    ::mallopt(M_TRIM_THRESHOLD, 1024 * mebibyte);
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

/// Grows the calling thread's heap by `bytes`, and asks for huge pages there. The advice stays with the addresses when
/// the block is freed. A fresh huge page can cost as much as a hundred small ones, so the first `small_run` bytes stay
/// on small pages. Returns the filler that puts them right before a huge one, which is never touched.
void* put_heap_on_huge_pages(std::size_t bytes, std::size_t small_run) {
    constexpr std::size_t huge_page = 2 * mebibyte;
    void* const block = is_address_space_free() ? allocate_in_heap(bytes) : nullptr;
    if (block == nullptr) return nullptr;
    const std::size_t filler = huge_page - (reinterpret_cast<std::uintptr_t>(block) + small_run) % huge_page;
    ::madvise(static_cast<char*>(block) + filler + small_run, bytes - filler - small_run, MADV_HUGEPAGE);
    return std::realloc(block, filler);
}

}  // namespace

/// A run that outgrows this much has large buffers, which ask for huge pages themselves.
void avoid_page_faults() {
    keep_freed_memory();
    [[maybe_unused]] static const void* const filler = put_heap_on_huge_pages(256 * mebibyte, mebibyte / 2);
}

/// The heap of any other thread comes in pieces of 64 MB.
void avoid_page_faults_in_thread() {
    [[maybe_unused]] thread_local const void* const filler = put_heap_on_huge_pages(63 * mebibyte, mebibyte / 4);
}

}  // namespace staircase::program

#else

void staircase::program::avoid_page_faults() {}
void staircase::program::avoid_page_faults_in_thread() {}

#endif
