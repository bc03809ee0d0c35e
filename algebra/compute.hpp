#pragma once

#include <functional>
#include <tuple>
#include <utility>
#include <variant>
#include <vector>

#include "algebra/context.hpp"
#include "algebra/system.hpp"
#include "engine/f4/run.hpp"
#include "engine/sparse/allowance.hpp"
#include "modular/lift/image.hpp"

// A computation is written once, as a function of a run modulo a prime. Over GF(p) it is called once; over Q it is
// called at many primes, and its results are lifted.

namespace staircase::algebra {

/// An `Output<Field>` as a function of a run and some `Input<Field>` modulo its prime, under the terms of
/// modular::lift. It is made from a generic lambda, and holds that lambda compiled for each size of prime.
template <template <class> class Input, template <class> class Output = engine::PolynomialsOver>
class ComputationOn {
public:
    template <class Generic>
    // NOLINTNEXTLINE(google-explicit-constructor): wraps, as std::function does
    ComputationOn(const Generic& generic) : functions_(generic, generic, generic) {}

    template <class Field>
    Output<Field> operator()(engine::RunOver<Field>& run, const Input<Field>& input) const {
        return std::get<Function<Field>>(functions_)(run, input);
    }

private:
    template <class Field>
    using Function = std::function<Output<Field>(engine::RunOver<Field>&, const Input<Field>&)>;

    std::tuple<Function<engine::PrimeField>, Function<engine::WordField>, Function<engine::WideField>> functions_;
};

/// On the polynomials of one system.
using Computation = ComputationOn<engine::PolynomialsOver>;

template <class Field>
using ListsOver = std::vector<engine::PolynomialsOver<Field>>;

/// On the polynomials of each operand.
using JointComputation = ComputationOn<ListsOver>;

/// On the polynomials of one system, for a result that is more than a list of polynomials.
using ImageComputation = ComputationOn<engine::PolynomialsOver, modular::ImageOver>;

/// The result of an ImageComputation, over whichever field. Its parts are taken in the sequence in which they were put.
class ComputedImage {
public:
    template <class Coefficient>
    explicit ComputedImage(modular::Image<Coefficient> image) : image_(std::move(image)) {}

    Polynomials take_polynomials();
    bool take_flag();
    modular::Powers take_powers();
    engine::MonomialList take_monomials();

private:
    std::variant<modular::RationalImage, modular::ModularImage, modular::ImageOver<engine::WordField>,
                 modular::ImageOver<engine::WideField>>
        image_;
};

/// The result over the system's field, which is Q or GF(p). A lift is no proof, so over Q an exact context is refused.
/// Over Q, a lift that needs hundreds of primes takes turns with `rival`, if that is set.
/// `basis_order` may be set if the result is the system's reduced basis in that graded order, which helps the lift.
Polynomials compute(const System& system, const Context& context, const Computation& computation,
                    engine::Resumable<engine::RationalField> rival = {},
                    const engine::MonomialOrder* basis_order = nullptr);
Polynomials compute(const Operands& operands, const Context& context, const JointComputation& computation,
                    engine::Resumable<engine::RationalField> rival = {});
ComputedImage compute_image(const System& system, const Context& context, const ImageComputation& computation);

/// Whether the context asks for a proof that `compute` cannot give.
inline bool needs_proof_over_q(const System& system, const Context& context) {
    return context.exact && system.characteristic == 0;
}

/// Throws base::InputError.
[[noreturn]] void refuse_proof_over_q();

}  // namespace staircase::algebra
