#include "staircase/basis.hpp"

#include <fmt/core.h>

#include "engine/poly/ring.hpp"
#include "engine/quotient/change_of_order.hpp"
#include "library/formats/order_text.hpp"
#include "library/formats/writer.hpp"
#include "library/ideals/access.hpp"
#include "library/ideals/call.hpp"

namespace staircase {

using engine::ModularPolynomials;
using engine::ModularRun;
using engine::MonomialOrder;
using library::Access;

namespace {

using BasisImage = ModularPolynomials (*)(ModularRun&, const ModularPolynomials&, const MonomialOrder&);

Basis computed_basis(const Ideal& ideal, const Options& options, BasisImage image) {
    const library::System& system = Access::system(ideal);
    const MonomialOrder order = library::resolve(options.order, system.variables.size());
    library::Polynomials basis = library::perform(options, [&](const engine::Context& context) {
        return library::compute(system, context, [&](ModularRun& run, const ModularPolynomials& generators) {
            return image(run, generators, order);
        });
    });
    return Access::basis({system.variables, system.characteristic, std::move(basis)}, options,
                         library::status_of(system, options));
}

ModularPolynomials leading_terms(ModularRun& run, const ModularPolynomials& generators, const MonomialOrder& order) {
    const engine::ModularRing ring(run.field(), order);
    ModularPolynomials basis = engine::reduced_basis(run, generators, order);
    for (engine::ModularPolynomial& f : basis) f = ring.term(1, f.leading_monomial());
    return basis;
}

}  // namespace

Basis::Basis(Ideal ideal, Order order, Status status)
    : ideal_(std::move(ideal)), order_(std::move(order)), status_(status) {}

void Basis::write(std::ostream& stream, Format format) const {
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
    return computed_basis(ideal, options, engine::reduced_basis);
}

Basis leading_ideal(const Ideal& ideal, const Options& options) {
    return computed_basis(ideal, options, leading_terms);
}

}  // namespace staircase
