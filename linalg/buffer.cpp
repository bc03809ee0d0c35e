#include "linalg/buffer.hpp"

#include <sys/mman.h>

#include <cstdlib>

namespace staircase::linalg {

void* allocate_buffer(std::size_t bytes) {
    constexpr std::size_t huge_page = std::size_t{2} << 20;
    void* memory = nullptr;
    if (bytes < huge_page) {
        memory = std::malloc(bytes == 0 ? 1 : bytes);
    } else if (posix_memalign(&memory, huge_page, bytes) == 0) {
#ifdef MADV_HUGEPAGE
        madvise(memory, bytes / huge_page * huge_page, MADV_HUGEPAGE);
#endif
    }
    if (memory == nullptr) throw std::bad_alloc();
    return memory;
}

void release_buffer(void* memory) noexcept {
    std::free(memory);
}

}  // namespace staircase::linalg
