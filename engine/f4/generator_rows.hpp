#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

#include "engine/f4/input.hpp"

namespace staircase::engine {

/// Between the numbers of the generators, which a checkpoint knows them by, and their rows.
class GeneratorRows {
public:
    GeneratorRows(const InputLayout& input, std::size_t count) {
        for (std::uint32_t i = 0; i < count; ++i) {
            rows_.push_back(input.row(i));
            numbers_[{input.row(i).block, input.row(i).row}] = i;
        }
    }

    std::size_t size() const { return rows_.size(); }
    StoredRow row(std::uint32_t number) const { return rows_[number]; }
    std::uint32_t number(StoredRow row) const { return numbers_.at({row.block, row.row}); }

private:
    std::vector<StoredRow> rows_;
    std::map<std::pair<std::uint32_t, std::uint32_t>, std::uint32_t> numbers_;
};

}  // namespace staircase::engine
