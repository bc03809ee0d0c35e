#include "staircase/basis.hpp"

#include <fmt/core.h>

#include "engine/poly/ring.hpp"
#include "engine/quotient/change_of_order.hpp"
#include "library/export/results.hpp"
#include "library/formats/order_text.hpp"
#include "library/formats/writer.hpp"
#include "library/ideals/access.hpp"
#include "library/ideals/call.hpp"

namespace staircase {

using engine::MonomialOrder;
using library::Access;

namespace {

/// `image` takes a run, generators and an order.
template <class Image>
Basis computed_basis(const Ideal& ideal, const Options& options, const Image& image) {
    const library::System& system = Access::system(ideal);
    const MonomialOrder order = library::resolve(options.order, system.variables.size());
    library::Polynomials basis = library::perform(options, [&](const engine::Context& context) {
        return library::compute(system, context,
                                [&](auto& run, const auto& generators) { return image(run, generators, order); });
    });
    return Access::basis({system.variables, system.characteristic, std::move(basis)}, options,
                         library::status_of(system, options));
}

}  // namespace

Basis::Basis(Ideal ideal, Order order, Status status)
    : ideal_(std::move(ideal)), order_(std::move(order)), status_(status) {}

void Basis::write(std::ostream& stream, Format format) const {
    if (exporting::is_foreign(format)) return exporting::write(stream, format, *this);
    if (format == Format::text) return ideal_.write(stream);
    const std::string members =
        fmt::format(R"("order": "{}", "status": "{}", )", order_.text(), library::name_of(status_));
    library::run_in_arena(Access::threads(ideal_),
                          [&] { library::write_system_json(stream, Access::system(ideal_), members, "basis"); });
}

std::ostream& operator<<(std::ostream& stream, const Basis& basis) {
    basis.write(stream);
    return stream;
}

Basis groebner_basis(const Ideal& ideal, const Options& options) {
    return computed_basis(ideal, options, [](auto& run, const auto& generators, const MonomialOrder& order) {
        return engine::reduced_basis(run, generators, order);
    });
}

Basis leading_ideal(const Ideal& ideal, const Options& options) {
    return computed_basis(ideal, options, [](auto& run, const auto& generators, const MonomialOrder& order) {
        const engine::PolynomialRing ring(run.field(), order);
        auto basis = engine::reduced_basis(run, generators, order);
        for (auto& f : basis) f = ring.term(1, f.leading_monomial());
        return basis;
    });
}

}  // namespace staircase
