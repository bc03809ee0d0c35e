#pragma once

// A page fault costs up to ten microseconds on a virtual machine. Left to its defaults, a process spends a tenth of a
// large run on them. These calls only give advice, so their failure is no error.

namespace staircase::program {

/// For the main thread, before it has allocated much.
void avoid_page_faults();

/// For each other thread that computes.
void avoid_page_faults_in_thread();

}  // namespace staircase::program
