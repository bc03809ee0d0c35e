// Nobody knows how many more primes a lift needs, so each commitment may cost about as much as the lift has so far.
#include "modular/newton/shortcut.hpp"

#include <algorithm>
#include <memory>
#include <new>
#include <utility>

#include "base/parallel.hpp"
#include "modular/newton/newton_lift.hpp"

namespace staircase::modular {

namespace {

/// A lift that has spent less on its replays is not worth the estimate, and a shorter step is not worth refusing.
constexpr double least_seconds = 0.003;
/// A single batch that is shorter may have spent most of its time waiting for a processor.
constexpr double least_trusted_seconds = 0.05;
/// The method takes several times the memory of the replays, so it must promise to be so many times as fast.
constexpr double least_gain = 1.3;

class NewtonChoice {
public:
    NewtonChoice(const engine::RationalPolynomials& system, const engine::Context& context,
                 std::function<std::optional<ModularPoints>(ModularImage)> points_of)
        : system_(system), context_(context), points_of_(std::move(points_of)) {}

    std::optional<std::vector<FractionList>> offer(const ImageShape& shape, const ReplayTimes& replays) {
        const double spent = static_cast<double>(replays.progress.primes - 1) * replays.seconds_per_prime;
        if (has_run_ || spent < (replays.batches == 1 ? least_trusted_seconds : least_seconds)) return std::nullopt;
        if (std::exchange(prime_, shape.learning_prime()) != shape.learning_prime()) prepare(shape);
        if (!lift_) return std::nullopt;
        const auto threads = static_cast<double>(base::thread_count());
        if (least_gain * cost_.seconds_per_digit > threads * replays.seconds_per_prime) lift_.reset();
        if (!lift_ || cost_.seconds_to_start > threads * spent) return std::nullopt;

        has_run_ = true;
        note_route(context_, "Newton's method");
        try {
            return run(*std::exchange(lift_, {}), replays);
        } catch (const std::bad_alloc&) {
            return std::nullopt;
        }
    }

private:
    /// In the reports of progress, a digit counts as a prime.
    std::optional<std::vector<FractionList>> run(NewtonLift& lift, const ReplayTimes& replays) const {
        engine::LiftReport progress = replays.progress;
        const auto report = [&] {
            if (context_.observer != nullptr) context_.observer->on_lift(progress);
        };
        // The cost of a digit grows with their number, so this also ends the lift from an unlucky prime.
        auto lists = lift.run(context_, [&](std::size_t digits, double seconds) {
            if (progress.primes > replays.progress.primes) report();
            progress.primes = std::max(progress.primes, digits);
            return seconds < least_seconds || seconds < 2 * static_cast<double>(digits) * replays.seconds_per_prime;
        });
        if (lists) {
            progress.polynomials_done = progress.polynomials;
            report();
        }
        return lists;
    }

    void prepare(const ImageShape& shape) {
        const std::optional<ModularPoints> points = points_of_(shape.model());
        const engine::PrimeField field(shape.learning_prime(), context_.instructions);
        lift_ = points ? NewtonLift::prepare(system_, field, *points) : nullptr;
        if (lift_) cost_ = lift_->cost();
    }

    const engine::RationalPolynomials& system_;
    const engine::Context& context_;
    std::function<std::optional<ModularPoints>(ModularImage)> points_of_;
    /// The learning prime that the next two are for.
    std::uint32_t prime_ = 0;
    std::unique_ptr<NewtonLift> lift_;
    NewtonCost cost_;
    bool has_run_ = false;
};

}  // namespace

LiftShortcut newton_shortcut(const engine::RationalPolynomials& system, const engine::Context& context,
                             std::function<std::optional<ModularPoints>(ModularImage)> points_of) {
    return std::bind_front(&NewtonChoice::offer, std::make_shared<NewtonChoice>(system, context, std::move(points_of)));
}

}  // namespace staircase::modular
