#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "engine/context.hpp"
#include "library/fields/field_ring.hpp"
#include "staircase/ideal.hpp"
#include "staircase/options.hpp"

namespace staircase::library {

/// One operation on ideals over a CoefficientField. Its assumptions start with those of the ideals.
class FieldCall {
public:
    /// The frame of such an operation: runs `work` as `run_call` does. Throws InputError unless the ideals have one
    /// ring and the options suit the field.
    static void run(const std::vector<Ideal>& ideals, const Options& options,
                    const std::function<void(FieldCall&)>& work);

    FieldRing ring(const engine::MonomialOrder& order) { return {coefficients_, order}; }

    /// A minimal Gröbner basis whose members the generators' numerators give without any division. The leading
    /// monomials, and the reduced basis, hold wherever the assumptions do. Members that lead with one of the first
    /// `unwanted` variables lack their tails.
    FieldPolynomials minimal_basis(const FieldRing& ring, const FieldPolynomials& generators, std::size_t unwanted = 0);
    /// The reduced basis from a minimal one.
    FieldPolynomials interreduced(const FieldRing& ring, FieldPolynomials basis) const;
    /// The reduced basis, in `ring`, of the polynomials that lack the first variables of `wider(ring, dropped)`.
    FieldPolynomials eliminate(const FieldRing& ring, const FieldPolynomials& generators, std::size_t dropped);
    /// With variables to drop in front.
    FieldRing wider(const FieldRing& ring, std::size_t dropped);
    /// In `wider(ring, divisors.size())`, generators whose solutions are those at which not all divisors vanish.
    FieldPolynomials outside(const FieldRing& ring, const FieldPolynomials& generators,
                             const FieldPolynomials& divisors);
    /// For each member of the ideal, a multiplier for each generator. `basis` is their minimal basis.
    std::vector<FieldPolynomials> cofactors(const FieldRing& ring, const FieldPolynomials& members,
                                            const FieldPolynomials& generators, const FieldPolynomials& basis);

    /// With the assumptions so far.
    System system(std::vector<std::string> variables, engine::RationalPolynomials stored) const;

private:
    FieldCall(const CoefficientField& field, const engine::Integer& characteristic, const engine::Context& context);

    Coefficients coefficients_;
    const engine::Context& context_;
};

}  // namespace staircase::library
