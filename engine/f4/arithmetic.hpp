// The linear algebra of F4 behind an interface that names no field, so that all code above it is compiled only once.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "base/random.hpp"
#include "engine/f4/block_store.hpp"
#include "engine/f4/echelon_layout.hpp"
#include "linalg/remainders.hpp"

namespace staircase::engine {

/// The span of the remainders of a matrix's targets, in reduced echelon form. Call `cut_into_blocks` and then
/// `store_blocks`, once each.
class RowSpace {
public:
    virtual ~RowSpace() = default;

    virtual std::size_t rank() const = 0;
    /// Moves the rows into blocks, and says how.
    virtual EchelonLayout cut_into_blocks() = 0;
    /// Appends those blocks to the CoefficientStore, which nothing may read meanwhile.
    virtual void store_blocks() = 0;
};

/// Reduces matrices whose entries are in one CoefficientStore. Its members may run concurrently; they are the functions
/// of the same names in linalg/.
class Arithmetic {
public:
    struct ExactSpan {
        std::unique_ptr<RowSpace> space;
        /// Ascending targets whose remainders are a basis of the space.
        std::vector<std::uint32_t> independent;
    };

    virtual ~Arithmetic() = default;

    virtual ExactSpan exact_span(const linalg::GroupedMatrix& matrix, std::size_t most_rank) const = 0;
    virtual std::unique_ptr<RowSpace> sampled_span(const linalg::GroupedMatrix& matrix, linalg::RankForecast rank,
                                                   double error_bits, base::Random random) const = 0;
    virtual std::vector<std::uint32_t> independent_targets(const linalg::GroupedMatrix& matrix,
                                                           linalg::RankForecast rank, double error_bits,
                                                           base::Random random) const = 0;

    /// Frees what it can of a row of so many coefficients, or spoils them all. Not beside any other member.
    virtual void discard(StoredRow row, std::size_t width, bool spoils) = 0;
};

/// Both arguments outlive the result, and its row spaces.
template <class Field>
std::unique_ptr<Arithmetic> arithmetic_over(const Field& field, CoefficientStore<Field>& store);

}  // namespace staircase::engine
