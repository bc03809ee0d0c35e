// Implements Arithmetic for each of the prime fields.
#include "engine/f4/arithmetic.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "base/platform.hpp"
#include "linalg/independent_targets.hpp"

namespace staircase::engine {

namespace {

template <class Field>
class RowSpaceOver final : public RowSpace {
public:
    RowSpaceOver(linalg::Echelon<Field>&& echelon, CoefficientStore<Field>& store)
        : rank_(echelon.rank()), echelon_(std::move(echelon)), store_(store) {}

    std::size_t rank() const override { return rank_; }

    EchelonLayout cut_into_blocks() override {
        EchelonLayout layout = layout_of(*echelon_);
        blocks_ = blocks_of(*echelon_, layout);
        echelon_.reset();
        return layout;
    }

    void store_blocks() override { store_.append(std::move(blocks_)); }

private:
    std::size_t rank_;
    std::optional<linalg::Echelon<Field>> echelon_;
    std::vector<BlockCoefficients<Field>> blocks_;
    CoefficientStore<Field>& store_;
};

template <class Field>
class ArithmeticOver final : public Arithmetic {
public:
    ArithmeticOver(const Field& field, CoefficientStore<Field>& store) : field_(field), store_(store) {}

    ExactSpan exact_span(const linalg::GroupedMatrix& matrix, std::size_t most_rank) const override {
        linalg::ExactSpan<Field> span = linalg::exact_span(field_, matrix, store_.blocks(), most_rank);
        return {space_of(std::move(span.echelon)), std::move(span.independent)};
    }

    std::unique_ptr<RowSpace> sampled_span(const linalg::GroupedMatrix& matrix, linalg::RankForecast rank,
                                           double error_bits, base::Random random) const override {
        return space_of(linalg::sampled_span(field_, matrix, store_.blocks(), rank, error_bits, random));
    }

    std::vector<std::uint32_t> independent_targets(const linalg::GroupedMatrix& matrix, linalg::RankForecast rank,
                                                   double error_bits, base::Random random) const override {
        return linalg::independent_targets(field_, matrix, store_.blocks(), rank, error_bits, random);
    }

    void discard(StoredRow row, std::size_t width, bool spoils) override {
        const std::span<ElementOf<Field>> tail = store_.row(row, width);
        if (spoils) return static_cast<void>(std::ranges::fill(tail, ElementOf<Field>(1)));
        base::discard_pages(tail.data(), tail.size_bytes());
    }

private:
    std::unique_ptr<RowSpace> space_of(linalg::Echelon<Field>&& echelon) const {
        return std::make_unique<RowSpaceOver<Field>>(std::move(echelon), store_);
    }

    const Field& field_;
    CoefficientStore<Field>& store_;
};

}  // namespace

template <class Field>
std::unique_ptr<Arithmetic> arithmetic_over(const Field& field, CoefficientStore<Field>& store) {
    return std::make_unique<ArithmeticOver<Field>>(field, store);
}

STAIRCASE_FOR_EACH_F4_FIELD(arithmetic_over);

}  // namespace staircase::engine
