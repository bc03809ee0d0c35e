#pragma once

// The steps of operations that have a proof over Q, where `compute` refuses an exact context.

#include <vector>

#include "engine/poly/order.hpp"
#include "library/ideals/call.hpp"
#include "staircase/ideal.hpp"

namespace staircase::library {

/// Whether the context asks for a proof that `compute` cannot give.
inline bool needs_proof_over_q(const System& system, const engine::Context& context) {
    return context.exact && system.characteristic == 0;
}

/// The status of an operation that, asked for a proof, takes these steps or is refused.
inline Status status_with_proof(const Options& options) {
    return options.certify ? Status::proved : Status::probable;
}

/// In any field, and proved if the context is exact.
Polynomials reduced_basis(const System& system, const engine::MonomialOrder& order, const engine::Context& context);

// The rest are over Q, and always proved.

engine::RationalPolynomials proved_normal_forms(const Ideal& polynomials, const Ideal& ideal,
                                                const engine::MonomialOrder& order, const engine::Context& context);

/// For each polynomial, 1 if it lies in the ideal and else 0. With `radical`, the least power that does, or 0.
std::vector<engine::Exponent> proved_powers(const Ideal& polynomials, const Ideal& ideal, bool radical,
                                            const engine::Context& context);

/// As engine::eliminate.
engine::RationalPolynomials proved_elimination(const engine::RationalPolynomials& generators, std::size_t dropped,
                                               const engine::MonomialOrder& order, const engine::Context& context);

}  // namespace staircase::library
