#pragma once

namespace staircase::program {

/// Makes every failure to get memory or a thread end the process with ExitStatus::limit_reached: in `new`, GMP, FLINT,
/// NTL and oneTBB, most of which would abort. For the start of `main`.
void end_on_failed_allocation();

/// A thread that has failed so sends the process this signal, and waits. A Watchdog takes it, to end the run in order.
int failed_allocation_signal();

}  // namespace staircase::program
