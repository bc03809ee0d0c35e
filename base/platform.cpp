#include "base/platform.hpp"

#include <sys/mman.h>
#include <sys/resource.h>

#include <unistd.h>
#include <algorithm>
#include <array>
#include <fstream>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace staircase::base {

#if defined(__linux__) && !defined(STAIRCASE_POSIX_ONLY)

namespace {

std::size_t page_bytes() {
    return static_cast<std::size_t>(::sysconf(_SC_PAGESIZE));
}

/// The calls below take only addresses at which a page begins.
std::size_t offset_in_page(const void* place) {
    return reinterpret_cast<std::uintptr_t>(place) % page_bytes();
}

/// Whether this is a virtual machine that hands its free huge pages back to its host. The host then has to supply each
/// again, which was measured to take six times as long as faulting in its small pages.
bool reports_free_huge_pages() {
    // Blocks of 2^order pages are handed back, and a huge page has 2^9. Without a host the order is higher, or -1.
    long order = -1;
    std::ifstream file("/sys/module/page_reporting/parameters/page_reporting_order");
    return file >> order && order >= 0 && order <= 9;
}

/// A process of this size has used up the scattered small pages that such a machine keeps.
constexpr double large_process_bytes = 256 << 20;

}  // namespace

std::filesystem::path kernel_files() {
    return "/";
}

void advise_huge_pages(void* block, std::size_t bytes) {
    static const bool are_dear = reports_free_huge_pages();
    if (are_dear && peak_resident_bytes() < large_process_bytes) return;
    const std::size_t lead = offset_in_page(block);
    ::madvise(static_cast<char*>(block) - lead, bytes + lead, MADV_HUGEPAGE);
}

std::size_t untouched_bytes(const void* block, std::size_t bytes) {
    // One byte for each page, whose lowest bit says whether it is resident. This function must not allocate.
    std::array<unsigned char, 4096> pages{};
    const std::size_t page = page_bytes();
    const std::size_t lead = offset_in_page(block);
    char* const first = const_cast<char*>(static_cast<const char*>(block)) - lead;
    std::size_t resident = 0;
    for (std::size_t done = 0; done < bytes + lead; done += pages.size() * page) {
        const std::size_t length = std::min(pages.size() * page, bytes + lead - done);
        if (::mincore(first + done, length, pages.data()) != 0) break;
        for (std::size_t i = 0; i * page < length; ++i) resident += (pages[i] & 1U) * page;
    }
    return bytes - std::min(bytes, resident);
}

void discard_pages(void* block, std::size_t bytes) {
    const std::size_t page = page_bytes();
    const std::size_t lead = (page - offset_in_page(block)) % page;
    if (bytes >= lead + page) ::madvise(static_cast<char*>(block) + lead, (bytes - lead) / page * page, MADV_DONTNEED);
}

void trim_heap() {
#ifdef __GLIBC__
    // The top of the heap stays, since the next large block comes from there.
    ::malloc_trim(std::size_t{1} << 30);
#endif
}

#else

std::filesystem::path kernel_files() {
    return {};
}

void advise_huge_pages(void* /*block*/, std::size_t /*bytes*/) {}

std::size_t untouched_bytes(const void* /*block*/, std::size_t bytes) {
    return bytes;
}

void discard_pages(void* /*block*/, std::size_t /*bytes*/) {}

void trim_heap() {}

#endif

double peak_resident_bytes() {
    // POSIX leaves the unit open.
#ifdef __APPLE__
    constexpr double unit = 1;
#else
    constexpr double unit = 1024;
#endif
    rusage usage{};
    return ::getrusage(RUSAGE_SELF, &usage) == 0 ? unit * static_cast<double>(usage.ru_maxrss) : 0;
}

}  // namespace staircase::base
