// A panel goes through three steps: its multipliers are loaded, the kernel applies all the matrix's rows to it, and its
// free columns are transposed into rows.

#include "linalg/panel_reducer.hpp"

#include <algorithm>
#include <atomic>

#include "base/parallel.hpp"
#include "linalg/panel_arithmetic.hpp"
#include "linalg/rearrange.hpp"

namespace staircase::linalg {

namespace {

// Tuning. Only speed depends on these constants.

/// Slots pass to and from rows through a buffer of this many, which stays in the first-level cache.
constexpr std::size_t staged_slots = 64;

/// A thread that transposes the remainders takes so many columns at a time.
constexpr std::size_t columns_per_claim = 4 * staged_slots;

/// One panel of a large matrix takes many seconds, so the kernel is given chunks of at most this many rows, and a
/// request to stop is noticed between them.
constexpr std::size_t rows_between_stops = 2048;

/// The rows of the next chunk when there may be an assistant. Nothing in the columns of this chunk or the next can be
/// offloaded, so chunks are short, and get shorter towards the end, where the assistant would otherwise stand idle.
std::size_t rows_for_offloading(std::size_t rows, std::size_t rows_left) {
    constexpr std::size_t shortest = 24;
    return std::clamp(std::min(rows / 64, rows_left / 16), shortest, rows_between_stops);
}

}  // namespace

template <class Field>
void PanelReducer<Field>::reduce_targets(std::size_t first, ViewOver<Field> remainders) {
    const std::size_t count = remainders.rows;
    start(count);
    staging_.assign(count * count, 0);
    for (std::size_t i = 0; i < count; ++i) staging_[i * count + i] = 1;
    load_multipliers(first, {staging_.data(), count, count, count});
    finish(remainders);
}

template <class Field>
void PanelReducer<Field>::reduce_combinations(base::Random random, std::size_t targets, ViewOver<Field> remainders) {
    start(remainders.rows);
    for (std::size_t first = 0; first < targets; first += staged_slots) {
        const std::size_t count = std::min(staged_slots, targets - first);
        staging_.resize(count * remainders.rows);
        for (ElementOf<Field>& multiplier : staging_) multiplier = field_.from_random_bits(random.next());
        load_multipliers(first, {staging_.data(), count, remainders.rows, remainders.rows});
    }
    finish(remainders);
}

template <class Field>
void PanelReducer<Field>::reduce_combinations(ConstViewOver<Field> multipliers, ViewOver<Field> remainders) {
    start(remainders.rows);
    load_multipliers(0, linalg::transpose(multipliers).view());
    finish(remainders);
}

/// Makes a panel of zeros.
template <class Field>
void PanelReducer<Field>::start(std::size_t lanes) {
    view_ = panel_.reshape(field_.kernel(), matrix_.columns + matrix_.targets, lanes);
    panel_.set_to_zero(0, matrix_.columns + matrix_.targets);
}

/// The multipliers have a row for each target from `first_target` on, and a column for each lane.
template <class Field>
void PanelReducer<Field>::load_multipliers(std::size_t first_target, ConstViewOver<Field> multipliers) {
    PanelArithmetic<Field>(field_, view_)
        .load(static_cast<std::uint32_t>(matrix_.columns + first_target), static_cast<std::uint32_t>(multipliers.rows),
              multipliers.data, multipliers.stride, multipliers.columns);
}

/// Eliminates, and transposes the free columns into rows. An assistant takes part in both.
template <class Field>
void PanelReducer<Field>::finish(ViewOver<Field> remainders) {
    eliminate();
    const std::size_t staged = staged_slots * view_.lanes;
    staging_.resize(2 * staged);
    std::atomic<std::size_t> threads = 0;
    std::atomic<std::size_t> next = 0;
    // Each of the two threads that may run this takes one half of the staging buffer.
    const auto store_remainders = [&] {
        ElementOf<Field>* const staging = &staging_[threads++ * staged];
        for (std::size_t first = next.fetch_add(columns_per_claim); first < remainders.columns;
             first = next.fetch_add(columns_per_claim)) {
            for (std::size_t i = first; i < std::min(first + columns_per_claim, remainders.columns);
                 i += staged_slots) {
                store_columns(i, staging, remainders);
            }
        }
    };
    offloading_ ? offloading_->close(store_remainders) : store_remainders();
}

template <class Field>
void PanelReducer<Field>::eliminate() {
    factors_.resize(matrix_.rows.size());
    factor_counts_.assign(matrix_.groups.size(), 0);
    const std::size_t rows = matrix_.rows.size();
    for (std::size_t first = 0, length = 0; first < rows; first += length) {
        base::throw_if_stopped();
        length = std::min(offloading_ ? rows_for_offloading(rows, rows - first) : rows_between_stops, rows - first);
        Elimination<ElementOf<Field>> chunk{&matrix_.rows[first], length,          matrix_.groups.data(),
                                            blocks_.data(),       factors_.data(), factor_counts_.data()};
        if (offloading_) offloading_->prepare(view_, chunk);
        PanelArithmetic<Field>(field_, view_).eliminate(chunk);
    }
}

/// Turns the slots of `staged_slots` free columns, from number `first` on, into those columns of the remainders.
template <class Field>
void PanelReducer<Field>::store_columns(std::size_t first, ElementOf<Field>* staging,
                                        ViewOver<Field> remainders) const {
    const std::size_t count = std::min(staged_slots, remainders.columns - first);
    const std::uint32_t* const columns = &matrix_.free_columns[first];
    if (offloading_) offloading_->collect(columns[0], columns[count - 1] + 1);
    const std::size_t lanes = view_.lanes;
    PanelArithmetic<Field>(field_, view_).store(columns, static_cast<std::uint32_t>(count), staging, lanes, lanes);
    for (std::size_t lane = 0; lane < remainders.rows; ++lane) {
        ElementOf<Field>* const row = &remainders(lane, first);
        for (std::size_t j = 0; j < count; ++j) row[j] = staging[j * lanes + lane];
    }
}

STAIRCASE_CLASS_FOR_EACH_F4_FIELD(PanelReducer);

}  // namespace staircase::linalg
