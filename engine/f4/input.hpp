#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "engine/f4/basis.hpp"
#include "engine/poly/polynomial.hpp"

namespace staircase::engine {

/// Where the terms of some input polynomials go in new blocks. It is found once and serves every prime.
class InputLayout {
public:
    enum class Form { whole, monic_tail };

    /// Adds the blocks' supports to `basis`, whose blocks so far number `first_block`. For `monic_tail` no polynomial
    /// is zero.
    InputLayout(std::vector<Support> polynomials, Form form, Basis& basis, std::uint32_t first_block);

    StoredRow row(std::size_t polynomial) const { return placements_[polynomial].row; }
    std::uint32_t block_count() const { return static_cast<std::uint32_t>(sizes_.size()); }
    const Support& support(std::size_t polynomial) const { return models_[polynomial]; }
    /// For `monic_tail`: makes the polynomial the next element of the basis that has its block.
    void add_element(std::size_t polynomial, Basis& basis) const;

    /// Adds the blocks' coefficients to `store`. Throws UnluckyPrime unless the polynomials have the monomials that the
    /// layout was found for, or lack only some that do not lead.
    template <class Field>
    void load(const Field& field, const PolynomialsOver<Field>& polynomials, CoefficientStore<Field>& store) const;

private:
    static constexpr std::uint32_t leading = UINT32_MAX;

    struct Placement {
        StoredRow row;
        /// Each term's position in the row, or `leading`.
        std::vector<std::uint32_t> positions;
    };
    struct BlockSize {
        std::size_t rows;
        std::size_t width;
    };

    void place(std::span<const Support> polynomials, Basis& basis);
    template <class Field>
    void load_row(const Field& field, std::size_t index, const PolynomialOver<Field>& polynomial,
                  std::span<ElementOf<Field>> row) const;

    std::vector<Support> models_;
    Form form_;
    std::uint32_t first_block_;
    std::vector<Placement> placements_;
    std::vector<BlockSize> sizes_;
};

}  // namespace staircase::engine
