// Builds a matrix breadth first. Each wave multiplies out the rows that were requested last, and requests a pivot row
// for each new monomial that has a reducer.
#include "engine/f4/preprocessing.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "base/parallel.hpp"
#include "engine/f4/matrix_layout.hpp"
#include "engine/f4/tuning.hpp"

namespace staircase::engine {

namespace {

class Preprocessor {
public:
    Preprocessor(const Basis& basis, std::size_t threads, std::size_t expected_columns);

    /// Uses the preprocessor up.
    MacaulayMatrix matrix_of(const Targets& targets, Pacer* pacer);

private:
    /// A row of the next wave; see RowGroups::Row. Its multiplier and block are in `keys_`, under the same number.
    struct Request {
        /// The number of the ThreadShare that takes it, or `no_share` if there is no row after all.
        std::uint32_t share;
        std::uint32_t row_in_block;
        std::uint32_t lead;
        std::uint32_t target;
    };
    static constexpr std::uint32_t no_share = UINT32_MAX;

    MonomialTable& monomials() { return shares_.front().rows.monomials(); }

    double steps();
    void start_wave(std::size_t size);
    void request(std::size_t i, StoredRow row, std::uint32_t lead, std::uint32_t target);
    void request_multiple(std::size_t i, ElementIndex element, std::uint32_t lead, std::uint32_t target);
    void request_targets(const Targets& targets);
    void request_reducers();
    void multiply();

    const Basis& basis_;
    /// Of a packed monomial.
    std::size_t words_;
    std::vector<ThreadShare> shares_;
    base::Buffer<Request> requests_;
    PackedList keys_;
    /// The monomials from this number on have not been searched for a reducer.
    std::size_t searched_ = 0;
};

Preprocessor::Preprocessor(const Basis& basis, std::size_t threads, std::size_t expected_columns)
    : basis_(basis), words_(basis.packing().words()), keys_(words_ + 1) {
    const std::size_t shares = std::clamp<std::size_t>(threads, 1, tuning::most_preprocessing_threads);
    const std::size_t expected_groups = expected_columns / tuning::columns_per_group / shares;
    shares_.reserve(shares);
    for (std::size_t i = 0; i < shares; ++i) shares_.push_back({RowGroups(basis, expected_columns, expected_groups)});
}

MacaulayMatrix Preprocessor::matrix_of(const Targets& targets, Pacer* pacer) {
    const auto rows = static_cast<double>(std::max<std::size_t>(targets.size(), 1));
    double announced = 0;
    const auto announce_up_to = [&](double steps) {
        const double more = steps - std::exchange(announced, steps);
        announce(pacer, {more, std::min(steps / tuning::large_matrix_steps, 1.0) * more / rows});
    };
    request_targets(targets);
    while (!requests_.empty()) {
        multiply();
        if (steps() > announced + tuning::steps_per_announcement) announce_up_to(steps());
        request_reducers();
    }
    const double building_steps = steps();
    keys_ = PackedList();
    requests_ = base::Buffer<Request>();
    const PackedList monomials = shares_.front().rows.finish();
    for (ThreadShare& share : std::span(shares_).subspan(1)) share.rows.finish();
    MacaulayMatrix matrix = lay_out(shares_, monomials, targets.size(), basis_);
    const double lanes = std::clamp(rows, tuning::fewest_lanes, tuning::most_lanes);
    announce_up_to(building_steps + static_cast<double>(matrix.structure.work) * lanes / multiply_adds_per_step);
    return matrix;
}

/// The work so far, as pacer.hpp counts it.
double Preprocessor::steps() {
    std::size_t products = 0;
    for (const ThreadShare& share : shares_) products += share.rows.products();
    const auto columns = static_cast<double>(monomials().size());
    return (static_cast<double>(products) / 2 + tuning::steps_per_column * columns) * static_cast<double>(4 + words_) /
           5;
}

void Preprocessor::start_wave(std::size_t size) {
    requests_.resize(size);
    if (keys_.size() < size) keys_ = PackedList(words_ + 1, size);
}

/// Makes request i, whose key already holds the multiplier. The hash of the key picks the share, so that all rows of a
/// group go to the same one. The factor is an arbitrary odd number.
void Preprocessor::request(std::size_t i, StoredRow row, std::uint32_t lead, std::uint32_t target) {
    keys_[i][words_] = row.block;
    Word hash = 0;
    for (std::size_t w = 0; w <= words_; ++w) hash = (std::rotl(hash, 31) + keys_[i][w]) * 0xd6e8feb86659fd93;
    requests_[i] = {static_cast<std::uint32_t>((hash >> 32) * shares_.size() >> 32), row.row, lead, target};
}

/// Makes request i for the multiple of `element` that leads with monomial number `lead`.
void Preprocessor::request_multiple(std::size_t i, ElementIndex element, std::uint32_t lead, std::uint32_t target) {
    const Word* const product = monomials().monomials()[lead];
    for (std::size_t w = 0; w < words_; ++w) keys_[i][w] = product[w] - basis_.packed_leading_monomials()[element][w];
    request(i, basis_.tail(element), lead, target);
}

void Preprocessor::request_targets(const Targets& targets) {
    start_wave(targets.size());
    std::uint32_t target = 0;
    for (const StoredRow row : targets.stored) {
        std::fill_n(keys_[target], words_, 0);
        request(target, row, linalg::no_column, target);
        ++target;
    }
    for (std::size_t i = 0; i < targets.elements.size(); ++i, ++target) {
        request_multiple(target, targets.elements[i], monomials().insert(targets.leading_monomials[i]), target);
    }
}

/// Requests a pivot row for each new monomial that has a reducer.
void Preprocessor::request_reducers() {
    start_wave(monomials().size() - searched_);
    base::parallel_ranges(requests_.size(), tuning::reducer_searches_per_task, [&](std::size_t begin, std::size_t end) {
        DivisorIndex::Query query;
        for (std::size_t i = begin; i < end; ++i) {
            const auto number = static_cast<std::uint32_t>(searched_ + i);
            const Word* const monomial = monomials().monomials()[number];
            basis_.packing().check(monomial);
            requests_[i].share = no_share;
            if (const auto reducer = basis_.reducer(monomial, query)) {
                request_multiple(i, *reducer, number, linalg::no_column);
            }
        }
    });
    searched_ += requests_.size();
}

/// Each thread multiplies out its share of the wave. The monomials that the others found then enter the first one's
/// table.
void Preprocessor::multiply() {
    const std::size_t shares_per_task = requests_.size() < tuning::rows_for_threads ? shares_.size() : 1;
    base::parallel_each(shares_.size(), shares_per_task, [&](std::size_t s) {
        RowGroups& rows = shares_[s].rows;
        for (std::size_t i = 0; i < requests_.size(); ++i) {
            const Request& next = requests_[i];
            if (next.share == s) rows.add_row(keys_[i], next.row_in_block, next.lead, next.target);
        }
        rows.multiply();
    });
    for (ThreadShare& share : std::span(shares_).subspan(1)) {
        const PackedList& found = share.rows.monomials().monomials();
        const std::size_t seen = share.shared_numbers.size();
        share.shared_numbers.resize(found.size());
        for (std::size_t i = seen; i < found.size(); ++i) monomials().queue(found[i], share.shared_numbers[i]);
        monomials().flush();
    }
}

}  // namespace

MacaulayMatrix preprocess(const Targets& targets, const Basis& basis, std::size_t threads, std::size_t expected_columns,
                          Pacer* pacer) {
    return Preprocessor(basis, threads, expected_columns).matrix_of(targets, pacer);
}

}  // namespace staircase::engine
