#pragma once

// Gröbner bases over Q with a proof. docs/guarantees.md has the arguments. An unlucky prime costs a repetition, and
// never gives a wrong result. Generators may be zero, and their terms may come in any order.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>

#include "engine/f4/run.hpp"

namespace staircase::modular {

/// The reduced Gröbner basis.
engine::RationalPolynomials certified_basis(const engine::RationalPolynomials& generators,
                                            const engine::MonomialOrder& order, const engine::Context& context);

/// A monic Gröbner basis in grevlex, which need not be reduced or minimal, and costs less for that.
engine::RationalPolynomials certified_grevlex_basis(const engine::RationalPolynomials& generators,
                                                    std::size_t variables, const engine::Context& context);

/// A number that the solutions, counted with multiplicity, are proved not to exceed, and reach unless a prime is
/// unlucky. It takes no lift. Nothing if there may be solutions at infinity.
std::optional<engine::Integer> most_solutions(const engine::RationalPolynomials& generators, std::size_t variables,
                                              const engine::Context& context);

/// Calls `attempt` with ever new seeds until it returns true. Its context leaves F4 its random combinations, for
/// results that are checked afterwards.
void repeat_until_proved(const engine::Context& context, const std::function<bool(const engine::Context&)>& attempt);

/// Calls `work` with an exact run modulo a random prime, and with another for as long as it throws UnluckyPrime.
void at_some_prime(const engine::Context& context, const std::function<void(engine::ModularRun&)>& work);

}  // namespace staircase::modular
