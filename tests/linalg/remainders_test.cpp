// The reduction of sparse matrices, against reducing one row at a time.

#include "linalg/remainders.hpp"

#include <algorithm>

#include "linalg/independent_targets.hpp"
#include "linalg/prefix_echelon.hpp"
#include "tests/linalg/grouped_example.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/threads.hpp"

using namespace staircase::base;
using namespace staircase::linalg;
using namespace staircase::testing;

namespace {

template <class Field>
bool spans(const Echelon<Field>& echelon, const MatrixOver<Field>& expected) {
    std::size_t next = 0;
    return echelon.rank() == expected.rows() && std::ranges::all_of(echelon.rows_by_pivot(), [&](std::uint32_t i) {
               return std::ranges::equal(echelon.rows().row(i), expected.row(next++));
           });
}

}  // namespace

TEST_CASE("Panels reduce as one row at a time does, on one thread and on several") {
    Random random(1);
    std::size_t round = 0;
    for_each_test_field([&]<class Field>(const Field& field) {
        const std::size_t targets = 1 + random.below(round % 2 == 0 ? 30 : 150);
        GroupedExample example(field, 90, targets, 1 + random.below(20), random);
        // The stated work only decides how threads are used.
        example.matrix.work = std::size_t{1} << 30;
        const MatrixOver<Field> expected = textbook_echelon(field, example.remainders);
        CAPTURE(field.characteristic().get_str(), round);
        with_threads(1 + round++ % 4, [&] {
            MatrixOver<Field> remainders(targets, example.remainders.columns());
            reduce_targets(field, example.matrix, example.blocks, [&](std::size_t first, ConstViewOver<Field> rows) {
                for (std::size_t i = 0; i < rows.rows; ++i)
                    std::ranges::copy(rows.row(i), remainders.row(first + i).begin());
            });
            REQUIRE((remainders == example.remainders));
            for (const std::size_t most : {expected.rows(), expected.rows() + 1, SIZE_MAX}) {
                const RankForecast forecast{random.below(2 * expected.rows() + 1), most};
                REQUIRE(spans(exact_span(field, example.matrix, example.blocks, most).echelon, expected));
                REQUIRE(spans(sampled_span(field, example.matrix, example.blocks, forecast, 64, random), expected));
                REQUIRE(independent_targets(field, example.matrix, example.blocks, forecast, 64, random) ==
                        exact_span(field, example.matrix, example.blocks).independent);
            }
        });
    });
}

TEST_CASE("Combinations that are drawn in stages find the whole span") {
    Random random(3);
    for (const std::uint32_t prime : {3U, 32003U, 1073741827U}) {
        // The first targets give next to nothing, a part of the span, or all of it.
        for (const std::size_t distinct : {2U, 70U, 20U}) {
            const PrimeField field(prime);
            GroupedExample example(field, 240, 300, distinct, random);
            // Stages are for matrices that cost much, and have far more rows than free columns.
            example.matrix.work = std::size_t{1} << 30;
            const MatrixOver<PrimeField> expected = textbook_echelon(field, example.remainders);
            const RankForecast forecast{0, distinct == 20 ? expected.rows() : SIZE_MAX};
            CAPTURE(prime, distinct);
            with_threads(1 + random.below(3), [&] {
                REQUIRE(spans(sampled_span(field, example.matrix, example.blocks, forecast, 64, random), expected));
            });
        }
    }
}

TEST_CASE("A column prefix gives reduced remainders with the pivots that lie in it") {
    Random random(2);
    std::size_t round = 0;
    for_each_test_field([&]<class Field>(const Field& field) {
        GroupedExample example(field, 120, 1 + random.below(50), 1 + random.below(40), random);
        const std::size_t width = random.below(example.remainders.columns());
        CAPTURE(field.characteristic().get_str(), round, width);
        Echelon<Field> echelon(field, example.remainders.columns());
        GroupedMatrix prefix = column_prefix(example.matrix, width);
        example.matrix.work = prefix.work = std::size_t{1} << 30;
        with_threads(1 + round++ % 3, [&] {
            ParallelReducer<Field> reducers(field, example.matrix, example.blocks);
            echelon_from_prefix(field, prefix, example.blocks, reducers, echelon);
        });
        REQUIRE(spans(echelon, textbook_echelon(field, echelon.rows())));
        const std::size_t found = echelon.rank();
        echelon.absorb(example.remainders.view());
        REQUIRE(spans(echelon, textbook_echelon(field, example.remainders)));
        for (std::size_t i = 0; i < echelon.rank(); ++i) REQUIRE((echelon.pivots()[i] < width) == (i < found));
    });
}
