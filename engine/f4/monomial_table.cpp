// The loops of the hash table, compiled for monomials of one, two, three and any number of words.
#include "engine/f4/monomial_table.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "base/errors.hpp"
#include "engine/f4/tuning.hpp"

namespace staircase::engine {

namespace {

/// How many monomials a table holds before it grows.
std::size_t most_filled(std::size_t slots) {
    return slots / (slots < tuning::large_table ? 4 : 2);
}

std::size_t slots_for(std::size_t monomials) {
    std::size_t slots = 256;
    while (most_filled(slots) < monomials) slots *= 2;
    return slots;
}

/// Column numbers, and after them the slots of the targets, are 32-bit.
constexpr std::size_t most_monomials = std::size_t{1} << 31;

}  // namespace

/// The table's loops for monomials of `fixed_words` words, or of any length if that is 0.
template <std::size_t fixed_words>
class MonomialTable::Access {
public:
    explicit Access(MonomialTable& table) : table_(table), words_(table.monomials_.words()) {}

    std::uint32_t insert(const Word* monomial) const { return insert(monomial, hash(monomial)); }

    void queue(const Word* monomial, std::uint32_t& number) const {
        std::copy_n(monomial, words(), table_.queued_[table_.queue_length_]);
        announce(table_.queue_length_, table_.queued_[table_.queue_length_], &number);
        if (++table_.queue_length_ == batch_size) flush();
    }

    void queue_products(const Word* multiplier, const PackedList& factors, std::span<const std::uint32_t> positions,
                        std::uint32_t* numbers, bool is_compact) const {
        std::uint32_t rank = 0;
        const Word* const first_factor = factors[0];
        while (!positions.empty()) {
            std::size_t place = table_.queue_length_;
            Word* product = table_.queued_[place];
            const std::size_t count = std::min(batch_size - place, positions.size());
            for (const std::uint32_t position : positions.first(count)) {
                for (std::size_t w = 0; w < words(); ++w)
                    product[w] = multiplier[w] + first_factor[position * words() + w];
                announce(place++, product, numbers + (is_compact ? rank++ : position));
                product += words();
            }
            positions = positions.subspan(count);
            table_.queue_length_ = place;
            if (place == batch_size) flush();
        }
    }

    /// The first pass reads the slot that each hash points to, and the second compares the monomial there. Neither
    /// branches on what it loads, so their cache misses overlap. The third pass inserts the few monomials that did not
    /// match.
    void flush() const {
        const std::size_t length = std::exchange(table_.queue_length_, 0);
        if (length == 0) return;
        const Word* const queued = table_.queued_[0];
        if (table_.size() == 0) insert(queued);
        const Word* const monomials = table_.monomials_[0];
        const std::uint32_t* const slots = table_.slots_.data();
        const unsigned shift = table_.shift_;
        std::array<std::uint32_t, batch_size> numbers;
        for (std::size_t i = 0; i < length; ++i) {
            // An empty slot is read as monomial 0. That cannot match: with this hash it would lie in this slot.
            const std::uint32_t entry = slots[table_.hashes_[i] >> shift];
            numbers[i] = entry - (entry != 0 ? 1 : 0);
            __builtin_prefetch(monomials + numbers[i] * words());
        }
        std::array<std::uint32_t, batch_size> unsettled;
        std::size_t count = 0;
        for (std::uint32_t i = 0; i < length; ++i) {
            *table_.destinations_[i] = numbers[i];
            unsettled[count] = i;
            count += differ(monomials + numbers[i] * words(), queued + i * words()) ? 1U : 0U;
        }
        for (const std::uint32_t i : std::span(unsettled).first(count)) {
            *table_.destinations_[i] = insert(queued + i * words(), table_.hashes_[i]);
        }
    }

private:
    std::size_t words() const { return fixed_words != 0 ? fixed_words : words_; }

    /// Each word is multiplied by an odd constant of its own, and the halves of the sum are mixed. The constants
    /// are arbitrary; the first and last are those of SplitMix64.
    Word hash(const Word* monomial) const {
        __uint128_t sum = 0;
        Word factor = 0x9e3779b97f4a7c15;
        for (std::size_t w = 0; w < words(); ++w) {
            sum += static_cast<__uint128_t>(monomial[w]) * factor;
            factor *= 0xd1342543de82ef95;
        }
        return (static_cast<Word>(sum) ^ static_cast<Word>(sum >> 64)) * 0xbf58476d1ce4e5b9;
    }

    bool differ(const Word* a, const Word* b) const {
        Word difference = 0;
        for (std::size_t w = 0; w < words(); ++w) difference |= a[w] ^ b[w];
        return difference != 0;
    }

    /// Completes an entry of the queue, and starts to fetch its slot.
    void announce(std::size_t place, const Word* monomial, std::uint32_t* number) const {
        const Word code = hash(monomial);
        __builtin_prefetch(table_.slots_.data() + (code >> table_.shift_));
        table_.hashes_[place] = code;
        table_.destinations_[place] = number;
    }

    std::uint32_t insert(const Word* monomial, Word code) const {
        auto& slots = table_.slots_;
        std::size_t slot = code >> table_.shift_;
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.size() - 1)) {
            if (!differ(table_.monomials_[slots[slot] - 1], monomial)) return slots[slot] - 1;
        }
        table_.monomials_.push_back(monomial);
        const auto count = static_cast<std::uint32_t>(table_.size());
        slots[slot] = count;
        if (count > most_filled(slots.size())) grow();
        return count - 1;
    }

    void grow() const {
        if (table_.size() > most_monomials) throw base::SizeLimitReached("a matrix has more than 2^31 columns");
        auto& slots = table_.slots_;
        // The old slots are freed first, so that the new ones can reuse their memory.
        const std::size_t size = 2 * std::exchange(slots, {}).size();
        slots.assign(size, 0);
        const unsigned shift = --table_.shift_;
        constexpr std::size_t ahead = 16;
        for (std::uint32_t number = 0; number < table_.size(); ++number) {
            if (number + ahead < table_.size())
                __builtin_prefetch(&slots[hash(table_.monomials_[number + ahead]) >> shift]);
            std::size_t slot = hash(table_.monomials_[number]) >> shift;
            while (slots[slot] != 0) slot = (slot + 1) & (slots.size() - 1);
            slots[slot] = number + 1;
        }
    }

    MonomialTable& table_;
    std::size_t words_;
};

template <class Action>
auto MonomialTable::with_access(const Action& action) {
    switch (monomials_.words()) {
        case 1:
            return action(Access<1>(*this));
        case 2:
            return action(Access<2>(*this));
        case 3:
            return action(Access<3>(*this));
        default:
            return action(Access<0>(*this));
    }
}

MonomialTable::MonomialTable(std::size_t words, std::size_t expected)
    : monomials_(words),
      slots_(slots_for(expected), 0),
      shift_(64 - static_cast<unsigned>(std::countr_zero(slots_.size()))),
      queued_(words, batch_size) {}

std::uint32_t MonomialTable::insert(const Word* monomial) {
    return with_access([&](auto access) { return access.insert(monomial); });
}

void MonomialTable::queue(const Word* monomial, std::uint32_t& number) {
    with_access([&](auto access) { access.queue(monomial, number); });
}

void MonomialTable::queue_products(const Word* multiplier, const PackedList& factors,
                                   std::span<const std::uint32_t> positions, std::uint32_t* numbers, bool is_compact) {
    with_access([&](auto access) { access.queue_products(multiplier, factors, positions, numbers, is_compact); });
}

PackedList MonomialTable::release() {
    slots_ = base::Buffer<std::uint32_t>();
    return std::move(monomials_);
}

void MonomialTable::flush() {
    with_access([](auto access) { access.flush(); });
}

}  // namespace staircase::engine
