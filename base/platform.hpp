#pragma once

#include <cstddef>
#include <filesystem>

// All that the project asks of the operating system beyond POSIX. Elsewhere than on Linux, and there too if the build
// defines STAIRCASE_POSIX_ONLY, each function does what POSIX allows in its place.

namespace staircase::base {

/// The folder that holds the kernel's proc/ and sys/, or an empty path if there is none.
std::filesystem::path kernel_files();

/// Asks for huge pages in a block, which spares the misses of the TLB if it is accessed at random, unless they
/// cost more than that here. POSIX has no such request, and nothing happens.
void advise_huge_pages(void* block, std::size_t bytes);

/// How much the resident size of the process would grow if the whole block were written. POSIX cannot tell, and the
/// answer is then all of it.
std::size_t untouched_bytes(const void* block, std::size_t bytes);

/// Gives the whole pages within a block back to the system. The block stays valid, and its contents become undefined.
/// Under POSIX nothing happens.
void discard_pages(void* block, std::size_t bytes);

/// Gives back the free pages in the middle of the heap, which are of no use to a large block. Only glibc can.
void trim_heap();

/// The greatest resident size that the process has had, in bytes: the nearest that POSIX comes to its present size.
double peak_resident_bytes();

}  // namespace staircase::base
