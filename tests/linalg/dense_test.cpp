#include <algorithm>

#include "linalg/echelon.hpp"
#include "tests/linalg/textbook.hpp"
#include "tests/support/catch.hpp"

using namespace staircase::linalg;
using namespace staircase::testing;

namespace {

bool product_is_right(const PrimeField& field, Matrix sum, const Matrix& left, const Matrix& right) {
    Matrix expected = sum;
    for (std::size_t i = 0; i < left.rows(); ++i) {
        for (std::size_t k = 0; k < right.rows(); ++k) add_row(field, expected.row(i), left(i, k), right.row(k));
    }
    multiply_add(field, sum.view(), left.view(), right.view());
    return sum == expected;
}

Matrix filled(std::size_t rows, std::size_t columns, Residue value) {
    Matrix matrix(rows, columns);
    for (std::size_t i = 0; i < rows; ++i) std::ranges::fill(matrix.row(i), value);
    return matrix;
}

}  // namespace

TEST_CASE("Residues are centred and invert") {
    Random random(1);
    for (const PrimeField& field : test_fields()) {
        const std::int64_t p = field.prime();
        for (int round = 0; round < 50; ++round) {
            const auto value = static_cast<std::int64_t>(random.next()) / 2;
            const Residue a = field.reduce(value);
            REQUIRE(((value - a) % p == 0 && -p < 2 * std::int64_t{a} && 2 * std::int64_t{a} <= p));
            if (a != 0) REQUIRE((field.multiply(a, field.inverse(a)) == 1 && field.power(a, field.prime() - 1) == 1));
        }
    }
}

TEST_CASE("Every kernel multiplies as the definition says") {
    Random random(2);
    for (const PrimeField& field : test_fields()) {
        CAPTURE(field.prime(), field.kernel().most_lanes);
        for (std::size_t columns = 1; columns < 150; columns += 13) {
            const std::size_t rows = 1 + random.below(15);
            const std::size_t depth = 1 + random.below(140);
            REQUIRE(product_is_right(field, random_matrix(field, rows, columns, random),
                                     random_matrix(field, rows, depth, random),
                                     random_matrix(field, depth, columns, random)));
        }
        REQUIRE(product_is_right(field, Matrix(400, 3), random_matrix(field, 400, 5, random),
                                 random_matrix(field, 5, 3, random)));
    }
}

TEST_CASE("Sums of the largest products do not overflow") {
    for (const PrimeField& field : test_fields()) {
        CAPTURE(field.prime(), field.kernel().most_lanes);
        const Residue highest = field.modulus().highest;
        for (const Residue other : {highest, field.modulus().lowest}) {
            REQUIRE(product_is_right(field, filled(7, 9, other), filled(7, 700, highest), filled(700, 9, other)));
        }
    }
}

TEST_CASE("The echelon form is that of Gauss-Jordan elimination, however the rows arrive") {
    Random random(3);
    for (const PrimeField& field : test_fields()) {
        CAPTURE(field.prime(), field.kernel().most_lanes);
        // Wide rows are echelonised through a window, which fails where it sees less than the whole rank.
        const std::size_t rank = 1 + random.below(25);
        Matrix factor = random_matrix(field, rank, random.below(3) == 0 ? 45 : 400, random);
        for (std::size_t i = 0; i < rank; i += 1 + random.below(rank)) {
            std::fill_n(factor.row(i).begin(), random.below(factor.columns()), 0);
        }
        const Matrix matrix = multiply(field, random_matrix(field, 30, rank, random).view(), factor.view());
        const Matrix expected = textbook_echelon(field, matrix);

        Echelon echelon(field, matrix.columns());
        Matrix independent(0, matrix.columns());
        for (std::size_t first = 0; first < matrix.rows(); first += 10) {
            for (const std::uint32_t i : echelon.absorb(matrix.view().row_range(first, 10))) {
                independent.resize_rows(independent.rows() + 1);
                std::ranges::copy(matrix.row(first + i), independent.row(independent.rows() - 1).begin());
            }
        }
        REQUIRE(echelon.rank() == expected.rows());
        REQUIRE(independent.rows() == expected.rows());
        REQUIRE((textbook_echelon(field, independent) == expected));
        std::size_t next = 0;
        for (const std::uint32_t i : echelon.rows_by_pivot()) {
            REQUIRE(std::ranges::equal(echelon.rows().row(i), expected.row(next++)));
        }
    }
}
