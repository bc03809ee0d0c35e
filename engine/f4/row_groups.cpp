// Gathers rows into groups, and multiplies out their monomials.
#include "engine/f4/row_groups.hpp"

#include <algorithm>
#include <utility>

#include "base/parallel.hpp"
#include "engine/f4/tuning.hpp"

namespace staircase::engine {

RowGroups::RowGroups(const Basis& basis, std::size_t expected_monomials, std::size_t expected_groups)
    : basis_(basis),
      monomials_(basis.packing().words(), expected_monomials),
      keys_(basis.packing().words() + 1, expected_groups) {}

void RowGroups::add_row(const Word* key, std::uint32_t row_in_block, std::uint32_t lead, std::uint32_t target) {
    // The queue of `keys_` points into `rows_`, so it must be empty before that moves.
    if (rows_.size() == rows_.capacity()) keys_.flush();
    rows_.push_back({0, row_in_block, lead, target});
    keys_.queue(key, rows_.back().group);
}

void RowGroups::join_group(const Row& row) {
    if (row.group == groups_.size()) {
        const auto block = static_cast<std::uint32_t>(keys_.monomials()[row.group][basis_.packing().words()]);
        const BitMatrix& pattern = basis_.block(block).pattern;
        groups_.push_back({block, false, false, bits_.allocate(2 * pattern.row_words()), nullptr});
        std::fill_n(groups_.back().positions, 2 * pattern.row_words(), 0);
    }
    Group& group = groups_[row.group];
    const ConstBits needed = basis_.block(group.block).pattern.row(row.row_in_block);
    for (std::size_t w = 0; w < needed.size(); ++w) group.positions[w] |= needed[w];
    if (!std::exchange(group.grown, true)) grown_.push_back(row.group);
}

/// Before the group's new positions are multiplied. Its second set of positions is then the new ones.
void RowGroups::make_room(Group& group, std::size_t new_products) {
    const std::size_t width = basis_.block(group.block).monomials.size();
    if (group.products == nullptr) {
        group.is_compact = static_cast<double>(new_products) < tuning::compact_share * static_cast<double>(width);
        group.products = lists_.allocate(group.is_compact ? new_products : width);
    } else if (group.is_compact && new_products > 0) {
        const std::uint32_t* old = std::exchange(group.products, lists_.allocate(width));
        const std::size_t words = words_for_bits(width);
        for_each_bit({group.positions, words}, [&](std::uint32_t position) {
            if (!test_bit({group.positions + words, words}, position)) group.products[position] = *old++;
        });
        group.is_compact = false;
    }
}

PackedList RowGroups::finish() {
    keys_.release();
    return monomials_.release();
}

void RowGroups::multiply() {
    keys_.flush();
    for (; multiplied_rows_ < rows_.size(); ++multiplied_rows_) join_group(rows_[multiplied_rows_]);
    for (const std::uint32_t index : grown_) {
        // A group can be as little as one product, which is too little work for a check each time.
        if (index % 64 == 0) base::throw_if_stopped();
        Group& group = groups_[index];
        const PackedList& support = basis_.block(group.block).monomials;
        const ConstBits wanted(group.positions, words_for_bits(support.size()));
        const Bits done(group.positions + wanted.size(), wanted.size());
        // Until the copy below, `done` holds the positions that are wanted and not yet done.
        for (std::size_t w = 0; w < wanted.size(); ++w) done[w] ^= wanted[w];
        if (new_positions_.size() < support.size()) new_positions_.resize(support.size());
        const std::span<const std::uint32_t> positions(new_positions_.data(), list_bits(done, new_positions_.data()));
        make_room(group, positions.size());
        monomials_.queue_products(keys_.monomials()[index], support, positions, group.products, group.is_compact);
        products_ += positions.size();
        std::ranges::copy(wanted, done.begin());
        group.grown = false;
    }
    grown_.clear();
    monomials_.flush();
}

}  // namespace staircase::engine
