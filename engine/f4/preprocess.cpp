#include "engine/f4/preprocess.hpp"

#include <algorithm>

#include "engine/f4/matrix_layout.hpp"
#include "engine/f4/monomial_sort.hpp"
#include "linalg/parallel.hpp"
#include "linalg/prefetch.hpp"

namespace staircase::engine {

namespace {

using linalg::no_column;

constexpr std::size_t monomials_per_task = 1024;

/// Every share meets most monomials, and one thread joins their tables, so more shares than this gain nothing.
constexpr std::size_t most_shares = 8;

/// Finds the rows and monomials of a matrix in waves: the new rows' monomials, then those monomials' reducers.
class Closure {
public:
    Closure(const Basis& basis, std::size_t shares, std::size_t last_columns)
        : basis_(basis), words_(basis.packing().words()), keys_(words_ + 1) {
        shares_.reserve(shares);
        // A matrix is mostly a little wider than the one before it, and has a few times more columns than groups.
        const std::size_t columns = last_columns + last_columns / 3;
        for (std::size_t i = 0; i < shares; ++i) shares_.push_back({RowGroups(basis, columns, columns / 4 / shares)});
    }

    MacaulayMatrix close(const Targets& targets) && {
        const std::size_t stored = targets.stored.size();
        const std::size_t count = stored + targets.elements.size();
        start_wave(count);
        for (std::uint32_t i = 0; i < count; ++i) {
            if (i < stored) {
                std::fill_n(keys_[i], words_, 0);
                request(i, targets.stored[i], no_column, i);
            } else {
                request_multiple(i, targets.elements[i - stored], monomials().insert(targets.leads[i - stored]), i);
            }
        }
        for (std::size_t searched = 0; !requests_.empty();) {
            multiply();
            request_reducers(std::exchange(searched, monomials().size()));
        }
        keys_ = PackedList();
        return lay_out(shares_, count, basis_);
    }

private:
    /// A row of the next wave, whose multiplier and block are in `keys_`.
    struct Request {
        std::uint32_t share;
        std::uint32_t row_in_block;
        std::uint32_t lead;
        std::uint32_t target;
    };
    static constexpr std::uint32_t no_share = UINT32_MAX;

    MonomialTable& monomials() { return shares_.front().rows.monomials(); }

    void start_wave(std::size_t size) {
        requests_.resize(size);
        if (keys_.size() < size) keys_ = PackedList(words_ + 1, size);
    }

    /// Completes key i, and assigns the row to a share by it, so that a group's rows all meet.
    void request(std::size_t i, StoredRow row, std::uint32_t lead, std::uint32_t target) {
        keys_[i][words_] = row.block;
        Word hash = 0;
        for (std::size_t w = 0; w <= words_; ++w) hash = (std::rotl(hash, 31) + keys_[i][w]) * 0xd6e8feb86659fd93;
        requests_[i] = {static_cast<std::uint32_t>((hash >> 32) * shares_.size() >> 32), row.row, lead, target};
    }

    void request_multiple(std::size_t i, ElementIndex element, std::uint32_t lead, std::uint32_t target) {
        const Word* const product = monomials().monomials()[lead];
        for (std::size_t w = 0; w < words_; ++w) keys_[i][w] = product[w] - basis_.packed_leads()[element][w];
        request(i, basis_.tail(element), lead, target);
    }

    /// Asks for a pivot row for each reducible monomial from `first` on.
    void request_reducers(std::size_t first) {
        start_wave(monomials().size() - first);
        linalg::parallel_ranges(requests_.size(), monomials_per_task, [&](std::size_t begin, std::size_t end) {
            DivisorIndex::Query query;
            for (std::size_t i = begin; i < end; ++i) {
                // Every share has read these lines in the wave before.
                if (constexpr std::size_t ahead = 24; i + ahead < end) {
                    linalg::prefetch_for_writing(keys_[i + ahead]);
                    linalg::prefetch_for_writing(&requests_[i + ahead]);
                }
                const auto number = static_cast<std::uint32_t>(first + i);
                const Word* const monomial = monomials().monomials()[number];
                basis_.packing().check(monomial);
                requests_[i].share = no_share;
                if (const auto reducer = basis_.reducer(monomial, query))
                    request_multiple(i, *reducer, number, no_column);
            }
        });
    }

    /// Each share takes its rows of the wave; then the first learns the monomials that the others found.
    void multiply() {
        constexpr std::size_t rows_for_threads = 32;
        linalg::parallel_each(shares_.size(), requests_.size() < rows_for_threads ? shares_.size() : 1,
                              [&](std::size_t s) {
                                  RowGroups& rows = shares_[s].rows;
                                  for (std::size_t i = 0; i < requests_.size(); ++i) {
                                      const Request& next = requests_[i];
                                      if (next.share == s)
                                          rows.add_row(keys_[i], next.row_in_block, next.lead, next.target);
                                  }
                                  rows.multiply();
                              });
        for (Share& share : std::span(shares_).subspan(1)) {
            const PackedList& found = share.rows.monomials().monomials();
            const std::size_t seen = share.shared_numbers.size();
            share.shared_numbers.resize(found.size());
            for (std::size_t i = seen; i < found.size(); ++i) monomials().queue(found[i], share.shared_numbers[i]);
            monomials().flush();
        }
    }

    const Basis& basis_;
    std::size_t words_;
    std::vector<Share> shares_;
    linalg::Buffer<Request> requests_;
    PackedList keys_;
};

}  // namespace

Targets Targets::select(std::span<const std::uint32_t> numbers) const {
    Targets selected{{}, {}, PackedList(leads.words())};
    for (const std::uint32_t number : numbers) {
        if (number < stored.size()) {
            selected.stored.push_back(stored[number]);
        } else {
            selected.elements.push_back(elements[number - stored.size()]);
            selected.leads.push_back(leads[number - stored.size()]);
        }
    }
    return selected;
}

Targets halves_of(std::span<const Pair> pairs, const Basis& basis) {
    const Packing& packing = basis.packing();
    const PackedList lcms = packed_lcms(basis, pairs);
    std::vector<std::uint32_t> order = decreasing_order(lcms, packing);

    Targets targets{{}, {}, PackedList(packing.words())};
    DivisorIndex::Query query;
    std::vector<ElementIndex> elements;
    while (!order.empty()) {
        const Word* const lead = lcms[order.back()];
        for (elements.clear(); !order.empty() && !packing.greater(lcms[order.back()], lead); order.pop_back()) {
            elements.push_back(pairs[order.back()].older);
            elements.push_back(pairs[order.back()].newer);
        }
        std::ranges::sort(elements);
        elements.erase(std::unique(elements.begin(), elements.end()), elements.end());
        const auto reducer = basis.reducer(lead, query);
        for (const ElementIndex element : elements) {
            if (element == reducer) continue;
            targets.elements.push_back(element);
            targets.leads.push_back(lead);
        }
    }
    return targets;
}

MacaulayMatrix preprocess(const Targets& targets, const Basis& basis, std::size_t threads, std::size_t last_columns) {
    return Closure(basis, std::clamp<std::size_t>(threads, 1, most_shares), last_columns).close(targets);
}

}  // namespace staircase::engine
