#pragma once

// Decides when to try which row of a result, so that little time goes into rows that still lack primes.

#include <cstddef>
#include <optional>
#include <vector>

#include "engine/context.hpp"
#include "modular/lift/image_shape.hpp"
#include "modular/lift/row_lift.hpp"

namespace staircase::modular {

/// A row of the shape, with rational coefficients in place of its residues. Those of a list are not in lowest terms,
/// and only their numerators and denominators may be used.
struct FinishedRow {
    std::size_t number = 0;
    std::vector<Rational> coefficients{};
};

/// Gathers the residues of images, and finishes each row, freeing its residues, as soon as it can. Several of these may
/// share the rows: each owns every so many, and is told when the others are finished.
class Reconstruction {
public:
    /// Starts with the residues of the model, and owns the rows `first`, `first + stride`, ... The shape outlives this.
    explicit Reconstruction(const ImageShape& shape, std::size_t first = 0, std::size_t stride = 1);

    const ImageShape& shape() const { return shape_; }

    /// The image has all the owned rows that are unfinished. One at a known prime is ignored.
    void add(DenseImage image);

    /// Reconstructs as far as the primes allow, and returns the rows that this has finished.
    std::vector<FinishedRow> advance();
    /// For a row that another owns.
    void note_finished(std::size_t row, Integer denominator);

    bool is_finished(std::size_t row) const { return denominators_[row].has_value(); }
    /// Of a finished row. The next row probably has nearly the same.
    const Integer& denominator(std::size_t row) const { return denominators_[row].value(); }
    bool finished() const { return finished_count_ == denominators_.size(); }
    engine::LiftReport progress() const { return {primes_.size(), finished_count_, denominators_.size()}; }

private:
    std::size_t row_of(std::size_t lift) const { return first_ + lift * stride_; }
    Integer guess_for(std::size_t row) const;

    const ImageShape& shape_;
    std::size_t first_;
    std::size_t stride_;
    PrimeList primes_;
    /// One for each owned row. All before `first_unfinished_` are finished.
    std::vector<RowLift> lifts_;
    std::size_t first_unfinished_ = 0;
    /// Set for the finished rows, whoever owns them.
    std::vector<std::optional<Integer>> denominators_;
    std::size_t finished_count_ = 0;
};

}  // namespace staircase::modular
