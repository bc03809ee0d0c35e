// The lift of one process: learn, audit, replay, reconstruct, check.

#include "modular/lift/lift.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "base/parallel.hpp"
#include "modular/lift/attempts.hpp"
#include "modular/lift/checked_result.hpp"
#include "modular/lift/image_source.hpp"
#include "modular/lift/reconstruction.hpp"
#include "modular/lift/saved_images.hpp"
#include "modular/lift/shorter_trace.hpp"

namespace staircase::modular {

namespace {

/// How many times as long as a failed try at reconstruction the next batch should take.
constexpr double replays_per_try = 3;
/// A lift of short numbers ends before the audit, which only saves time: the check of the result makes the same test.
constexpr std::size_t primes_before_audit = 12;
/// Below this many primes the tries are too quick to time.
constexpr std::size_t many_primes = 256;

/// Nothing if the learning or the checking prime proves unlucky.
std::optional<RationalImage> attempt_alone(const ModularFunction<ModularImage>& function,
                                           const engine::Context& context, const Attempt& attempt, PrimeSource& primes,
                                           const LongLiftAids& aids) {
    ImageSource source(function, context, attempt, primes, aids.input);
    std::optional<ModularImage> learned;
    std::optional<ModularImage> checking;
    base::parallel_each(2, 1, [&](std::size_t task) {
        task == 0 ? learned = source.learn(context) : checking = source.checking_image();
    });
    if (!learned || !checking) return std::nullopt;

    const ImageShape shape(attempt.learning_prime, std::move(*learned));
    std::optional<DenseImage> check = shape.residues_of(attempt.checking_prime, *std::exchange(checking, {}));
    if (!check) return std::nullopt;
    CheckedResult result(shape, *check, context);
    Reconstruction reconstruction(shape);
    SavedImages saved(shape, attempt, context);
    std::optional<TraceShortener> shortener;
    if (aids.basis_order != nullptr) shortener.emplace(*aids.input, *aids.basis_order, shape, context);
    std::size_t least_count = 0;
    bool is_audited = false;
    ReplayTimes times;
    do {
        const std::size_t known = reconstruction.progress().primes;
        const std::size_t count =
            std::max(batch_size(known), std::min(least_count, known < many_primes ? 0 : known / 2));
        if (shortener) shortener->consider(result, known, source);
        const engine::Stopwatch stopwatch;
        if (known >= primes_before_audit && !std::exchange(is_audited, true)) source.audit_against(*check);
        std::vector<DenseImage> images = saved.resume(count, primes);
        if (images.empty()) {
            images = source.replay(count, reconstruction);
            for (const DenseImage& image : images) saved.save(image);
        }
        if (!source.trusts_trace()) return std::nullopt;
        for (DenseImage& image : images) reconstruction.add(std::move(image));
        const double replay_seconds = stopwatch.seconds();
        std::vector<FinishedRow> rows = timed(context, "reconstruction", [&] { return reconstruction.advance(); });
        // With few and long numbers, a try that fails costs more than a batch. The batches then grow to outweigh it.
        const double try_share =
            rows.empty() ? (stopwatch.seconds() - replay_seconds) / std::max(replay_seconds, 1e-6) : 0;
        least_count = static_cast<std::size_t>(replays_per_try * try_share * static_cast<double>(count));
        result.add(std::move(rows));
        if (aids.after_batch && known >= many_primes && !reconstruction.finished())
            aids.after_batch(stopwatch.seconds());
        if (context.observer != nullptr) context.observer->on_lift(reconstruction.progress());
        times = {times.batches + 1, reconstruction.progress(),
                 std::min(times.seconds_per_prime, replay_seconds / static_cast<double>(count))};
        if (aids.shortcut && !attempt.saves_images && !reconstruction.finished()) {
            if (auto lists = aids.shortcut(shape, times))
                return timed(context, "check", [&] { return result.of_lists(std::move(*lists)); });
        }
    } while (result.passes() && !reconstruction.finished());
    saved.log_resumed();
    return result.take();
}

RationalImage lift_image(const ModularFunction<ModularImage>& function, const LongLiftAids& aids,
                         const engine::Context& context, Cluster* cluster,
                         const std::vector<std::uint32_t>& first_primes) {
    if (cluster != nullptr && cluster->claim_lift()) return cluster->lift_together(function, context, first_primes);
    return repeat_attempts(context, first_primes, [&](const Attempt& attempt, PrimeSource& primes) {
        return attempt_alone(function, context, attempt, primes, aids);
    });
}

engine::RationalPolynomials lift_polynomials(const ModularFunction<engine::ModularPolynomials>& function,
                                             const LongLiftAids& aids, const engine::Context& context, Cluster* cluster,
                                             const std::vector<std::uint32_t>& first_primes) {
    const auto image_of = [&](engine::ModularRun& run) {
        ModularImage image;
        image.put_polynomials(function(run));
        return image;
    };
    return lift_image(image_of, aids, context, cluster, first_primes).take_polynomials();
}

}  // namespace

RationalImage lift(const ModularFunction<ModularImage>& function, const engine::Context& context, Cluster* cluster,
                   const std::vector<std::uint32_t>& first_primes) {
    return lift_image(function, {}, context, cluster, first_primes);
}

engine::RationalPolynomials lift(const ModularFunction<engine::ModularPolynomials>& function,
                                 const engine::Context& context, Cluster* cluster) {
    return lift_polynomials(function, {}, context, cluster, {});
}

engine::RationalPolynomials lift(const ModularFunction<engine::ModularPolynomials>& function,
                                 const engine::Context& context, const std::vector<std::uint32_t>& first_primes,
                                 Cluster* cluster) {
    return lift_polynomials(function, {}, context, cluster, first_primes);
}

RationalImage lift(const ModularFunction<ModularImage>& function, const LongLiftAids& aids,
                   const engine::Context& context, Cluster* cluster) {
    return lift_image(function, aids, context, cluster, {});
}

engine::RationalPolynomials lift(const ModularFunction<engine::ModularPolynomials>& function, const LongLiftAids& aids,
                                 const engine::Context& context, Cluster* cluster) {
    return lift_polynomials(function, aids, context, cluster, {});
}

}  // namespace staircase::modular
