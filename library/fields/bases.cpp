#include <utility>

#include "engine/poly/variables.hpp"
#include "library/fields/field_call.hpp"
#include "library/fields/flat_form.hpp"
#include "library/fields/operations.hpp"
#include "library/formats/order_text.hpp"
#include "library/ideals/access.hpp"
#include "library/ideals/proved.hpp"

namespace staircase::library::over_field {

namespace {

using BasisWork = std::function<FieldPolynomials(FieldCall&, const FieldRing&)>;

/// `work` returns a reduced basis in the ring of the variables.
Basis basis_in(const std::vector<std::string>& variables, const std::vector<Ideal>& ideals, const Options& options,
               const BasisWork& work) {
    System result;
    FieldCall::run(ideals, options, [&](FieldCall& call) {
        const FieldRing ring = call.ring(resolve(options.order, variables.size()));
        result = call.system(variables, stored(ring, work(call, ring)));
    });
    return Access::basis(std::move(result), options, status_with_proof(options));
}

/// What t * first + (1 - t) * second has without t.
FieldPolynomials intersection(FieldCall& call, const FieldRing& ring, const FieldPolynomials& first,
                              const FieldPolynomials& second) {
    const FieldRing wide = call.wider(ring, 1);
    const std::vector<std::size_t> sources = engine::variable_range(1, 0, ring.variables());
    const FieldPolynomial t = wide.variable(0);
    const FieldPolynomial complement = wide.subtract(wide.one(), t);
    FieldPolynomials generators;
    for (const FieldPolynomial& f : first) generators.push_back(wide.multiply(t, wide.with_variables(f, sources)));
    for (const FieldPolynomial& f : second) {
        generators.push_back(wide.multiply(complement, wide.with_variables(f, sources)));
    }
    return call.eliminate(ring, generators, 1);
}

}  // namespace

Basis groebner_basis(const Ideal& ideal, const Options& options) {
    return basis_in(ideal.variables(), {ideal}, options, [&](FieldCall& call, const FieldRing& ring) {
        return call.interreduced(ring, call.minimal_basis(ring, from_stored(ring, ideal)));
    });
}

Basis leading_ideal(const Ideal& ideal, const Options& options) {
    return basis_in(ideal.variables(), {ideal}, options, [&](FieldCall& call, const FieldRing& ring) {
        FieldPolynomials basis = call.minimal_basis(ring, from_stored(ring, ideal), ring.variables());
        for (FieldPolynomial& f : basis) f = ring.monomial(f.terms.front().monomial);
        return basis;
    });
}

Basis eliminate(const Ideal& ideal, const std::vector<std::size_t>& sources, std::size_t dropped,
                const Options& options) {
    std::vector<std::string> kept;
    for (std::size_t i = dropped; i < sources.size(); ++i) kept.push_back(ideal.variables()[sources[i]]);
    return basis_in(kept, {ideal}, options, [&](FieldCall& call, const FieldRing& ring) {
        const FieldRing wide = call.wider(ring, dropped);
        FieldPolynomials generators = from_stored(wide, ideal);
        for (FieldPolynomial& f : generators) f = wide.with_variables(std::move(f), sources);
        return call.eliminate(ring, generators, dropped);
    });
}

Basis intersect(const std::vector<Ideal>& ideals, const Options& options) {
    if (ideals.size() == 1) return over_field::groebner_basis(ideals.front(), options);
    return basis_in(ideals.front().variables(), ideals, options, [&](FieldCall& call, const FieldRing& ring) {
        FieldPolynomials common = from_stored(ring, ideals.front());
        for (std::size_t i = 1; i < ideals.size(); ++i) {
            common = intersection(call, ring, common, from_stored(ring, ideals[i]));
        }
        return common;
    });
}

/// A polynomial belongs to it if, for each g of the divisor, its product with g lies in the ideal.
Basis colon(const Ideal& ideal, const Ideal& divisor, const Options& options) {
    return basis_in(ideal.variables(), {ideal, divisor}, options, [&](FieldCall& call, const FieldRing& ring) {
        const FieldPolynomials generators = from_stored(ring, ideal);
        FieldPolynomials common{ring.one()};
        for (FieldPolynomial& g : from_stored(ring, divisor)) {
            if (g.is_zero()) continue;
            g = ring.monic(g);
            for (FieldPolynomial& f : common) f = ring.multiply(f, g);
            common = intersection(call, ring, common, generators);
            for (FieldPolynomial& f : common) f = ring.divide(f, {g}).quotients.front();
        }
        return call.interreduced(ring, call.minimal_basis(ring, common));
    });
}

Basis saturate(const Ideal& ideal, const Ideal& divisor, const Options& options) {
    return basis_in(ideal.variables(), {ideal, divisor}, options, [&](FieldCall& call, const FieldRing& ring) {
        const FieldPolynomials system = call.outside(ring, from_stored(ring, ideal), from_stored(ring, divisor));
        return call.eliminate(ring, system, divisor.size());
    });
}

}  // namespace staircase::library::over_field
