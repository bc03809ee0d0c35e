#include "modular/lift/reconstruction.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "base/parallel.hpp"

namespace staircase::modular {

namespace {

/// After a window of rows has succeeded, the next is this many times as wide. Threads soon have enough rows, and the
/// failures in the last window cost no more than a few tries for each success before it.
constexpr std::size_t window_growth = 4;

}  // namespace

Reconstruction::Reconstruction(const ImageShape& shape, std::size_t first, std::size_t stride)
    : shape_(shape), first_(first), stride_(stride), denominators_(shape.rows().size()) {
    for (std::size_t row = first; row < shape.rows().size(); row += stride) {
        lifts_.emplace_back(shape.rows()[row].residues, shape.rows()[row].is_list);
    }
    add(shape.residues_of(shape.learning_prime(), shape.model()).value());
}

void Reconstruction::add(DenseImage image) {
    if (!primes_.insert(image.prime)) return;
    for (std::size_t lift = first_unfinished_; lift < lifts_.size(); ++lift) {
        const std::size_t row = row_of(lift);
        if (lifts_[lift].finished()) continue;
        if (image.rows.size() != shape_.rows().size() || image.rows[row].size() != shape_.rows()[row].residues) {
            throw std::logic_error("the processes of a lift disagree about its terms");
        }
        lifts_[lift].add(std::move(image.rows[row]));
    }
}

/// The denominator of the nearest finished row before this one.
Integer Reconstruction::guess_for(std::size_t row) const {
    while (row > 0 && !is_finished(row - 1)) --row;
    return row == 0 ? Integer(1) : denominator(row - 1);
}

/// Rows come from small coefficients to large ones, so if the first unfinished row fails, the rest are not tried. While
/// rows succeed, ever wider windows of them are tried in parallel, from the denominator of the last one finished.
std::vector<FinishedRow> Reconstruction::advance() {
    std::vector<FinishedRow> finished_rows;
    for (std::size_t window = 1; first_unfinished_ < lifts_.size();) {
        const std::size_t start = first_unfinished_;
        const std::size_t end = std::min(start + window, lifts_.size());
        const Integer guess = guess_for(row_of(start));
        base::parallel_each(end - start, 1, [&](std::size_t i) { lifts_[start + i].advance(primes_, guess); });
        for (std::size_t lift = start; lift < end; ++lift) {
            const std::size_t row = row_of(lift);
            const bool is_ready = lifts_[lift].finished() && primes_.size() >= shape_.rows()[row].least_images;
            if (!is_ready || is_finished(row)) continue;
            note_finished(row, lifts_[lift].denominator());
            finished_rows.push_back({row, lifts_[lift].take_coefficients()});
        }
        while (first_unfinished_ < lifts_.size() && is_finished(row_of(first_unfinished_))) ++first_unfinished_;
        if (first_unfinished_ == start) break;
        window = first_unfinished_ < end ? 1 : std::min(window_growth * window, lifts_.size());
    }
    return finished_rows;
}

void Reconstruction::note_finished(std::size_t row, Integer denominator) {
    denominators_.at(row) = std::move(denominator);
    ++finished_count_;
}

}  // namespace staircase::modular
