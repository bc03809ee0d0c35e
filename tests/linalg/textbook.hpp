#pragma once

#include <cstdint>
#include <vector>

#include "linalg/matrix.hpp"
#include "linalg/random.hpp"

namespace staircase::testing {

/// Each prime with each kernel. The primes are the extremes of each accumulator width, and large ones whose fold
/// factor is large too.
inline std::vector<linalg::PrimeField> test_fields() {
    std::vector<linalg::PrimeField> fields;
    for (const std::uint32_t prime :
         {2U, 3U, 59U, 61U, 67U, 29131U, 32749U, 32771U, 65521U, 1073741827U, 1717986953U, 2147483647U}) {
        for (const auto set : linalg::available_instruction_sets()) fields.emplace_back(prime, set);
    }
    return fields;
}

inline linalg::Matrix random_matrix(const linalg::PrimeField& field, std::size_t rows, std::size_t columns,
                                    linalg::Random& random) {
    linalg::Matrix matrix(rows, columns);
    for (std::size_t i = 0; i < rows; ++i) {
        for (auto& entry : matrix.row(i)) entry = field.from_random_bits(random.next());
    }
    return matrix;
}

/// target += factor * source.
inline void add_row(const linalg::PrimeField& field, std::span<linalg::Residue> target, linalg::Residue factor,
                    std::span<const linalg::Residue> source) {
    for (std::size_t j = 0; j < target.size(); ++j) target[j] = field.add(target[j], field.multiply(factor, source[j]));
}

/// Gauss-Jordan elimination, with the zero rows dropped.
inline linalg::Matrix textbook_echelon(const linalg::PrimeField& field, linalg::Matrix matrix) {
    std::size_t rank = 0;
    for (std::size_t j = 0; j < matrix.columns(); ++j) {
        std::size_t pivot = rank;
        while (pivot < matrix.rows() && matrix(pivot, j) == 0) ++pivot;
        if (pivot == matrix.rows()) continue;
        if (pivot != rank) add_row(field, matrix.row(rank), 1, matrix.row(pivot));
        const linalg::Residue inverse = field.inverse(matrix(rank, j));
        for (auto& entry : matrix.row(rank)) entry = field.multiply(entry, inverse);
        for (std::size_t i = 0; i < matrix.rows(); ++i) {
            if (i != rank) add_row(field, matrix.row(i), field.negate(matrix(i, j)), matrix.row(rank));
        }
        ++rank;
    }
    matrix.resize_rows(rank);
    return matrix;
}

}  // namespace staircase::testing
