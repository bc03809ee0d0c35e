#include "command_line.hpp"
#include "invocation.hpp"
#include "process.hpp"

namespace staircase::program {

namespace {

ExitStatus run(int argc, const char* const* argv) {
    const std::vector<Command> commands = all_commands();
    CommandLine line = parse_command_line(commands, argc, argv);
    if (line.command == nullptr) return print_reply(line.reply);
    Invocation invocation(std::move(line.arguments));
    invocation.run(*line.command);
    return invocation.status();
}

}  // namespace

}  // namespace staircase::program

int main(int argc, char** argv) {
    return static_cast<int>(staircase::program::run_process([&] { return staircase::program::run(argc, argv); }));
}
