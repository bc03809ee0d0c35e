#include "modular/reconstruction.hpp"

#include <algorithm>

#include "linalg/parallel.hpp"

namespace staircase::modular {

Reconstruction::Reconstruction(std::uint32_t prime, const engine::ModularPolynomials& image)
    : lifts_(image.begin(), image.end()) {
    add(prime, image);
}

bool Reconstruction::fits(const engine::ModularPolynomials& image) const {
    return std::ranges::equal(lifts_, image,
                              [](const auto& lift, const auto& polynomial) { return lift.fits(polynomial); });
}

void Reconstruction::add(std::uint32_t prime, const engine::ModularPolynomials& image) {
    constexpr std::size_t polynomials_per_task = 64;
    primes_.push_back(prime);
    linalg::parallel_each(lifts_.size(), polynomials_per_task, [&](std::size_t i) { lifts_[i].add(image[i]); });
}

/// The first unfinished polynomial is the witness for the rest. While it succeeds, ever more are tried at once, each
/// with the denominator of the last one finished as its guess.
bool Reconstruction::advance() {
    for (std::size_t window = 1; finished_ < lifts_.size();) {
        const Integer guess = finished_ == 0 ? Integer(1) : lifts_[finished_ - 1].denominator();
        const std::size_t end = std::min(finished_ + window, lifts_.size());
        linalg::parallel_each(end - finished_, 1,
                              [&](std::size_t i) { lifts_[finished_ + i].advance(primes_, guess); });
        const std::size_t start = finished_;
        while (finished_ < lifts_.size() && lifts_[finished_].finished()) ++finished_;
        if (finished_ == start) return false;
        window = finished_ < end ? 1 : std::min(4 * window, lifts_.size());
    }
    return true;
}

engine::RationalPolynomials Reconstruction::take_result() {
    engine::RationalPolynomials result;
    result.reserve(lifts_.size());
    for (PolynomialLift& lift : lifts_) result.push_back(lift.take_result());
    return result;
}

}  // namespace staircase::modular
