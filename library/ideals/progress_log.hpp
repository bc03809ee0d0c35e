#pragma once

#include <functional>
#include <mutex>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "engine/context.hpp"

namespace staircase::library {

/// Turns the engine's reports into lines of text, one at a time.
class ProgressLog : public engine::Observer {
public:
    explicit ProgressLog(std::function<void(std::string_view)> log) : log_(std::move(log)) {}

    /// Logs what is needed to repeat the run.
    void begin(const engine::Context& context);
    /// Logs the time by phase.
    void end();
    void write(std::string_view line);

    void on_step(const engine::StepReport& step) override;
    void on_lift(const engine::LiftReport& lift) override;
    void on_time(std::string_view phase, double seconds) override;

private:
    std::mutex mutex_;
    std::function<void(std::string_view)> log_;
    /// In the order of their first report.
    std::vector<std::pair<std::string, double>> phases_;
};

}  // namespace staircase::library
