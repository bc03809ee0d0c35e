#include "watchdog.hpp"

#include <fmt/core.h>
#include <pthread.h>
#include <unistd.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <fstream>

#include "exit_status.hpp"

namespace staircase::program {

namespace {

/// Between two looks at the limits a process can touch some tens of megabytes.
constexpr timespec interval{0, 5'000'000};

/// Shells report the end by a signal as this plus its number.
constexpr int signal_status_base = 128;

double resident_bytes() {
    double mapped_pages = 0;
    double resident_pages = 0;
    std::ifstream("/proc/self/statm") >> mapped_pages >> resident_pages;
    return resident_pages * static_cast<double>(::sysconf(_SC_PAGESIZE));
}

bool is_ignored(int signal) {
    struct sigaction action {};
    return ::sigaction(signal, nullptr, &action) == 0 && action.sa_handler == SIG_IGN;
}

}  // namespace

Watchdog::Watchdog(Limits limits, Output& output) : limits_(limits), output_(output) {
    sigemptyset(&signals_);
    sigaddset(&signals_, SIGINT);
    sigaddset(&signals_, SIGTERM);
    // Under nohup a run outlives its terminal.
    if (!is_ignored(SIGHUP)) sigaddset(&signals_, SIGHUP);
    ::pthread_sigmask(SIG_BLOCK, &signals_, nullptr);
    // A file that passes its size limit then fails like one on a full disk.
    std::signal(SIGXFSZ, SIG_IGN);
    thread_ = std::thread([this] { watch(); });
}

Watchdog::~Watchdog() {
    dismissed_ = true;
    ::pthread_kill(thread_.native_handle(), SIGINT);
    thread_.join();
}

void Watchdog::watch() {
    constexpr int limit_status = static_cast<int>(ExitStatus::limit_reached);
    const auto start = std::chrono::steady_clock::now();
    for (;;) {
        const int signal = ::sigtimedwait(&signals_, nullptr, limits_.seconds || limits_.bytes ? &interval : nullptr);
        if (dismissed_) return;
        if (signal > 0) end_process(signal_status_base + signal, "interrupted");
        const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
        if (limits_.seconds && elapsed.count() > *limits_.seconds) {
            end_process(limit_status, fmt::format("the time limit of {:g} s was reached", *limits_.seconds));
        }
        if (limits_.bytes && resident_bytes() > *limits_.bytes) {
            end_process(limit_status, fmt::format("the memory limit of {:g}M was reached", *limits_.bytes / (1 << 20)));
        }
    }
}

void Watchdog::end_process(int status, const std::string& reason) {
    output_.abandon([&] {
        std::fprintf(stderr, "staircase: %s\n", reason.c_str());
        std::_Exit(status);
    });
}

}  // namespace staircase::program
