// The hash table of monomials, in which symbolic preprocessing spends most of its time.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "engine/poly/packing.hpp"

namespace staircase::engine {

/// Numbers distinct packed monomials from 0 in order of arrival.
///
/// A large table misses the cache twice a look-up. Bulk insertions therefore go through a queue, and are settled a
/// batch at a time in passes that let those misses overlap.
class MonomialTable {
public:
    /// Has slots for the `expected` number of monomials from the start.
    explicit MonomialTable(std::size_t words, std::size_t expected = 0);

    std::size_t size() const { return monomials_.size(); }
    const PackedList& monomials() const { return monomials_; }

    /// The number of the monomial, which is added if new. `monomial` does not point into the table.
    std::uint32_t insert(const Word* monomial);

    /// Inserts the monomial, and sets `number`, by the end of the next `flush`.
    void queue(const Word* monomial, std::uint32_t& number);

    /// Queues multiplier * factors[i] with numbers[i], for each of the positions i. With `is_compact`, the
    /// numbers are consecutive instead.
    void queue_products(const Word* multiplier, const PackedList& factors, std::span<const std::uint32_t> positions,
                        std::uint32_t* numbers, bool is_compact);

    void flush();

    /// Returns the monomials and frees the table, which must not be used again.
    PackedList release();

private:
    template <std::size_t fixed_words>
    class Access;

    template <class Action>
    auto with_access(const Action& action);

    /// The length at which the queue is flushed.
    static constexpr std::size_t batch_size = 128;

    PackedList monomials_;
    /// Open addressing with linear probing. A slot holds a monomial's number plus one, or zero.
    base::Buffer<std::uint32_t> slots_;
    /// A hash, shifted right by this, is the first slot to try.
    unsigned shift_;

    /// The queue: monomials, their hashes, and where their numbers go.
    PackedList queued_;
    std::size_t queue_length_ = 0;
    std::array<Word, batch_size> hashes_;
    std::array<std::uint32_t*, batch_size> destinations_;
};

}  // namespace staircase::engine
