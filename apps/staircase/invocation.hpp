#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <staircase/staircase.hpp>
#include <string>
#include <string_view>

#include "command.hpp"
#include "output.hpp"
#include "watchdog.hpp"

namespace staircase::program {

/// One run of a command: its arguments, its input and its way out. A wrong value throws InputError.
class Invocation {
public:
    /// Checks the shared options and the output path, and starts to watch the limits.
    explicit Invocation(Arguments arguments);

    bool has(std::string_view name) const { return arguments_.contains(name); }
    const std::string& positional(const std::string& name) const { return arguments_.at(name).back(); }
    /// Nothing if it was not given.
    std::optional<std::string> value(std::string_view name) const;
    std::optional<std::uint64_t> whole_number(std::string_view name, std::uint64_t least) const;

    /// From the shared options and whichever of --order, --exact and --selection the command has.
    const Options& options() const { return options_; }

    /// Reads FILE, with --vars and --char.
    Ideal read_ideal();
    Points read_points();

    /// Prints anything that has write(stream, format), then ends the process: that is faster than freeing a large
    /// result. Under the sanitizers it returns, so that leaks show.
    template <class Result>
    void answer(const Result& result) {
        answer_with([&](std::ostream& stream) { result.write(stream, format_); });
    }

private:
    using Clock = std::chrono::steady_clock;

    template <class Input>
    Input read_input(const std::string& file);
    InputOptions input_options() const;
    Options chosen_options() const;
    Format chosen_format() const;
    Limits chosen_limits() const;
    void answer_with(const std::function<void(std::ostream&)>& write);
    void log_time(std::string_view phase, Clock::duration time) const;

    Clock::time_point start_ = Clock::now();
    Clock::duration reading_time_{};
    Arguments arguments_;
    Options options_;
    Format format_;
    Output output_;
    Watchdog watchdog_;
};

}  // namespace staircase::program
