#include "modular/lift/image_shape.hpp"

#include <algorithm>
#include <utility>

namespace staircase::modular {

namespace {

using engine::ModularPolynomial;
using engine::ModularPolynomials;
using engine::Rational;
using engine::Residue;
using Residues = std::vector<Residue>;

/// Monomials, powers and integers count as known once a replay has confirmed the model, like the smallest coefficient.
constexpr std::size_t images_for_exact_values = 2;

/// Whether the polynomial has the model's leading monomial, and no term that the model lacks. If so, sets `row`, unless
/// that is null, to one residue for each term of the model.
bool fit_polynomial(const ModularPolynomial& model, const ModularPolynomial& image, Residues* row) {
    if (image.is_zero() || model.is_zero()) return image.is_zero() == model.is_zero();
    if (image.table() == model.table() && image.indices() == model.indices()) {
        if (row != nullptr) *row = image.coefficients();
        return true;
    }
    const auto terms = image.terms_within(model);
    if (!terms || terms->front() != 0) return false;
    if (row == nullptr) return true;
    row->resize(model.size());
    for (std::size_t term = 0; term < image.size(); ++term) (*row)[(*terms)[term]] = image.coefficient(term);
    return true;
}

/// Whether the list is zero wherever the model is. If so, fills `row`, unless that is null, with its other entries. The
/// list may be shorter than the model, as a polynomial is when its top coefficient vanishes.
bool fit_coefficients(const Residues& model, const Residues& image, Residues* row) {
    if (image.size() > model.size()) return false;
    if (row != nullptr) row->reserve(model.size());
    for (std::size_t k = 0; k < model.size(); ++k) {
        const Residue residue = k < image.size() ? image[k] : 0;
        if (model[k] == 0 && residue != 0) return false;
        if (model[k] != 0 && row != nullptr) row->push_back(residue);
    }
    return true;
}

/// The list that has the model's zeros, and the entries of `row` between them.
std::vector<Rational> with_zeros_of(const Residues& model, std::vector<Rational> row) {
    if (row.size() == model.size()) return row;
    std::vector<Rational> list(model.size());
    for (std::size_t k = 0, next = 0; k < model.size(); ++k) {
        if (model[k] != 0) list[k] = std::move(row[next++]);
    }
    return list;
}

}  // namespace

std::size_t row_count(const ModularImage::Part& part) {
    if (const auto* polynomials = std::get_if<ModularPolynomials>(&part)) return polynomials->size();
    const auto* const exact = std::get_if<ExactPart>(&part);
    if (const auto* flag = std::get_if<bool>(exact)) return *flag ? 1 : 0;
    if (const auto* powers = std::get_if<Powers>(exact)) return powers->exponents.size();
    if (const auto* monomials = std::get_if<engine::MonomialList>(exact)) return monomials->size();
    return 1;
}

ImageShape::ImageShape(std::uint32_t learning_prime, ModularImage model)
    : learning_prime_(learning_prime), model_(std::move(model)) {
    for (const ModularImage::Part& part : model_.parts()) {
        if (const auto* polynomials = std::get_if<ModularPolynomials>(&part)) {
            for (const ModularPolynomial& f : *polynomials) rows_.push_back({f.size()});
        } else if (const auto* list = std::get_if<Residues>(&part)) {
            rows_.push_back(
                {list->size() - static_cast<std::size_t>(std::count(list->begin(), list->end(), 0)), 1, true});
        } else {
            const bool is_flag = std::holds_alternative<bool>(std::get<ExactPart>(part));
            rows_.resize(rows_.size() + row_count(part), {0, is_flag ? 1 : images_for_exact_values});
        }
    }
}

std::optional<DenseImage> ImageShape::residues_of(std::uint32_t prime, const ModularImage& image,
                                                  const RowFilter& is_needed) const {
    if (image.parts().size() != model_.parts().size()) return std::nullopt;
    DenseImage result{prime, std::vector<Residues>(rows_.size())};
    const auto row = [&](std::size_t number) {
        return !is_needed || is_needed(number) ? &result.rows[number] : nullptr;
    };
    std::size_t first_row = 0;
    for (std::size_t i = 0; i < image.parts().size(); ++i) {
        const ModularImage::Part& expected = model_.parts()[i];
        const ModularImage::Part& part = image.parts()[i];
        if (part.index() != expected.index() || row_count(part) != row_count(expected)) return std::nullopt;
        if (const auto* polynomials = std::get_if<ModularPolynomials>(&part)) {
            const auto& models = std::get<ModularPolynomials>(expected);
            for (std::size_t k = 0; k < models.size(); ++k) {
                if (!fit_polynomial(models[k], (*polynomials)[k], row(first_row + k))) return std::nullopt;
            }
        } else if (const auto* list = std::get_if<Residues>(&part)) {
            if (!fit_coefficients(std::get<Residues>(expected), *list, row(first_row))) return std::nullopt;
        } else if (std::get<ExactPart>(part) != std::get<ExactPart>(expected)) {
            return std::nullopt;
        }
        first_row += row_count(part);
    }
    return result;
}

RationalImage ImageShape::with_coefficients(std::vector<std::vector<Rational>> rows) const {
    RationalImage result;
    std::size_t next_row = 0;
    for (const ModularImage::Part& part : model_.parts()) {
        if (const auto* models = std::get_if<ModularPolynomials>(&part)) {
            engine::RationalPolynomials polynomials;
            polynomials.reserve(models->size());
            for (const ModularPolynomial& f : *models) {
                polynomials.emplace_back(f.table(), f.indices(), std::move(rows[next_row++]));
            }
            result.put_polynomials(std::move(polynomials));
        } else if (const auto* list = std::get_if<Residues>(&part)) {
            result.put_coefficients(over_common_denominator(with_zeros_of(*list, std::move(rows[next_row++]))));
        } else {
            result.put_exact(std::get<ExactPart>(part));
            next_row += row_count(part);
        }
    }
    return result;
}

RationalImage ImageShape::with_lists(std::vector<FractionList> lists) const {
    RationalImage result;
    std::size_t next_list = 0;
    for (const ModularImage::Part& part : model_.parts()) {
        if (const auto* model = std::get_if<Residues>(&part)) {
            FractionList& list = lists.at(next_list++);
            list.numerators.resize(model->size());
            result.put_coefficients(std::move(list));
        } else {
            result.put_exact(std::get<ExactPart>(part));
        }
    }
    return result;
}

}  // namespace staircase::modular
