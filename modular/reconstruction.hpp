#pragma once

#include <cstdint>
#include <vector>

#include "engine/context.hpp"
#include "modular/polynomial_lift.hpp"

namespace staircase::modular {

/// Gathers the images of a list of polynomials, and finishes each polynomial, freeing its images, as soon as it can.
class Reconstruction {
public:
    /// The first image says which terms there are.
    Reconstruction(std::uint32_t prime, const engine::ModularPolynomials& image);

    /// Whether the image has the first one's leading monomials and no other terms. May run concurrently.
    bool fits(const engine::ModularPolynomials& image) const;
    void add(std::uint32_t prime, const engine::ModularPolynomials& image);

    /// Reconstructs as far as the primes allow, and returns whether that is to the end.
    bool advance();

    engine::LiftReport progress() const { return {primes_.size(), finished_, lifts_.size()}; }
    engine::RationalPolynomials take_result();

private:
    PrimeList primes_;
    std::vector<PolynomialLift> lifts_;
    /// All polynomials before this one are finished.
    std::size_t finished_ = 0;
};

}  // namespace staircase::modular
