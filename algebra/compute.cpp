#include "algebra/compute.hpp"

#include <utility>

#include "base/errors.hpp"
#include "modular/lift/lift.hpp"

namespace staircase::algebra {

namespace {

/// The rival of a lift gets as much time as the lift at first, and then a small part, since it wins early or not at
/// all.
constexpr double even_seconds = 0.5;
constexpr double later_share = 1.0 / 30;
constexpr double most_rival_bytes = 16 << 20;

/// Ends a lift whose rival has its result.
struct LiftOvertaken : std::exception {};

/// `Result` holds the computation's output over any field.
template <class Result, class AnyComputation>
Result computed(const System& system, const Context& context, const AnyComputation& computation,
                modular::LongLiftAids aids = {}) {
    if (system.characteristic != 0) {
        return linalg::with_prime_field(
            system.characteristic, context.instructions, [&]<class Field>(const Field& field) {
                engine::RunOver<Field> run(field, context);
                return Result(computation(run, std::get<engine::PolynomialsOver<Field>>(system.polynomials)));
            });
    }
    if (context.exact) refuse_proof_over_q();
    modular::InputImages input(std::get<engine::RationalPolynomials>(system.polynomials));
    const auto image = [&](engine::ModularRun& run) { return computation(run, input.modulo(run.field())); };
    aids.input = &input;
    return Result(modular::lift(image, aids, context, context.cluster));
}

}  // namespace

Polynomials ComputedImage::take_polynomials() {
    return std::visit([](auto& image) { return Polynomials(image.take_polynomials()); }, image_);
}

bool ComputedImage::take_flag() {
    return std::visit([](auto& image) { return image.take_flag(); }, image_);
}

modular::Powers ComputedImage::take_powers() {
    return std::visit([](auto& image) { return image.take_powers(); }, image_);
}

engine::MonomialList ComputedImage::take_monomials() {
    return std::visit([](auto& image) { return image.take_monomials(); }, image_);
}

Polynomials compute(const System& system, const Context& context, const Computation& computation,
                    engine::Resumable<engine::RationalField> rival, const engine::MonomialOrder* basis_order) {
    engine::RationalPolynomials result;
    double credit = 0;
    double paid = 0;
    const auto give_turn = [&](double seconds) {
        credit += seconds * (paid < even_seconds ? 1 : later_share);
        // The reduction in which the rival is broken off is lost, so its turns grow.
        if (!rival || credit < paid / 2) return;
        const engine::Stopwatch stopwatch;
        try {
            engine::Allowance allowance = engine::Allowance::of_seconds(std::exchange(credit, 0), most_rival_bytes);
            result = timed(context, "exact arithmetic", [&] { return rival(allowance); });
        } catch (const engine::AllowanceSpent&) {
            paid += stopwatch.seconds();
            return;
        } catch (const base::SizeLimitReached&) {
            rival = nullptr;
            return;
        }
        throw LiftOvertaken();
    };
    try {
        return computed<Polynomials>(system, context, computation,
                                     {.after_batch = give_turn, .basis_order = basis_order});
    } catch (const LiftOvertaken&) {
        note_route(context, "exact arithmetic over Q");
        return result;
    }
}

ComputedImage compute_image(const System& system, const Context& context, const ImageComputation& computation) {
    return computed<ComputedImage>(system, context, computation);
}

Polynomials compute(const Operands& operands, const Context& context, const JointComputation& computation,
                    engine::Resumable<engine::RationalField> rival) {
    return compute(
        sum(operands), context,
        [&]<class List>(auto& run, const List& images) {
            std::vector<List> lists;
            const auto* next = images.data();
            for (const System* operand : operands) {
                const auto* const first = std::exchange(next, next + count_of(operand->polynomials));
                lists.emplace_back(first, next);
            }
            return computation(run, lists);
        },
        std::move(rival));
}

void refuse_proof_over_q() {
    throw base::InputError(
        "this operation has no proof over Q\n"
        "hint: leave out --certify for a probable result, or work modulo a prime with --char");
}

}  // namespace staircase::algebra
