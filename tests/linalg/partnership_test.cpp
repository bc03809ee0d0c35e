#include "linalg/partnership.hpp"

#include <atomic>
#include <stdexcept>

#include "linalg/panel_arithmetic.hpp"
#include "linalg/spin.hpp"
#include "tests/linalg/grouped_example.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/threads.hpp"

using namespace staircase::linalg;
using namespace staircase::testing;

namespace {

/// The walk of a panel whose first lane is an example's only target. Unlike a PanelReducer it waits for its partner.
template <class Field>
class PartneredWalk {
public:
    using Entry = ElementOf<Field>;

    PartneredWalk(const Field& field, const GroupedExample<Field>& example)
        : field_(field), example_(example), matrix_(example.matrix), partnership_(field, matrix_) {}

    /// The partner comes before row `arrival`, and the walker throws before row `failure`.
    std::vector<Entry> remainder(std::size_t lanes, std::size_t arrival, std::size_t failure = SIZE_MAX) {
        std::vector<Entry> result(matrix_.free_columns.size());
        std::atomic<bool> is_invited = false;
        Panel partners_panel;
        partnership_.open(lanes);
        with_threads(2, [&] {
            parallel_each(2, 1, [&](std::size_t member) {
                if (member == 0) return walk(lanes, arrival, failure, is_invited, result);
                spin_unless_stopped([&] { return is_invited.load(); });
                partnership_.try_to_serve(partners_panel);
            });
        });
        return result;
    }

    std::size_t orders = 0;

private:
    void walk(std::size_t lanes, std::size_t arrival, std::size_t failure, std::atomic<bool>& is_invited,
              std::vector<Entry>& result) {
        const PanelView view = panel_.reshape(field_.kernel(), matrix_.columns + 1, lanes);
        const PanelArithmetic<Field> slots(field_, view);
        panel_.set_to_zero(0, matrix_.columns);
        const Entry one = 1;
        slots.load(static_cast<std::uint32_t>(matrix_.columns), 1, &one, 1, 1);
        factors_.resize(matrix_.rows.size());
        std::vector<std::uint32_t> counts(matrix_.groups.size());
        for (std::size_t row = 0; row < matrix_.rows.size(); ++row) {
            if (row == failure) throw std::domain_error("failed");
            if (row == arrival) is_invited = true;
            Elimination<Entry> stretch{
                &matrix_.rows[row], 1, matrix_.groups.data(), example_.blocks.data(), factors_.data(), counts.data()};
            spin_until([&] {
                partnership_.prepare(view, stretch);
                return row < arrival || stretch.share != nullptr;
            });
            count_orders(stretch);
            slots.eliminate(stretch);
        }
        std::atomic<std::size_t> next = 0;
        partnership_.close([&] {
            for (std::size_t j = next++; j < result.size(); j = next++) {
                partnership_.collect(matrix_.free_columns[j], matrix_.free_columns[j] + 1);
                slots.store(&matrix_.free_columns[j], 1, &result[j], 1, 1);
            }
        });
    }

    void count_orders(Elimination<Entry>& stretch) {
        uncounted_ = stretch;
        stretch.sharer = this;
        stretch.share = [](void* sharer, const Product<Entry>& product) {
            PartneredWalk& self = *static_cast<PartneredWalk*>(sharer);
            const std::uint32_t kept = self.uncounted_.share(self.uncounted_.sharer, product);
            self.orders += kept < product.target_count ? 1 : 0;
            return kept;
        };
    }

    const Field& field_;
    const GroupedExample<Field>& example_;
    const GroupedMatrix& matrix_;
    Panel panel_;
    std::vector<Factor> factors_;
    Elimination<Entry> uncounted_{};
    Partnership<Field> partnership_;
};

}  // namespace

TEST_CASE("A walk with a partner reduces as one row at a time does, whenever the partner comes") {
    Random random(1);
    for_each_test_field([&]<class Field>(const Field& field) {
        CAPTURE(field.characteristic().get_str(), field.kernel().most_lanes);
        GroupedExample example(field, 160, 1, 1, random);
        PartneredWalk walk(field, example);
        // A partner that is slow to start gets no order. The stated work decides whether products are cut.
        for (std::size_t round = 0; round < 4 || (walk.orders == 0 && round < 10000); ++round) {
            example.matrix.work = std::size_t{1} << (round % 2 == 0 ? 30 : 14);
            const std::size_t lanes = 1 + random.below(field.kernel().most_lanes);
            const std::size_t arrival = round % 4 < 2 ? 0 : random.below(example.matrix.rows.size());
            REQUIRE(std::ranges::equal(walk.remainder(lanes, arrival), example.remainders.row(0)));
        }
        REQUIRE(walk.orders > 0);
    });
}

TEST_CASE("A partner leaves a walk that fails") {
    Random random(2);
    const PrimeField field(1073741827);
    GroupedExample example(field, 160, 1, 1, random);
    example.matrix.work = std::size_t{1} << 30;
    for (std::size_t failure = 0; failure < example.matrix.rows.size(); failure += 7) {
        REQUIRE_THROWS_AS(PartneredWalk(field, example).remainder(8, 0, failure), std::domain_error);
    }
}
