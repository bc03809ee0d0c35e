#include "process.hpp"

#include <cstdio>
#include <exception>
#include <new>
#include <staircase/errors.hpp>

#include "allocation.hpp"
#include "output.hpp"
#include "paging.hpp"

namespace staircase::program {

namespace {

ExitStatus report(Rank* rank, ExitStatus status, const char* message, const char* prefix = "") {
    if (rank != nullptr) rank->end(static_cast<int>(status), std::string(prefix) + message);
    std::fprintf(stderr, "staircase: %s%s\n", prefix, message);
    return status;
}

}  // namespace

ExitStatus run_process(const std::function<ExitStatus()>& work, Rank* rank) {
    end_on_failed_allocation();
    avoid_page_faults();
    // Only a stream that is not tied to stdio tells a failed read from the end of the input.
    std::ios::sync_with_stdio(false);
    try {
        return work();
    } catch (const InputError& error) {
        return report(rank, ExitStatus::bad_input, error.what());
    } catch (const LimitError& error) {
        return report(rank, ExitStatus::limit_reached, error.what());
    } catch (const std::bad_alloc&) {
        return report(rank, ExitStatus::limit_reached, "out of memory");
    } catch (const SystemError& error) {
        return report(rank, ExitStatus::failed, error.what());
    } catch (const std::exception& error) {
        return report(rank, ExitStatus::failed, error.what(), "internal error: ");
    }
}

ExitStatus print_reply(std::string_view text) {
    Output output(std::nullopt);
    output.prepare();
    output.deliver([&](std::ostream& stream) { stream << text; });
    return ExitStatus::answered;
}

}  // namespace staircase::program
