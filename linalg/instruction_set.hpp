#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace staircase::linalg {

/// The builds of the arithmetic kernels. All give the same results.
enum class InstructionSet { portable, avx2, avx512 };

/// The instruction sets that this processor runs, slowest first. Never empty.
std::vector<InstructionSet> available_instruction_sets();

InstructionSet fastest_instruction_set();

std::string_view name_of(InstructionSet set);

/// Nothing if the name is unknown or this processor lacks the instructions.
std::optional<InstructionSet> available_instruction_set(std::string_view name);

}  // namespace staircase::linalg
