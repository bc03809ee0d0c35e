#include "modular/lift/checked_result.hpp"

#include <atomic>
#include <utility>

#include "base/parallel.hpp"

namespace staircase::modular {

namespace {

/// Multiplies by the denominators, which spares an inversion for each.
bool are_congruent(const std::vector<Rational>& fractions, const std::vector<Residue>& residues,
                   const engine::PrimeField& field) {
    for (std::size_t i = 0; i < fractions.size(); ++i) {
        const Residue denominator = field.reduce(fractions[i].get_den());
        if (field.reduce(fractions[i].get_num()) != field.multiply(residues[i], denominator)) return false;
    }
    return true;
}

/// `residues` stand for the entries at which the model is not zero. The others must be zero.
bool are_congruent(const FractionList& list, const std::vector<Residue>& model, const std::vector<Residue>& residues,
                   const engine::PrimeField& field) {
    const Residue denominator = field.reduce(list.denominator);
    if (denominator == 0 || list.numerators.size() < model.size()) return false;
    for (std::size_t k = 0, next = 0; k < list.numerators.size(); ++k) {
        const bool fits = k < model.size() && model[k] != 0
                              ? field.reduce(list.numerators[k]) == field.multiply(residues[next++], denominator)
                              : list.numerators[k] == 0;
        if (!fits) return false;
    }
    return true;
}

}  // namespace

void CheckedResult::add(std::vector<FinishedRow> rows) {
    if (rows.empty()) return;
    for (const FinishedRow& row : rows) finished_rows_.push_back(row.number);
    const engine::PrimeField field(check_.prime, context_.instructions);
    std::atomic<bool> all_pass = passes_;
    timed(context_, "check", [&] {
        base::parallel_each(rows.size(), 1, [&](std::size_t i) {
            const std::size_t number = rows[i].number;
            rows_[number] = std::move(rows[i].coefficients);
            if (!are_congruent(rows_[number], check_.rows[number], field)) all_pass = false;
        });
    });
    passes_ = all_pass;
}

std::optional<RationalImage> CheckedResult::take() {
    if (!passes_) return std::nullopt;
    return shape_.with_coefficients(std::move(rows_));
}

std::optional<RationalImage> CheckedResult::of_lists(std::vector<FractionList> lists) const {
    const engine::PrimeField field(check_.prime, context_.instructions);
    std::size_t row = 0;
    std::size_t next_list = 0;
    for (const ModularImage::Part& part : shape_.model().parts()) {
        const auto* const model = std::get_if<ModularImage::Coefficients>(&part);
        if (model != nullptr && !are_congruent(lists.at(next_list++), *model, check_.rows[row], field)) return {};
        row += row_count(part);
    }
    return shape_.with_lists(std::move(lists));
}

}  // namespace staircase::modular
