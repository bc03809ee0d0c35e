#include "live_line.hpp"

#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <utility>

namespace staircase::program {

namespace {

constexpr const char* erase_to_end = "\x1B[K";

bool is_capable_terminal() {
    const char* const name = std::getenv("TERM");
    return ::isatty(STDERR_FILENO) != 0 && (name == nullptr || std::string_view(name) != "dumb");
}

/// A terminal that does not control this process has no foreground to be out of.
bool is_in_foreground() {
    const pid_t group = ::tcgetpgrp(STDERR_FILENO);
    return group <= 0 || group == ::getpgrp();
}

/// Not so after Ctrl-S, or on a stalled connection.
bool takes_output() {
    pollfd terminal{STDERR_FILENO, POLLOUT, 0};
    return ::poll(&terminal, 1, 0) == 1 && terminal.revents == POLLOUT;
}

std::size_t terminal_width() {
    constexpr std::size_t usual = 80;
    winsize size{};
    return ::ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : usual;
}

}  // namespace

LiveLine::LiveLine(bool wanted) : is_enabled_(wanted && is_capable_terminal()) {}

void LiveLine::draw(std::string_view text) {
    if (!is_enabled_) return;
    const std::unique_lock lock(mutex_, std::try_to_lock);
    if (!lock || is_hidden_) return;
    // In the background the last line belongs to the shell.
    if (!is_in_foreground()) {
        is_drawn_ = false;
    } else if (takes_output()) {
        // Some terminals wrap as soon as their last column is filled.
        const auto length = static_cast<int>(std::min(text.size(), terminal_width() - 1));
        std::fprintf(stderr, "\r%.*s%s", length, text.data(), erase_to_end);
        is_drawn_ = true;
    }
}

void LiveLine::hide() {
    const std::lock_guard lock(mutex_);
    erase();
    is_hidden_ = true;
}

void LiveLine::allow() {
    const std::lock_guard lock(mutex_);
    is_hidden_ = false;
}

void LiveLine::print(std::string_view line) {
    const std::lock_guard lock(mutex_);
    erase();
    std::fprintf(stderr, "%.*s\n", static_cast<int>(line.size()), line.data());
}

void LiveLine::erase() {
    if (std::exchange(is_drawn_, false) && is_in_foreground()) std::fprintf(stderr, "\r%s", erase_to_end);
}

}  // namespace staircase::program
