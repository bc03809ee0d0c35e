#pragma once

#include <span>
#include <string>

#include "command.hpp"

namespace staircase::program {

/// staircase(1), in roff.
std::string man_page(std::span<const Command> commands);

/// A script for bash, which does not need the bash-completion package.
std::string bash_completion(std::span<const Command> commands);

}  // namespace staircase::program
