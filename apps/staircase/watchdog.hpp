#pragma once

#include <atomic>
#include <csignal>
#include <optional>
#include <string>
#include <thread>

#include "output.hpp"

namespace staircase::program {

struct Limits {
    std::optional<double> seconds;
    /// Of resident memory.
    std::optional<double> bytes;
};

/// Ends the process on Ctrl-C, on a request to terminate, or at a limit, after removing any unfinished output. It must
/// be made before any other thread starts, because those inherit its blocking of the signals.
class Watchdog {
public:
    Watchdog(Limits limits, Output& output);
    Watchdog(const Watchdog&) = delete;
    Watchdog& operator=(const Watchdog&) = delete;
    ~Watchdog();

private:
    void watch();
    void end_process(int status, const std::string& reason);

    Limits limits_;
    Output& output_;
    sigset_t signals_{};
    std::atomic<bool> dismissed_ = false;
    std::thread thread_;
};

}  // namespace staircase::program
