#include "staircase/operations.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "engine/operations/colon.hpp"
#include "engine/operations/elimination.hpp"
#include "engine/poly/variables.hpp"
#include "library/fields/operations.hpp"
#include "library/formats/order_text.hpp"
#include "library/formats/source.hpp"
#include "library/ideals/access.hpp"
#include "library/ideals/operands.hpp"
#include "library/ideals/proved.hpp"

namespace staircase {

using engine::MonomialOrder;
using library::Access;
using library::System;

namespace {

/// `image` takes a run, the generators of each ideal and an order.
template <class Image>
Basis joint_basis(const std::vector<Ideal>& ideals, const Options& options, const Image& image) {
    library::require_one_ring(ideals);
    const System& system = Access::system(ideals.front());
    const MonomialOrder order = library::resolve(options.order, system.variables.size());
    library::Polynomials basis = library::perform(options, [&](const engine::Context& context) {
        return library::compute(ideals, context,
                                [&](auto& run, const auto& lists) { return image(run, lists, order); });
    });
    return Access::basis(library::with_polynomials(system, std::move(basis)), options,
                         library::status_of(system, options));
}

/// The indices of the dropped variables, then those of the others, each in the system's sequence.
std::vector<std::size_t> dropped_first(const std::vector<std::string>& variables,
                                       const std::vector<std::string>& dropped) {
    for (const std::string& name : dropped) {
        if (std::ranges::count(variables, name) == 0) {
            throw InputError(fmt::format("cannot drop {}: the variables are {}", library::in_quotes(name),
                                         fmt::join(variables, ",")));
        }
        if (std::ranges::count(dropped, name) > 1) throw InputError(fmt::format("'{}' is dropped twice", name));
    }
    if (dropped.size() == variables.size()) {
        throw InputError("cannot drop every variable\nhint: 'staircase info' tells whether there is a solution");
    }
    std::vector<std::size_t> indices = engine::variable_range(0, 0, variables.size());
    std::stable_partition(indices.begin(), indices.end(),
                          [&](std::size_t v) { return std::ranges::count(dropped, variables[v]) > 0; });
    return indices;
}

/// `image` takes the arguments of engine::eliminate. `proved` may be null.
template <class Image>
System projected(const Ideal& ideal, const std::vector<std::string>& dropped, const Options& options,
                 const Image& image, decltype(library::proved_elimination)* proved = nullptr) {
    const System& system = Access::system(ideal);
    const std::vector<std::size_t> sources = dropped_first(system.variables, dropped);
    std::vector<std::string> kept;
    for (std::size_t i = dropped.size(); i < sources.size(); ++i) kept.push_back(system.variables[sources[i]]);
    const MonomialOrder order = library::resolve(options.order, kept.size());
    library::Polynomials result = library::perform(options, [&](const engine::Context& context) {
        if (proved != nullptr && library::needs_proof_over_q(system, context)) {
            const auto& generators = std::get<engine::RationalPolynomials>(system.polynomials);
            return library::Polynomials(
                proved(engine::with_variables(generators, sources), dropped.size(), order, context));
        }
        return library::compute(system, context, [&](auto& run, const auto& generators) {
            return image(run, engine::with_variables(generators, sources), dropped.size(), order);
        });
    });
    return {std::move(kept), system.characteristic, std::move(result)};
}

}  // namespace

Basis intersect(const std::vector<Ideal>& ideals, const Options& options) {
    if (std::ranges::any_of(ideals, Access::has_field)) return library::over_field::intersect(ideals, options);
    return joint_basis(ideals, options, [](auto&... arguments) { return engine::intersection(arguments...); });
}

Basis colon(const Ideal& ideal, const Ideal& divisor, const Options& options) {
    if (Access::has_field(ideal)) return library::over_field::colon(ideal, divisor, options);
    return joint_basis({ideal, divisor}, options, [](auto& run, const auto& lists, const MonomialOrder& order) {
        return engine::colon(run, lists[0], lists[1], order);
    });
}

Basis saturate(const Ideal& ideal, const Ideal& divisor, const Options& options) {
    if (Access::has_field(ideal)) return library::over_field::saturate(ideal, divisor, options);
    return joint_basis({ideal, divisor}, options, [](auto& run, const auto& lists, const MonomialOrder& order) {
        return engine::saturation(run, lists[0], lists[1], order);
    });
}

Basis eliminate(const Ideal& ideal, const std::vector<std::string>& dropped, const Options& options) {
    if (Access::has_field(ideal))
        return library::over_field::eliminate(ideal, dropped_first(ideal.variables(), dropped), dropped.size(),
                                              options);
    const auto image = [](auto& run, const auto&... rest) { return engine::eliminate(run, rest...); };
    return Access::basis(projected(ideal, dropped, options, image, library::proved_elimination), options,
                         library::status_with_proof(options));
}

Ideal extension_coefficients(const Ideal& ideal, const std::vector<std::string>& dropped, const Options& options) {
    const auto image = [](auto& run, const auto&... rest) { return engine::extension_coefficients(run, rest...); };
    return Access::ideal(projected(ideal, dropped, options, image), options.threads);
}

}  // namespace staircase
