#pragma once

// The check of a lift. Rational reconstruction can be wrong, so each row must also hold modulo a prime that has had no
// part in it.

#include <optional>
#include <vector>

#include "engine/context.hpp"
#include "modular/lift/reconstruction.hpp"

namespace staircase::modular {

/// Collects the rows of a result as they are finished, and checks each at once.
class CheckedResult {
public:
    /// `check` holds the residues at the checking prime. All three outlive this.
    CheckedResult(const ImageShape& shape, const DenseImage& check, const engine::Context& context)
        : shape_(shape), check_(check), context_(context), rows_(shape.rows().size()) {}

    void add(std::vector<FinishedRow> rows);
    /// Whether all rows so far agree with the check.
    bool passes() const { return passes_; }
    /// The numbers of the rows that have been added.
    const std::vector<std::size_t>& finished_rows() const { return finished_rows_; }
    const std::vector<Rational>& coefficients(std::size_t row) const { return rows_[row]; }
    /// Nothing if a row has failed. Otherwise all rows must have been added.
    std::optional<RationalImage> take();
    /// In place of all rows, for a shape without polynomials. Nothing if a list disagrees with the check.
    std::optional<RationalImage> of_lists(std::vector<FractionList> lists) const;

private:
    const ImageShape& shape_;
    const DenseImage& check_;
    const engine::Context& context_;
    std::vector<std::vector<Rational>> rows_;
    std::vector<std::size_t> finished_rows_;
    bool passes_ = true;
};

}  // namespace staircase::modular
