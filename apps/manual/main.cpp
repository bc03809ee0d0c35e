// A step of the build, which writes the man page and the completion script from the program's own table of commands.

#include <cstdio>
#include <fstream>

#include "manual.hpp"

namespace {

bool write(const char* path, const std::string& text) {
    std::ofstream file(path);
    if (file << text << std::flush) return true;
    std::perror(path);
    return false;
}

}  // namespace

int main(int argc, char** argv) {
    using namespace staircase::program;
    if (argc != 3) {
        std::fputs("usage: write_manual MAN_PAGE COMPLETION\n", stderr);
        return 2;
    }
    const std::vector<Command> commands = all_commands();
    return write(argv[1], man_page(commands)) && write(argv[2], bash_completion(commands)) ? 0 : 1;
}
