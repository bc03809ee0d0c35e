#include "engine/f4/row_groups.hpp"

#include <algorithm>
#include <utility>

namespace staircase::engine {

RowGroups::RowGroups(const Basis& basis)
    : basis_(basis), monomials_(basis.packing().words()), keys_(basis.packing().words() + 1) {}

void RowGroups::add_row(const Word* key, std::uint32_t row_in_block, std::uint32_t lead, std::uint32_t target) {
    const auto block = static_cast<std::uint32_t>(key[basis_.packing().words()]);
    const BitMatrix& pattern = basis_.block(block).pattern;
    const ConstBits needed = pattern.row(row_in_block);
    const std::uint32_t index = keys_.insert(key);
    if (index == groups_.size()) {
        groups_.push_back({block, false, bits_.allocate(2 * needed.size()), lists_.allocate(pattern.columns())});
        std::fill_n(groups_.back().positions, 2 * needed.size(), 0);
    }
    Group& group = groups_[index];
    for (std::size_t w = 0; w < needed.size(); ++w) group.positions[w] |= needed[w];
    if (!std::exchange(group.grown, true)) grown_.push_back(index);
    rows_.push_back({index, static_cast<std::uint32_t>(row_in_block * pattern.columns()), lead, target});
}

void RowGroups::multiply() {
    for (const std::uint32_t index : grown_) {
        Group& group = groups_[index];
        const PackedList& support = basis_.block(group.block).monomials;
        const ConstBits wanted(group.positions, words_for_bits(support.size()));
        const Bits done(group.positions + wanted.size(), wanted.size());
        for (std::size_t w = 0; w < wanted.size(); ++w) done[w] ^= wanted[w];
        if (new_positions_.size() < support.size()) new_positions_.resize(support.size());
        const std::uint32_t* const end = list_bits(done, new_positions_.data());
        monomials_.insert_products(keys_.monomials()[index], support, {new_positions_.data(), end}, group.products);
        std::ranges::copy(wanted, done.begin());
        group.grown = false;
    }
    grown_.clear();
}

}  // namespace staircase::engine
