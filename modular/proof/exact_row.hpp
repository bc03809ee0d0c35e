#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "engine/poly/rational_field.hpp"

namespace staircase::modular {

/// A sparse vector of rationals over one positive denominator, in lowest terms, so that equal vectors compare equal.
struct ExactRow {
    /// Ascending.
    std::vector<std::uint32_t> columns{};
    /// None is zero.
    std::vector<engine::Integer> numerators{};
    engine::Integer denominator = 1;

    bool is_zero() const { return columns.empty(); }
    bool operator==(const ExactRow&) const = default;
};

/// The least positive integer that makes each of the fractions whole.
engine::Integer common_denominator(std::span<const engine::Rational> fractions);

/// Each fraction times a multiple of its denominator.
std::vector<engine::Integer> numerators_over(std::span<const engine::Rational> fractions,
                                             const engine::Integer& denominator);

/// Adds up rows in integer arithmetic, with the columns shared among threads. It takes one gcd a column, not a term.
class RowAdder {
public:
    /// The sum of factors[i] * rows[i], divided by a positive number.
    ExactRow sum(std::span<const engine::Integer> factors, std::span<const ExactRow* const> rows,
                 const engine::Integer& divisor);

private:
    std::vector<std::uint32_t> gather_columns(std::span<const ExactRow* const> rows);

    /// For each column of the last sum, its place there. Other entries are stale.
    std::vector<std::uint32_t> places_;
};

}  // namespace staircase::modular
