#include <pthread.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdio>

#include "allocation.hpp"
#include "command_line.hpp"
#include "courier.hpp"
#include "invocation.hpp"
#include "process.hpp"

namespace staircase::program {

namespace {

class MpiRank final : public Rank {
public:
    /// A complaint interrupts the leader, whose watchdog then removes any unfinished output.
    MpiRank() : courier_([] { ::kill(::getpid(), SIGTERM); }) {}

    bool leads() const override { return courier_.rank() == 0; }
    modular::Cluster& cluster() override { return courier_; }
    void be_quiet() { is_quiet_ = true; }

    void offer_input(const std::string& bytes, bool is_rational) override {
        if (is_rational) courier_.send_input(bytes);
        if (!is_rational && courier_.size() > 1 && !is_quiet_) {
            std::fputs("note: over a finite field there are no primes to share, so only one rank is used\n", stderr);
        }
    }

    std::string await_input() override { return courier_.await_input(); }

    [[noreturn]] void end(int status, std::string_view message) override {
        if (!leads() && !message.empty()) courier_.complain({status, std::string(message)});
        if (leads() && !is_ending_.exchange(true)) {
            const Ending own{status, std::string(message)};
            const Ending ending = status == terminated_status ? courier_.first_complaint().value_or(own) : own;
            if (!ending.message.empty()) std::fprintf(stderr, "staircase: %s\n", ending.message.c_str());
            courier_.end_job(ending.status);
        }
        for (;;) ::pause();
    }

private:
    static constexpr int terminated_status = 128 + SIGTERM;

    Courier courier_;
    bool is_quiet_ = false;
    std::atomic<bool> is_ending_ = false;
};

/// MPI starts threads, and signals must reach only the watchdog.
void block_signals() {
    sigset_t signals;
    sigemptyset(&signals);
    for (const int signal : {SIGINT, SIGTERM, SIGHUP, failed_allocation_signal()}) sigaddset(&signals, signal);
    ::pthread_sigmask(SIG_BLOCK, &signals, nullptr);
}

ExitStatus run(int argc, const char* const* argv, MpiRank& rank) {
    const std::vector<Command> commands{gb_command(), solve_command()};
    CommandLine line = parse_command_line(commands, argc, argv);
    if (line.command == nullptr) return rank.leads() ? print_reply(line.reply) : ExitStatus::answered;
    if (line.arguments.contains("--quiet")) rank.be_quiet();
    if (!rank.leads()) {
        for (const char* name : {"--checkpoint", "--output", "--plot", "--time-limit"}) line.arguments.erase(name);
        line.arguments["--quiet"] = {};
    }
    Invocation invocation(std::move(line.arguments), &rank);
    try {
        invocation.run(*line.command);
    } catch (const modular::Dismissed&) {
        rank.end(0, "");
    }
    return invocation.status();
}

}  // namespace

}  // namespace staircase::program

int main(int argc, char** argv) {
    using namespace staircase::program;
    block_signals();
    // It lives until its courier ends the process.
    MpiRank rank;
    rank.end(static_cast<int>(run_process([&] { return run(argc, argv, rank); }, &rank)), "");
}
