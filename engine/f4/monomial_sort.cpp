#include "engine/f4/monomial_sort.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>

#include "linalg/parallel.hpp"

namespace staircase::engine {

namespace {

/// Up to this many, monomials are cheaper to compare directly than to make keys for.
constexpr std::size_t few_monomials = 48;
constexpr std::size_t keys_per_task = 8192;

/// Bits of a packed monomial in which the monomials of a list differ.
struct Field {
    std::uint32_t word;
    std::uint32_t shift;
    std::uint32_t bits;
    Word mask;
    /// Makes the field smaller for a greater monomial.
    Word flip;
};

/// The most significant varying bits, `room` at most. Most of a packed monomial is constant across a matrix.
std::vector<Field> varying_fields(const PackedList& monomials, const Packing& packing, std::uint32_t room) {
    std::vector<Word> varying(packing.words());
    for (std::size_t i = 1; i < monomials.size(); ++i) {
        for (std::size_t w = 0; w < varying.size(); ++w) varying[w] |= monomials[i][w] ^ monomials[0][w];
    }
    std::vector<Field> fields;
    for (const Packing::Lane lane : packing.lanes()) {
        const auto width = static_cast<std::uint32_t>(std::bit_width(packing.value(varying.data(), lane)));
        const std::uint32_t bits = std::min(width, room);
        if (bits == 0) continue;
        const Word mask = (Word{1} << bits) - 1;
        fields.push_back({lane.word, lane.shift + width - bits, bits, mask, lane.reversed ? 0 : mask});
        room -= bits;
    }
    return fields;
}

/// Sorts by the bits from `low` to `high`, above which all keys agree: a radix pass on the top digit, and then each
/// bucket by itself. `spare` is scratch space of the same size.
void radix_sort(std::span<Word> keys, std::span<Word> spare, std::uint32_t low, std::uint32_t high) {
    constexpr std::uint32_t digit_bits = 8;
    if (high <= low) return;
    if (keys.size() <= few_monomials) return std::sort(keys.begin(), keys.end());

    const std::uint32_t shift = high - std::min(digit_bits, high - low);
    const auto digit = [&](Word key) { return (key >> shift) & ((Word{1} << (high - shift)) - 1); };
    std::array<std::uint32_t, (1U << digit_bits) + 1> starts{};
    for (const Word key : keys) ++starts[digit(key) + 1];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    auto next = starts;
    for (const Word key : keys) spare[next[digit(key)]++] = key;
    std::ranges::copy(spare, keys.begin());
    linalg::parallel_each(starts.size() - 1, keys.size() > keys_per_task ? 1 : starts.size(), [&](std::size_t d) {
        const std::size_t size = starts[d + 1] - starts[d];
        if (size > 1) radix_sort(keys.subspan(starts[d], size), spare.subspan(starts[d], size), low, shift);
    });
}

}  // namespace

std::vector<std::uint32_t> decreasing_order(const PackedList& monomials, const Packing& packing) {
    const auto greater = [&](std::uint32_t a, std::uint32_t b) { return packing.greater(monomials[a], monomials[b]); };
    std::vector<std::uint32_t> order(monomials.size());
    if (order.size() <= few_monomials) {
        std::iota(order.begin(), order.end(), 0U);
        std::ranges::sort(order, greater);
        return order;
    }

    // A key is a monomial's leading varying bits, and below them its index.
    const auto index_bits = static_cast<std::uint32_t>(std::bit_width(order.size()));
    const std::vector<Field> fields = varying_fields(monomials, packing, 64 - index_bits);
    linalg::Buffer<Word> keys(order.size());
    linalg::parallel_each(keys.size(), keys_per_task, [&](std::size_t i) {
        const Word* const monomial = monomials[i];
        Word key = 0;
        for (const Field& field : fields) {
            key = key << field.bits | (((monomial[field.word] >> field.shift) & field.mask) ^ field.flip);
        }
        keys[i] = key << index_bits | i;
    });
    std::uint32_t key_bits = index_bits;
    for (const Field& field : fields) key_bits += field.bits;
    linalg::Buffer<Word> spare(keys.size());
    radix_sort(keys, spare, index_bits, key_bits);

    auto tie = order.begin();
    for (std::size_t i = 0; i < keys.size(); ++i) {
        order[i] = static_cast<std::uint32_t>(keys[i] & ((Word{1} << index_bits) - 1));
        if (i + 1 < keys.size() && (keys[i] ^ keys[i + 1]) >> index_bits == 0) continue;
        const auto end = order.begin() + static_cast<std::ptrdiff_t>(i + 1);
        if (end - tie > 1) std::sort(tie, end, greater);
        tie = end;
    }
    return order;
}

std::vector<std::uint32_t> inverse_permutation(const std::vector<std::uint32_t>& permutation) {
    std::vector<std::uint32_t> inverse(permutation.size());
    for (std::uint32_t place = 0; place < permutation.size(); ++place) inverse[permutation[place]] = place;
    return inverse;
}

}  // namespace staircase::engine
