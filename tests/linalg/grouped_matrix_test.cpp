#include "linalg/grouped_matrix.hpp"

#include <algorithm>

#include "tests/linalg/textbook.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/threads.hpp"

using namespace staircase::linalg;
using namespace staircase::testing;

namespace {

/// A random matrix of groups, each with a block of its own, and its targets' remainders by row-at-a-time reduction.
template <class Field>
class Example {
public:
    /// The targets repeat a few rows, so that their rank is far below their number.
    Example(const Field& field, std::size_t targets, std::size_t distinct, Random& random) : field_(field) {
        matrix.columns = columns;
        matrix.targets = targets;
        matrix.lists.emplace_back();
        MatrixOver<Field> pivot_rows(columns, columns);
        std::vector<std::uint32_t> leads;
        for (std::uint32_t column = 0; column < columns; ++column) {
            (random.below(3) == 0 ? matrix.free_columns : leads).push_back(column);
            if (leads.empty() || (random.below(9) != 0 && column + 1 < columns)) continue;
            const MatrixOver<Field> rows = add_group(leads, random.next());
            for (std::size_t i = 0; i < leads.size(); ++i)
                std::ranges::copy(rows.row(i), pivot_rows.row(leads[i]).begin());
            leads.clear();
        }

        remainders = MatrixOver<Field>(targets, matrix.free_columns.size());
        for (std::size_t i = 0; i < targets; ++i) {
            MatrixOver<Field> row = add_group({no_column}, random.below(distinct));
            matrix.rows.back().slot = static_cast<std::uint32_t>(columns + i);
            for (std::size_t j = 0; j < columns; ++j) {
                if (pivot_rows(j, j) != 0) add_row(field, row.row(0), field.negate(row(0, j)), pivot_rows.row(j));
            }
            for (std::size_t j = 0; j < remainders.columns(); ++j) remainders(i, j) = row(0, matrix.free_columns[j]);
        }
        std::ranges::stable_sort(matrix.rows, {}, [](const GroupRow& row) { return row.lead + 1; });
    }

    GroupedMatrix matrix;
    std::vector<const ElementOf<Field>*> blocks;
    MatrixOver<Field> remainders;

private:
    static constexpr std::uint32_t columns = 90;

    /// Adds rows with these leads, and returns them in full.
    MatrixOver<Field> add_group(const std::vector<std::uint32_t>& leads, std::uint64_t seed) {
        Random random(seed);
        std::uint32_t* const positions = matrix.lists[0].allocate(columns);
        std::uint32_t* const list = matrix.lists[0].allocate(columns);
        std::uint32_t length = 0;
        for (std::uint32_t column = 0; column < columns; ++column) {
            if (random.below(4) == 0) continue;
            positions[length] = column;
            list[length++] = column;
        }
        const auto group = static_cast<std::uint32_t>(matrix.groups.size());
        matrix.groups.push_back({positions, list, group, static_cast<std::uint32_t>(matrix.rows.size())});

        MatrixOver<Field>& block = storage_.emplace_back(leads.size(), columns);
        blocks.push_back(block.view().data);
        MatrixOver<Field> rows(leads.size(), columns);
        const auto after = [&](std::uint32_t lead) {
            return lead == no_column ? 0
                                     : static_cast<std::uint32_t>(std::upper_bound(list, list + length, lead) - list);
        };
        for (std::uint32_t i = 0; i < leads.size(); ++i) {
            for (std::uint32_t c = after(leads[i]); c < length; ++c) {
                rows(i, list[c]) = block(i, list[c]) = random_element(field_, random);
            }
            if (leads[i] != no_column) rows(i, leads[i]) = 1;
            const std::uint32_t end = i + 1 < leads.size() ? after(leads[i + 1]) : length;
            matrix.rows.push_back({group, i * columns, leads[i], leads[i], after(leads[i]), end});
        }
        return rows;
    }

    const Field& field_;
    std::vector<MatrixOver<Field>> storage_;
};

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
        Example example(field, targets, 1 + random.below(20), random);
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
            }
        });
    });
}
