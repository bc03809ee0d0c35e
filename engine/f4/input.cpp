// Finds the blocks for a list of polynomials, and copies coefficients into them.
#include "engine/f4/input.hpp"

#include <algorithm>
#include <unordered_map>

#include "base/parallel.hpp"
#include "engine/errors.hpp"
#include "engine/f4/block_shape.hpp"
#include "engine/f4/monomial_sort.hpp"
#include "engine/f4/monomial_table.hpp"
#include "engine/f4/tuning.hpp"
#include "linalg/matrix.hpp"

namespace staircase::engine {

namespace {

/// The number in `table` of each term's monomial. A monomial of a shared list is packed and hashed once.
std::vector<std::vector<std::uint32_t>> number_terms(std::span<const Support> polynomials, const Packing& packing,
                                                     MonomialTable& table) {
    constexpr std::uint32_t unknown = UINT32_MAX;
    std::unordered_map<const MonomialList*, std::vector<std::uint32_t>> known;
    std::vector<std::vector<std::uint32_t>> numbers;
    std::vector<Word> packed(packing.words());
    for (const Support& polynomial : polynomials) {
        numbers.push_back(polynomial.indices());
        if (polynomial.is_zero()) continue;
        const MonomialList& list = *polynomial.table();
        std::vector<std::uint32_t>& number_of = known.try_emplace(&list, list.size(), unknown).first->second;
        for (std::uint32_t& index : numbers.back()) {
            if (number_of[index] == unknown) {
                packing.pack(list[index], packed.data());
                number_of[index] = table.insert(packed.data());
            }
            index = number_of[index];
        }
    }
    return numbers;
}

}  // namespace

InputLayout::InputLayout(std::vector<Support> polynomials, Form form, Basis& basis)
    : supports_(std::move(polynomials)), form_(form), first_block_(basis.block_count()) {
    for (std::size_t first = 0; first < supports_.size(); first += tuning::polynomials_per_batch) {
        place(std::span(supports_).subspan(first, std::min(tuning::polynomials_per_batch, supports_.size() - first)),
              basis);
    }
}

InputLayout InputLayout::of_elements(std::vector<Support> polynomials, Basis& basis) {
    InputLayout layout(std::move(polynomials), Form::monic_tail, basis);
    for (std::size_t i = 0; i < layout.supports_.size(); ++i) layout.add_element(i, basis);
    return layout;
}

/// Makes the blocks for the next few polynomials. Each term goes from the number of its monomial to its column among
/// the sorted monomials of them all, and then to its position in its block.
void InputLayout::place(std::span<const Support> polynomials, Basis& basis) {
    MonomialTable table(basis.packing().words());
    std::vector<std::vector<std::uint32_t>> terms = number_terms(polynomials, basis.packing(), table);
    const std::vector<std::uint32_t> order = decreasing_order(table.monomials(), basis.packing());
    const std::vector<std::uint32_t> column_of = inverse_permutation(order);
    const PackedList monomials = table.monomials().select(order);

    // Like the rows of an echelon form, they are partitioned from the greatest leading monomial down, which for a basis
    // is from the last to the first.
    const auto row_of = [&](std::size_t i) { return terms.size() - 1 - i; };
    BitMatrix pattern(terms.size(), table.size());
    base::parallel_each(terms.size(), tuning::polynomials_per_task, [&](std::size_t i) {
        for (std::uint32_t& term : terms[i]) term = column_of[term];
        if (form_ == Form::monic_tail) *std::ranges::min_element(terms[i]) = leading;
        for (const std::uint32_t column : terms[i]) {
            if (column != leading) set_bit(pattern.row(row_of(i)), column);
        }
    });

    const std::size_t first = placements_.size();
    placements_.resize(first + terms.size());
    std::vector<std::uint32_t> position_of(table.size());
    for (BlockShape& shape : partition_into_blocks(pattern)) {
        for (std::uint32_t j = 0; j < shape.columns.size(); ++j) position_of[shape.columns[j]] = j;
        const auto block = static_cast<std::uint32_t>(first_block_ + sizes_.size());
        for (std::uint32_t row = 0; row < shape.rows.size(); ++row) {
            const std::size_t i = row_of(shape.rows[row]);
            for (std::uint32_t& term : terms[i]) term = term == leading ? leading : position_of[term];
            placements_[first + i] = {{block, row}, std::move(terms[i])};
        }
        sizes_.push_back({shape.rows.size(), shape.columns.size()});
        basis.add_block({monomials.select(shape.columns), std::move(shape.pattern)});
    }
}

void InputLayout::add_element(std::size_t polynomial, Basis& basis) const {
    const std::vector<std::uint32_t>& positions = placements_[polynomial].positions;
    const auto term = static_cast<std::size_t>(std::ranges::find(positions, leading) - positions.begin());
    std::vector<Word> lead(basis.packing().words());
    basis.packing().pack(supports_[polynomial].monomial(term), lead.data());
    basis.add_element(lead.data(), row(polynomial));
}

template <class Field>
void InputLayout::load(const Field& field, const PolynomialsOver<Field>& polynomials,
                       CoefficientStore<Field>& store) const {
    if (polynomials.size() != supports_.size())
        throw UnluckyPrime("the number of polynomials differs from the trace's");
    std::vector<BlockCoefficients<Field>> blocks;
    blocks.reserve(sizes_.size());
    for (const BlockSize size : sizes_) blocks.emplace_back(size.rows * size.width, 0);
    base::parallel_each(polynomials.size(), tuning::polynomials_per_task, [&](std::size_t i) {
        const std::size_t block = row(i).block - first_block_;
        const std::size_t width = sizes_[block].width;
        load_row(field, i, polynomials[i], std::span(blocks[block]).subspan(row(i).row * width, width));
    });
    store.append(std::move(blocks));
}

template <class Field>
void InputLayout::load_row(const Field& field, std::size_t index, const PolynomialOver<Field>& polynomial,
                           std::span<ElementOf<Field>> row) const {
    const auto support_terms = polynomial.terms_within(supports_[index]);
    if (!support_terms) throw UnluckyPrime("a term is missing from the trace");
    ElementOf<Field> lead = form_ == Form::whole ? 1 : 0;
    for (std::size_t term = 0; term < polynomial.size(); ++term) {
        const std::uint32_t position = placements_[index].positions[(*support_terms)[term]];
        (position == leading ? lead : row[position]) = polynomial.coefficient(term);
    }
    if (lead == 0) throw UnluckyPrime("a leading coefficient vanishes");
    if (lead != 1) linalg::scale(field, row, field.inverse(lead));
}

template void InputLayout::load(const PrimeField&, const PolynomialsOver<PrimeField>&,
                                CoefficientStore<PrimeField>&) const;
template void InputLayout::load(const linalg::BinaryField&, const ModularPolynomials&,
                                CoefficientStore<linalg::BinaryField>&) const;
template void InputLayout::load(const WordField&, const PolynomialsOver<WordField>&,
                                CoefficientStore<WordField>&) const;
template void InputLayout::load(const WideField&, const PolynomialsOver<WideField>&,
                                CoefficientStore<WideField>&) const;

}  // namespace staircase::engine
