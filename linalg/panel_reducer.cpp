#include "linalg/panel_reducer.hpp"

#include <algorithm>

#include "linalg/panel_arithmetic.hpp"
#include "linalg/parallel.hpp"

namespace staircase::linalg {

namespace {

/// Slots pass to and from rows through a buffer of this many, which stays in the first-level cache.
constexpr std::size_t staged_slots = 64;

/// A walk over a large matrix takes many seconds, so it is made in stretches of this many rows.
constexpr std::size_t rows_between_stops = 2048;

}  // namespace

template <class Field>
void PanelReducer<Field>::reduce_targets(std::size_t first, ViewOver<Field> remainders) {
    const std::size_t count = remainders.rows;
    start(count);
    staging_.assign(count * count, 0);
    for (std::size_t i = 0; i < count; ++i) staging_[i * count + i] = 1;
    load_multipliers(first, count, count);
    finish(remainders);
}

template <class Field>
void PanelReducer<Field>::reduce_combinations(Random random, ViewOver<Field> remainders) {
    start(remainders.rows);
    for (std::size_t first = 0; first < matrix_.targets; first += staged_slots) {
        const std::size_t count = std::min(staged_slots, matrix_.targets - first);
        staging_.resize(count * remainders.rows);
        for (ElementOf<Field>& multiplier : staging_) multiplier = field_.from_random_bits(random.next());
        load_multipliers(first, count, remainders.rows);
    }
    finish(remainders);
}

template <class Field>
void PanelReducer<Field>::start(std::size_t lanes) {
    view_ = panel_.reshape(field_.kernel(), matrix_.columns + matrix_.targets, lanes);
    panel_.set_to_zero();
}

template <class Field>
void PanelReducer<Field>::load_multipliers(std::size_t first_target, std::size_t count, std::size_t lanes) {
    PanelArithmetic<Field>(field_, view_)
        .load(static_cast<std::uint32_t>(matrix_.columns + first_target), static_cast<std::uint32_t>(count),
              staging_.data(), lanes, lanes);
}

/// Eliminates, and transposes the free columns into rows.
template <class Field>
void PanelReducer<Field>::finish(ViewOver<Field> remainders) {
    factors_.resize(matrix_.rows.size());
    factor_counts_.assign(matrix_.groups.size(), 0);
    const PanelArithmetic<Field> slots(field_, view_);
    for (std::size_t first = 0; first < matrix_.rows.size(); first += rows_between_stops) {
        throw_if_stopped();
        slots.eliminate({&matrix_.rows[first], std::min(rows_between_stops, matrix_.rows.size() - first),
                         matrix_.groups.data(), blocks_.data(), factors_.data(), factor_counts_.data()});
    }
    const std::size_t lanes = view_.lanes;
    staging_.resize(staged_slots * lanes);
    const ElementOf<Field>* const staging = staging_.data();
    for (std::size_t first = 0; first < remainders.columns; first += staged_slots) {
        const std::size_t count = std::min(staged_slots, remainders.columns - first);
        slots.store(&matrix_.free_columns[first], static_cast<std::uint32_t>(count), staging_.data(), lanes, lanes);
        for (std::size_t lane = 0; lane < remainders.rows; ++lane) {
            ElementOf<Field>* const row = &remainders(lane, first);
            for (std::size_t j = 0; j < count; ++j) row[j] = staging[j * lanes + lane];
        }
    }
}

STAIRCASE_CLASS_FOR_EACH_FIELD(PanelReducer);

}  // namespace staircase::linalg
