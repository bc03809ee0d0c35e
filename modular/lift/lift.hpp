#pragma once

// From a computation modulo primes to its result over Q, by the multi-modular method with a trace: Traverso, "Gröbner
// trace algorithms", 1988.

#include <cmath>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "modular/lift/image.hpp"
#include "modular/lift/image_shape.hpp"
#include "modular/lift/input_images.hpp"
#include "modular/lift/modular_function.hpp"

namespace staircase::modular {

/// The processes of a job that may share a lift, as one of them sees them. All make the same call on the same input.
/// modular/cluster implements this.
class Cluster {
public:
    virtual ~Cluster() = default;

    /// Asked at the start of every lift: whether the processes share this one. If so, `lift_together` is called next.
    virtual bool claim_lift() = 0;
    /// Does the work of `lift`. It returns in one process, and throws in the others.
    virtual RationalImage lift_together(const ModularFunction<ModularImage>& function, const engine::Context& context,
                                        const std::vector<std::uint32_t>& first_primes) = 0;
};

/// The rational result whose images `function` computes. Learns a trace, replays it at random primes until every
/// coefficient is reconstructed, and returns only a result that also holds at a fresh prime without the trace.
/// With the context's checkpoint it saves and resumes its work. With a cluster it may share the work with other
/// processes. `first_primes` are used before any random one, so that tests can force unlucky primes.
///
/// It takes the fewest primes when polynomials and lists come from small coefficients to large ones, and the
/// coefficients of each have nearly the same denominator. Each is reconstructed from its last coefficient to its first,
/// so where denominators differ the small ones should come last. A monic polynomial listed from the constant term up
/// has them so: finding a little more of the denominator at each coefficient takes fewer primes than all of it at once.
RationalImage lift(const ModularFunction<ModularImage>& function, const engine::Context& context,
                   Cluster* cluster = nullptr, const std::vector<std::uint32_t>& first_primes = {});

/// The same for a result that is just a list of polynomials.
engine::RationalPolynomials lift(const ModularFunction<engine::ModularPolynomials>& function,
                                 const engine::Context& context, Cluster* cluster = nullptr);
engine::RationalPolynomials lift(const ModularFunction<engine::ModularPolynomials>& function,
                                 const engine::Context& context, const std::vector<std::uint32_t>& first_primes,
                                 Cluster* cluster = nullptr);

/// The replays so far.
struct ReplayTimes {
    std::size_t batches = 0;
    engine::LiftReport progress{};
    /// By the clock, in the batch that was quickest. A busy machine can only add to it.
    double seconds_per_prime = HUGE_VAL;
};

/// Another way than further primes to the lists of a result that has no polynomials. It returns nothing if it declines.
using LiftShortcut = std::function<std::optional<std::vector<FractionList>>(const ImageShape&, const ReplayTimes&)>;

/// What helps a lift that needs many primes. A lift that a cluster shares does without.
struct LongLiftAids {
    /// From which the function takes its images. It is prepared for each batch of primes.
    InputImages* input = nullptr;
    /// If set, it hears the seconds of each batch once there are hundreds of primes. It may end the lift by an
    /// exception.
    std::function<void(double)> after_batch{};
    /// If set, it is asked after each batch, unless a checkpoint saves the images. Its result is checked as any other.
    LiftShortcut shortcut{};
    /// If set, the result is the reduced basis of the input's ideal in this graded order. See shorter_trace.hpp.
    const engine::MonomialOrder* basis_order = nullptr;
};

RationalImage lift(const ModularFunction<ModularImage>& function, const LongLiftAids& aids,
                   const engine::Context& context, Cluster* cluster);
engine::RationalPolynomials lift(const ModularFunction<engine::ModularPolynomials>& function, const LongLiftAids& aids,
                                 const engine::Context& context, Cluster* cluster);

}  // namespace staircase::modular
