#include "engine/classic/division.hpp"

#include "library/fields/operations.hpp"
#include "library/formats/order_text.hpp"
#include "library/ideals/access.hpp"
#include "library/ideals/combinations.hpp"
#include "library/ideals/operands.hpp"
#include "staircase/errors.hpp"

namespace staircase {

using library::Access;
using library::CombinationTable;
using library::sorted_in;
using library::System;

Combinations divide(const Ideal& polynomials, const Ideal& divisors, const Options& options) {
    if (Access::has_field(divisors)) return library::over_field::divide(polynomials, divisors, options);
    library::require_one_ring({divisors, polynomials});
    const System& system = Access::system(polynomials);
    const engine::MonomialOrder order = library::resolve(options.order, system.variables.size());
    CombinationTable table{CombinationTable::Operation::divide, options, Status::proved, system, {}};
    library::run_call(options, [&](const engine::Context& context) {
        library::in_ring(system, order, [&](const auto& ring) {
            const auto sorted_divisors = sorted_in(ring, Access::system(divisors).polynomials);
            auto rows = sorted_in(ring, system.polynomials);
            table.rows.polynomials = rows;
            for (auto& f : rows) {
                auto division =
                    engine::timed(context, "division", [&] { return engine::divide(ring, f, sorted_divisors); });
                table.cofactors.emplace_back(std::move(division.quotients));
                f = std::move(division.remainder);
            }
            table.remainders = std::move(rows);
        });
    });
    return std::move(table).finish();
}

Ideal s_polynomials(const Ideal& polynomials, const Options& options) {
    if (polynomials.size() < 2) throw InputError("an S-polynomial needs two polynomials");
    if (Access::has_field(polynomials)) return library::over_field::s_polynomials(polynomials, options);
    const System& system = Access::system(polynomials);
    const engine::MonomialOrder order = library::resolve(options.order, system.variables.size());
    library::Polynomials result = library::perform(options, [&](const engine::Context& context) {
        return library::in_ring(system, order, [&](const auto& ring) -> library::Polynomials {
            auto list = sorted_in(ring, system.polynomials);
            decltype(list) pairs;
            for (std::size_t i = 0; i < list.size(); ++i) {
                for (std::size_t j = i + 1; j < list.size(); ++j) {
                    pairs.push_back(engine::timed(context, "S-polynomials",
                                                  [&] { return engine::s_polynomial(ring, list[i], list[j]); }));
                }
            }
            return pairs;
        });
    });
    return Access::ideal(library::with_polynomials(system, std::move(result)), options.threads);
}

}  // namespace staircase
