#pragma once

#include <cstdint>
#include <vector>

#include "engine/f4/preprocess.hpp"
#include "engine/poly/polynomial.hpp"

namespace staircase::engine {

/// A matrix whose targets' remainders are results. It is found once and serves every prime.
class OutputMatrix {
public:
    OutputMatrix() = default;
    /// The remainder of rows[i], plus leads[i] unless there are no leads, is to be result number destinations[i].
    OutputMatrix(const std::vector<StoredRow>& rows, const MonomialList& leads, std::vector<std::uint32_t> destinations,
                 const Basis& basis);

    std::size_t size() const { return destinations_.size(); }

    template <class Field>
    void write(const Field& field, const CoefficientStore<Field>& store, PolynomialsOver<Field>& results) const;

private:
    linalg::GroupedMatrix structure_;
    /// The free columns' monomials, and then the leads.
    Support::Table table_;
    std::vector<std::uint32_t> destinations_;
};

/// The results of all the matrices, whose destinations number them without gaps.
template <class Field>
PolynomialsOver<Field> results_of(const std::vector<OutputMatrix>& outputs, const Field& field,
                                  const CoefficientStore<Field>& store);

}  // namespace staircase::engine
