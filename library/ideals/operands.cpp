#include "library/ideals/operands.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "library/ideals/access.hpp"
#include "staircase/errors.hpp"
#include "staircase/operations.hpp"

namespace staircase {

using library::Access;

namespace {

std::string variable_difference(const Ideal& first, const Ideal& other, std::size_t number) {
    for (const bool in_first : {true, false}) {
        const std::vector<std::string>& theirs = (in_first ? other : first).variables();
        for (const std::string& name : (in_first ? first : other).variables()) {
            if (std::ranges::count(theirs, name) > 0) continue;
            return fmt::format("input {} has '{}' and input {} does not", in_first ? 1 : number, name,
                               in_first ? number : 1);
        }
    }
    return fmt::format("input 1 lists them as {} and input {} as {}", fmt::join(first.variables(), ","), number,
                       fmt::join(other.variables(), ","));
}

}  // namespace

void library::require_one_ring(const std::vector<Ideal>& ideals) {
    if (ideals.empty()) throw InputError("the operation needs at least one ideal");
    for (std::size_t i = 1; i < ideals.size(); ++i) {
        if (ideals[i].variables() != ideals[0].variables()) {
            throw InputError(fmt::format("the variables differ: {}\nhint: give all the same header, or use --vars",
                                         variable_difference(ideals[0], ideals[i], i + 1)));
        }
        if (ideals[i].characteristic() != ideals[0].characteristic()) {
            throw InputError(
                fmt::format("the characteristics differ: input 1 has {} and input {} has {}\n"
                            "hint: give all the same header, or use --char",
                            ideals[0].characteristic(), i + 1, ideals[i].characteristic()));
        }
        const std::string first = field_name(Access::system_over_any_field(ideals[0]));
        const std::string other = field_name(Access::system_over_any_field(ideals[i]));
        if (first != other) {
            throw InputError(
                fmt::format("the fields differ: input 1 is over {} and input {} over {}\n"
                            "hint: give all the same header, or use --extension and --parameters",
                            first, i + 1, other));
        }
    }
}

std::shared_ptr<const library::CoefficientField> library::joint_field(const std::vector<Ideal>& ideals) {
    std::shared_ptr<const CoefficientField> field = Access::system_over_any_field(ideals.front()).field;
    for (std::size_t i = 1; field && i < ideals.size(); ++i) {
        field = field->assuming(Access::system_over_any_field(ideals[i]).field->nonzero);
    }
    return field;
}

Ideal sum(const std::vector<Ideal>& ideals) {
    library::require_one_ring(ideals);
    library::System system = Access::system_over_any_field(ideals.front());
    system.field = library::joint_field(ideals);
    std::visit(
        [&]<class List>(List& all) {
            for (std::size_t i = 1; i < ideals.size(); ++i) {
                const List& more = std::get<List>(Access::system_over_any_field(ideals[i]).polynomials);
                all.insert(all.end(), more.begin(), more.end());
            }
        },
        system.polynomials);
    return Access::ideal(std::move(system), Access::threads(ideals.front()));
}

library::Polynomials library::compute(const std::vector<Ideal>& ideals, const engine::Context& context,
                                      const JointComputation& computation) {
    const Ideal all = sum(ideals);
    return compute(Access::system(all), context, [&]<class List>(auto& run, const List& images) {
        std::vector<List> lists;
        auto next = images.begin();
        for (const Ideal& ideal : ideals) {
            const auto first = std::exchange(next, next + static_cast<std::ptrdiff_t>(ideal.size()));
            lists.emplace_back(first, next);
        }
        return computation(run, lists);
    });
}

}  // namespace staircase
