#include "subject.hpp"

#include <algorithm>
#include <array>
#include <string_view>

namespace staircase::program {

namespace {

/// These say how a result is found or shown. The order counts whether or not it is given.
constexpr std::array<std::string_view, 14> left_out{
    "--certify", "--checkpoint", "--format",    "--memory-limit", "--order",      "--output",  "--plot",
    "--quiet",   "--seed",       "--selection", "--threads",      "--time-limit", "--verbose", command_key};

}  // namespace

std::string subject_of(const Arguments& arguments, const std::string& order,
                       const std::map<std::string, std::string>& inputs) {
    std::string subject;
    const auto add = [&](std::string_view item) {
        subject.append(std::to_string(item.size())).append(":").append(item);
    };
    const auto command = arguments.find(command_key);
    add(command == arguments.end() ? "" : command->second.front());
    add(order);
    for (const auto& [name, values] : arguments) {
        if (std::ranges::count(left_out, name) > 0) continue;
        if (name.starts_with('-')) add(name);
        for (const std::string& value : values) {
            const auto input = inputs.find(value);
            add(input == inputs.end() ? value : input->second);
        }
    }
    return subject;
}

}  // namespace staircase::program
