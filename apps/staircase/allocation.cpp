#include "allocation.hpp"

#include <flint/flint.h>
#include <gmp.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <new>
#include <string_view>

#include "exit_status.hpp"

namespace staircase::program {

namespace {

/// A watchdog ends the process within milliseconds, unless it needs a lock that the failed thread holds.
constexpr unsigned patience_seconds = 2;

[[noreturn]] void end_at_once(int /*signal*/) {
    constexpr std::string_view message = "staircase: out of memory\n";
    [[maybe_unused]] const ssize_t ignored = ::write(STDERR_FILENO, message.data(), message.size());
    std::_Exit(static_cast<int>(ExitStatus::limit_reached));
}

[[noreturn]] void fail() {
    ::kill(::getpid(), failed_allocation_signal());
    ::sleep(patience_seconds);
    end_at_once(0);
}

void* checked(void* memory, std::size_t bytes) {
    if (memory == nullptr && bytes > 0) fail();
    return memory;
}

void* allocate(std::size_t bytes) {
    return checked(std::malloc(bytes), bytes);
}

void* allocate_zeros(std::size_t count, std::size_t size) {
    return checked(std::calloc(count, size), count * size);
}

void* reallocate(void* memory, std::size_t bytes) {
    return checked(std::realloc(memory, bytes), bytes);
}

/// NTL's hooks are for one thread only, so its failure is known by its abort right after a call that set errno.
void before_abort(int /*signal*/) {
    if (errno == ENOMEM) fail();
}

/// oneTBB's workers start one another, and nothing catches what they throw when they cannot.
[[noreturn]] void before_termination() {
    if (errno == ENOMEM || errno == EAGAIN) fail();
    try {
        if (const std::exception_ptr error = std::current_exception()) std::rethrow_exception(error);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "staircase: internal error: %s\n", error.what());
    } catch (...) {
        std::abort();
    }
    std::abort();
}

}  // namespace

void end_on_failed_allocation() {
    std::signal(failed_allocation_signal(), end_at_once);
    std::signal(SIGABRT, before_abort);
    std::set_terminate(before_termination);
    std::set_new_handler(fail);
    mp_set_memory_functions(
        allocate, [](void* memory, std::size_t /*old*/, std::size_t bytes) { return reallocate(memory, bytes); },
        nullptr);
    __flint_set_memory_functions(allocate, allocate_zeros, reallocate, std::free);
}

int failed_allocation_signal() {
    return SIGRTMIN;
}

}  // namespace staircase::program
