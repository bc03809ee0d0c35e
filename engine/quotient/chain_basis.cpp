#include "engine/quotient/chain_basis.hpp"

#include <algorithm>

#include "linalg/echelon.hpp"

namespace staircase::engine {

using linalg::ConstMatrixView;
using linalg::Matrix;
using linalg::MatrixView;

namespace {

constexpr std::uint32_t none = LinearMap::none;

}  // namespace

ChainBasis::ChainBasis(const PrimeField& field, LinearMap map, Matrix carried)
    : field_(field),
      map_(std::move(map)),
      carried_(std::move(carried)),
      successors_(dimension(), none),
      row_of_(dimension(), none) {
    for (std::uint32_t slot = 0; slot < dimension(); ++slot) {
        if (!is_start(slot)) successors_[map_.predecessors[slot]] = slot;
    }
    for (std::uint32_t row = 0; row < map_.sources.size(); ++row) row_of_[map_.sources[row]] = row;
}

ChainBasis::Slots ChainBasis::chain(std::uint32_t start) const {
    Slots slots;
    for (std::uint32_t slot = start; slot != none; slot = successors_[slot]) slots.push_back(slot);
    return slots;
}

Matrix ChainBasis::image_columns(std::span<const std::uint32_t> ends, std::span<const std::uint32_t> columns) const {
    Matrix block(ends.size(), columns.size());
    for (std::size_t i = 0; i < ends.size(); ++i) {
        const std::span<const Residue> row = image(ends[i]);
        std::ranges::transform(columns, block.row(i).begin(), [&](std::uint32_t j) { return row[j]; });
    }
    return block;
}

/// Fills in the inverse, or returns false if there is none.
bool ChainBasis::invert(Exchange& exchange) const {
    const std::size_t size = exchange.ends.size();
    Matrix augmented(size, 2 * size);
    for (std::size_t i = 0; i < size; ++i) {
        for (std::size_t j = 0; j < size; ++j) augmented(i, j) = image(exchange.ends[i])[exchange.pivots[j]];
        augmented(i, size + i) = 1;
    }
    linalg::Echelon echelon(field_, 2 * size);
    echelon.absorb(augmented.view());
    if (std::ranges::any_of(echelon.pivots(), [&](std::uint32_t pivot) { return pivot >= size; })) return false;
    exchange.inverse = select_rows(echelon.rows().view().column_range(size, size), echelon.rows_by_pivot());
    return true;
}

/// Leaves in `ends` only those that neither take part nor are found dependent.
ChainBasis::Exchange ChainBasis::choose_exchange(Slots& ends, const Slots& candidates) const {
    const auto size = static_cast<std::ptrdiff_t>(std::min(ends.size(), candidates.size()));
    Exchange exchange{{ends.begin(), ends.begin() + size}, {candidates.begin(), candidates.begin() + size}, {}};
    if (invert(exchange)) {
        ends.erase(ends.begin(), ends.begin() + size);
        return exchange;
    }
    linalg::Echelon echelon(field_, candidates.size());
    exchange = {};
    for (const std::uint32_t i : echelon.absorb(image_columns(ends, candidates).view()))
        exchange.ends.push_back(ends[i]);
    for (const std::uint32_t j : echelon.pivots()) exchange.pivots.push_back(candidates[j]);
    invert(exchange);
    ends.clear();
    return exchange;
}

void ChainBasis::remove_row(std::uint32_t end) {
    const std::uint32_t row = std::exchange(row_of_[end], none);
    const std::size_t last = map_.sources.size() - 1;
    if (row != last) {
        std::ranges::copy(map_.rows.row(last), map_.rows.row(row).begin());
        map_.sources[row] = map_.sources[last];
        row_of_[map_.sources[row]] = row;
    }
    map_.sources.pop_back();
    map_.rows.resize_rows(last);
}

/// Cuts the pivots out of their chains and attaches them to the ends. The dense rows stay in the old coordinates.
void ChainBasis::relink(const Exchange& exchange, ConstMatrixView next_images) {
    for (const std::uint32_t pivot : exchange.pivots) {
        if (is_end(pivot)) {
            remove_row(pivot);
        } else {
            map_.predecessors[std::exchange(successors_[pivot], none)] = none;
        }
    }
    for (std::size_t i = 0; i < exchange.ends.size(); ++i) {
        const std::uint32_t end = exchange.ends[i];
        const std::uint32_t pivot = exchange.pivots[i];
        if (const std::uint32_t new_end = map_.predecessors[pivot]; new_end != none) {
            successors_[new_end] = none;
            row_of_[new_end] = static_cast<std::uint32_t>(map_.sources.size());
            map_.sources.push_back(new_end);
            map_.rows.resize_rows(map_.sources.size());
            map_.rows(row_of_[new_end], pivot) = 1;
        }
        map_.predecessors[pivot] = end;
        successors_[end] = pivot;
        row_of_[pivot] = std::exchange(row_of_[end], none);
        map_.sources[row_of_[pivot]] = pivot;
        std::ranges::copy(next_images.row(i), map_.rows.row(row_of_[pivot]).begin());
    }
}

/// Turns old coordinates into new ones.
void ChainBasis::rewrite(MatrixView vectors, const Exchange& exchange, ConstMatrixView images) const {
    const auto is_unchanged = [&](std::size_t row) {
        return std::ranges::all_of(exchange.pivots, [&](std::uint32_t pivot) { return vectors(row, pivot) == 0; });
    };
    while (vectors.rows > 0 && is_unchanged(vectors.rows - 1)) --vectors.rows;
    if (vectors.rows == 0) return;

    const Matrix weights = multiply(field_, select_columns(vectors, exchange.pivots).view(), exchange.inverse.view());
    Matrix negated = weights;
    for (std::size_t i = 0; i < vectors.rows; ++i) {
        for (Residue& weight : negated.row(i)) weight = field_.negate(weight);
    }
    multiply_add(field_, vectors, negated.view(), images);
    for (std::size_t i = 0; i < vectors.rows; ++i) {
        for (std::size_t k = 0; k < exchange.pivots.size(); ++k) vectors(i, exchange.pivots[k]) = weights(i, k);
    }
}

void ChainBasis::extend(Slots& ends, Slots& candidates) {
    const Exchange exchange = choose_exchange(ends, candidates);
    if (exchange.ends.empty()) return;
    Slots rows;
    for (const std::uint32_t end : exchange.ends) rows.push_back(row_of_[end]);
    const Matrix images = select_rows(map_.rows.view(), rows);
    Matrix next_images(images.rows(), dimension());
    apply(field_, map_, images.view(), next_images.view());

    relink(exchange, next_images.view());
    rewrite(map_.rows.view(), exchange, images.view());
    rewrite(carried_.view(), exchange, images.view());

    ends.insert(ends.begin(), exchange.pivots.begin(), exchange.pivots.end());
    if (std::ranges::equal(exchange.pivots, std::span(candidates).first(exchange.pivots.size()))) {
        candidates.erase(candidates.begin(), candidates.begin() + std::ssize(exchange.pivots));
    } else {
        for (const std::uint32_t pivot : exchange.pivots) candidates.erase(std::ranges::find(candidates, pivot));
    }
}

}  // namespace staircase::engine
