#include "engine/f4/preprocess.hpp"

#include <algorithm>
#include <numeric>

#include "engine/f4/matrix_layout.hpp"
#include "engine/f4/monomial_sort.hpp"
#include "engine/f4/monomial_table.hpp"
#include "linalg/parallel.hpp"

namespace staircase::engine {

namespace {

constexpr std::size_t monomials_per_task = 512;
constexpr std::size_t products_per_task = 8192;
constexpr ElementIndex no_reducer = UINT32_MAX;

/// Finds the rows and monomials of a matrix in waves: the new rows' monomials, then those monomials' reducers.
class Closure {
public:
    explicit Closure(const Basis& basis)
        : basis_(basis), words_(basis.packing().words()), monomials_(words_), keys_(words_ + 1), key_(words_ + 1) {}

    void add_stored(StoredRow row) {
        std::ranges::fill(key_, 0);
        add_row(row, linalg::no_column);
    }

    void add_multiple(ElementIndex element, const Word* lead) { add_multiple(element, monomials_.insert(lead)); }

    MacaulayMatrix close() && {
        found_.targets = found_.rows.size();
        for (std::size_t searched = 0; !grown_.empty();) {
            multiply_grown_groups();
            add_reducers(std::exchange(searched, monomials_.size()));
        }
        return lay_out(std::move(found_), monomials_.monomials(), basis_);
    }

private:
    /// The positions of a group that have been multiplied, and whether it has rows that are still to be.
    struct Progress {
        std::uint64_t* done;
        bool grown;
    };

    void add_multiple(ElementIndex element, std::uint32_t lead) {
        const Word* const product = monomials_.monomials()[lead];
        for (std::size_t w = 0; w < words_; ++w) key_[w] = product[w] - basis_.packed_leads()[element][w];
        add_row(basis_.tail(element), lead);
    }

    /// Adds the row times the multiplier in `key_`.
    void add_row(StoredRow row, std::uint32_t lead) {
        const BitMatrix& pattern = basis_.block(row.block).pattern;
        const std::size_t words = pattern.row_words();
        key_[words_] = row.block;
        const std::uint32_t index = keys_.insert(key_.data());
        if (index == found_.groups.size()) {
            std::uint64_t* const bits = bits_.allocate(2 * words);
            std::fill_n(bits, 2 * words, 0);
            found_.groups.push_back({row.block, {bits, words}, found_.lists.allocate(pattern.columns())});
            progress_.push_back({bits + words, false});
        }
        const Bits wanted = found_.groups[index].positions;
        const ConstBits needed = pattern.row(row.row);
        for (std::size_t w = 0; w < words; ++w) wanted[w] |= needed[w];
        if (!std::exchange(progress_[index].grown, true)) grown_.push_back(index);
        found_.rows.push_back({index, static_cast<std::uint32_t>(row.row * pattern.columns()), lead});
    }

    /// The positions that the group's new rows added, which count as done from now on.
    std::span<const std::uint32_t> take_new_positions(std::uint32_t index, linalg::Buffer<std::uint32_t>& buffer) {
        const ConstBits wanted = found_.groups[index].positions;
        const Bits done(progress_[index].done, wanted.size());
        if (buffer.size() < 64 * wanted.size()) buffer.resize(64 * wanted.size());
        for (std::size_t w = 0; w < wanted.size(); ++w) done[w] ^= wanted[w];
        std::uint32_t* next = buffer.data();
        for_each_bit(done, [&](std::uint32_t position) { *next++ = position; });
        std::ranges::copy(wanted, done.begin());
        progress_[index].grown = false;
        return {buffer.data(), next};
    }

    const PackedList& support(std::uint32_t index) const { return basis_.block(found_.groups[index].block).monomials; }

    void insert_products(std::uint32_t index, std::span<const std::uint32_t> positions) {
        monomials_.insert_products(keys_.monomials()[index], support(index), positions, found_.groups[index].monomials);
    }

    /// Most products are in the table already. Threads look them up while nobody writes, and the few that are absent
    /// are inserted afterwards. A batch is about as large as the table, which bounds how many can be absent.
    void multiply_grown_groups() {
        const bool alone = linalg::thread_count() == 1;
        for (std::size_t first = 0, last = 0; first < grown_.size(); first = last) {
            const std::size_t batch_size = std::max(2 * monomials_.size(), products_per_task);
            std::size_t products = 0;
            while (last < grown_.size() && products < batch_size) products += support(grown_[last++]).size();
            const auto batch = std::span(grown_).subspan(first, last - first);
            if (alone || products < 2 * products_per_task) {
                for (const std::uint32_t index : batch) insert_products(index, take_new_positions(index, positions_));
            } else {
                multiply_in_parallel(batch, products);
            }
        }
        grown_.clear();
    }

    void multiply_in_parallel(std::span<const std::uint32_t> batch, std::size_t products) {
        struct Absent {
            std::vector<std::uint32_t> positions;
            /// Each group with absent products, and the end of its positions.
            std::vector<std::pair<std::uint32_t, std::size_t>> groups;
        };
        std::vector<Absent> tasks(std::min(batch.size(), products / products_per_task));
        linalg::parallel_each(tasks.size(), 1, [&](std::size_t task) {
            Absent absent;
            linalg::Buffer<std::uint32_t> buffer;
            for (std::size_t i = task * batch.size() / tasks.size(); i < (task + 1) * batch.size() / tasks.size();
                 ++i) {
                const std::uint32_t index = batch[i];
                const std::size_t before = absent.positions.size();
                monomials_.find_products(keys_.monomials()[index], support(index), take_new_positions(index, buffer),
                                         found_.groups[index].monomials, absent.positions);
                if (absent.positions.size() > before) absent.groups.emplace_back(index, absent.positions.size());
            }
            tasks[task] = std::move(absent);
        });
        for (const Absent& absent : tasks) {
            std::size_t begin = 0;
            for (const auto& [index, end] : absent.groups) {
                insert_products(index, std::span(absent.positions).subspan(begin, end - begin));
                begin = end;
            }
        }
    }

    /// Adds a pivot row for each reducible monomial from `first` on.
    void add_reducers(std::size_t first) {
        reducers_.resize(monomials_.size() - first);
        linalg::parallel_ranges(reducers_.size(), monomials_per_task, [&](std::size_t begin, std::size_t end) {
            DivisorIndex::Query query;
            for (std::size_t i = begin; i < end; ++i) {
                const Word* const monomial = monomials_.monomials()[first + i];
                basis_.packing().check(monomial);
                reducers_[i] = basis_.reducer(monomial, query).value_or(no_reducer);
            }
        });
        for (std::size_t i = 0; i < reducers_.size(); ++i) {
            if (reducers_[i] != no_reducer) add_multiple(reducers_[i], static_cast<std::uint32_t>(first + i));
        }
    }

    const Basis& basis_;
    std::size_t words_;
    MonomialTable monomials_;
    /// Numbers the groups: a key is a multiplier followed by a block.
    MonomialTable keys_;
    FoundRows found_;
    linalg::Arena<std::uint64_t> bits_;
    std::vector<Progress> progress_;
    std::vector<std::uint32_t> grown_;
    std::vector<Word> key_;
    linalg::Buffer<std::uint32_t> positions_;
    linalg::Buffer<ElementIndex> reducers_;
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
    PackedList lcms(packing.words(), pairs.size());
    Monomial lcm(packing.variables());
    for (std::size_t i = 0; i < pairs.size(); ++i) {
        lcm_of(basis, pairs[i], lcm);
        packing.pack(lcm, lcms[i]);
    }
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

MacaulayMatrix preprocess(const Targets& targets, const Basis& basis) {
    Closure closure(basis);
    for (const StoredRow row : targets.stored) closure.add_stored(row);
    for (std::size_t i = 0; i < targets.elements.size(); ++i)
        closure.add_multiple(targets.elements[i], targets.leads[i]);
    return std::move(closure).close();
}

}  // namespace staircase::engine
