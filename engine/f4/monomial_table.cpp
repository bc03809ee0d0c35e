#include "engine/f4/monomial_table.hpp"

#include <algorithm>
#include <array>

#include "engine/errors.hpp"

namespace staircase::engine {

namespace {

constexpr unsigned initial_slot_bits = 8;

/// At most a quarter of the slots are in use, so about seven look-ups in eight end at their first slot.
constexpr std::size_t slots_per_monomial = 4;

/// Column numbers, and after them the slots of the targets, are 32-bit.
constexpr std::size_t most_monomials = std::size_t{1} << 31;

}  // namespace

/// The table's loops for monomials of `fixed_words` words, or of any length if that is 0.
template <std::size_t fixed_words>
class TableAccess {
public:
    explicit TableAccess(const MonomialTable& table) : words_(table.monomials_.words()) {}

    std::uint32_t insert(MonomialTable& table, const Word* monomial) const {
        const auto word = [&](std::size_t w) { return monomial[w]; };
        const std::size_t slot = probe(table, word);
        if (table.slots_[slot] != 0) return table.slots_[slot] - 1;
        table.monomials_.push_back(monomial);
        const auto count = static_cast<std::uint32_t>(table.size());
        table.slots_[slot] = count;
        if (count * slots_per_monomial > table.slots_.size()) grow(table);
        return count - 1;
    }

    /// Settles the products that lie in their first slot, and calls unsettled(position) for the others. The first two
    /// passes over a batch have no branch that depends on the table, so their cache misses overlap.
    template <class Unsettled>
    void try_first_slots(const MonomialTable& table, const Word* multiplier, const PackedList& factors,
                         std::span<const std::uint32_t> positions, std::uint32_t* numbers,
                         const Unsettled& unsettled) const {
        if (table.size() == 0) {
            std::ranges::for_each(positions, unsettled);
            return;
        }
        constexpr std::size_t batch = 128;
        std::array<std::uint32_t, batch> entries;  // NOLINT(*-member-init): filled as far as it is read
        std::array<std::uint32_t, batch> others;   // NOLINT(*-member-init)
        const Word* const first_factor = factors[0];
        for (std::size_t first = 0; first < positions.size(); first += batch) {
            const auto part = positions.subspan(first, std::min(batch, positions.size() - first));
            const std::uint32_t* const slots = table.slots_.data();
            const Word* const monomials = table.monomials_[0];
            const unsigned shift = table.shift_;
            for (std::size_t i = 0; i < part.size(); ++i) {
                entries[i] = slots[hash(product(multiplier, first_factor + part[i] * words())) >> shift];
            }
            std::size_t count = 0;
            for (std::size_t i = 0; i < part.size(); ++i) {
                // An empty slot leads to monomial 0, which differs, for it would have taken that slot.
                const std::uint32_t number = entries[i] - (entries[i] != 0 ? 1 : 0);
                const std::uint32_t position = part[i];
                numbers[position] = number;
                others[count] = position;
                count += differs(monomials + number * words(), product(multiplier, first_factor + position * words()));
            }
            for (std::size_t i = 0; i < count; ++i) unsettled(others[i]);
        }
    }

    static auto product(const Word* a, const Word* b) {
        return [a, b](std::size_t w) { return a[w] + b[w]; };
    }

    /// The slot that holds the monomial with the words word(0), word(1), ..., or the empty one where it belongs.
    template <class Words>
    std::size_t probe(const MonomialTable& table, const Words& word) const {
        std::size_t slot = hash(word) >> table.shift_;
        while (table.slots_[slot] != 0 && differs(table.monomials_[table.slots_[slot] - 1], word)) {
            slot = (slot + 1) & (table.slots_.size() - 1);
        }
        return slot;
    }

    std::size_t words() const { return fixed_words != 0 ? fixed_words : words_; }

private:
    /// Each word is multiplied by an odd constant of its own, and the halves of the sum are mixed.
    template <class Words>
    Word hash(const Words& word) const {
        __uint128_t sum = 0;
        Word factor = 0x9e3779b97f4a7c15;
        for (std::size_t w = 0; w < words(); ++w) {
            sum += static_cast<__uint128_t>(word(w)) * factor;
            factor *= 0xd1342543de82ef95;
        }
        return (static_cast<Word>(sum) ^ static_cast<Word>(sum >> 64)) * 0xbf58476d1ce4e5b9;
    }

    template <class Words>
    bool differs(const Word* monomial, const Words& word) const {
        Word difference = 0;
        for (std::size_t w = 0; w < words(); ++w) difference |= monomial[w] ^ word(w);
        return difference != 0;
    }

    void grow(MonomialTable& table) const {
        if (table.size() > most_monomials) throw SizeLimitReached("a matrix has more than 2^31 columns");
        table.slots_.assign(2 * table.slots_.size(), 0);
        --table.shift_;
        for (std::uint32_t number = 0; number < table.size(); ++number) {
            const Word* const monomial = table.monomials_[number];
            std::size_t slot = hash([&](std::size_t w) { return monomial[w]; }) >> table.shift_;
            while (table.slots_[slot] != 0) slot = (slot + 1) & (table.slots_.size() - 1);
            table.slots_[slot] = number + 1;
        }
    }

    std::size_t words_;
};

namespace {

template <class Action>
auto with_access(const MonomialTable& table, const Action& action) {
    switch (table.monomials().words()) {
        case 1:
            return action(TableAccess<1>(table));
        case 2:
            return action(TableAccess<2>(table));
        case 3:
            return action(TableAccess<3>(table));
        default:
            return action(TableAccess<0>(table));
    }
}

}  // namespace

MonomialTable::MonomialTable(std::size_t words)
    : monomials_(words),
      slots_(std::size_t{1} << initial_slot_bits, 0),
      shift_(64 - initial_slot_bits),
      product_(words) {}

std::uint32_t MonomialTable::insert(const Word* monomial) {
    return with_access(*this, [&](auto access) { return access.insert(*this, monomial); });
}

void MonomialTable::insert_products(const Word* multiplier, const PackedList& factors,
                                    std::span<const std::uint32_t> positions, std::uint32_t* numbers) {
    with_access(*this, [&](auto access) {
        access.try_first_slots(*this, multiplier, factors, positions, numbers, [&](std::uint32_t position) {
            for (std::size_t w = 0; w < access.words(); ++w) product_[w] = multiplier[w] + factors[position][w];
            numbers[position] = access.insert(*this, product_.data());
        });
    });
}

}  // namespace staircase::engine
