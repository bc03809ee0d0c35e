#include "modular/lift/image_source.hpp"

#include <algorithm>
#include <utility>

#include "base/parallel.hpp"
#include "engine/errors.hpp"

namespace staircase::modular {

namespace {

using engine::ModularRun;

/// A trace is given up when more primes than this have not fitted it, and they outnumber those that have. Unlucky
/// primes are rare, so then it is far more likely that the learning prime was the unlucky one.
constexpr std::size_t tolerated_misfits = 3;

/// A batch has one replay for this many images so far. On average half of the last batch is not needed.
constexpr std::size_t images_per_extra_replay = 16;

}  // namespace

std::optional<ModularImage> image_if_lucky(const ModularFunction<ModularImage>& function, ModularRun run) {
    try {
        return function(run);
    } catch (const engine::UnluckyPrime&) {
        return std::nullopt;
    }
}

std::size_t batch_size(std::size_t images, std::size_t slowdown) {
    const std::size_t threads = base::thread_count();
    return threads * (1 + images / (images_per_extra_replay * threads * slowdown));
}

ImageSource::ImageSource(ModularFunction<ModularImage> function, const engine::Context& context, const Attempt& attempt,
                         PrimeSource& primes, InputImages* input)
    : function_(std::move(function)), context_(context), attempt_(attempt), primes_(primes), input_(input) {
    primes.exclude(attempt.learning_prime);
    primes.exclude(attempt.checking_prime);
}

std::optional<ModularImage> ImageSource::learn(const engine::Context& context) {
    return image_if_lucky(function_, ModularRun::learning(ModularRun(attempt_.learning_prime, context), trace_));
}

std::optional<ModularImage> ImageSource::checking_image() const {
    engine::Context unobserved = context_;
    unobserved.observer = nullptr;
    if (!attempt_.saves_checking_run) unobserved.checkpoint = nullptr;
    return timed(context_, "check",
                 [&] { return image_if_lucky(function_, ModularRun(attempt_.checking_prime, unobserved)); });
}

std::vector<DenseImage> ImageSource::replay(std::size_t count, const Reconstruction& reconstruction) {
    const DenseImage* const audit = std::exchange(audit_, nullptr);
    std::vector<std::uint32_t> batch;
    if (audit != nullptr) batch.push_back(attempt_.checking_prime);
    const std::size_t first_new = batch.size();
    while (batch.size() < count) batch.push_back(primes_.next());
    if (input_ != nullptr) input_->prepare(batch);

    engine::Context unsaved = context_;
    unsaved.checkpoint = nullptr;
    std::vector<std::optional<DenseImage>> images(batch.size());
    base::parallel_each(batch.size(), 1, [&](std::size_t i) {
        const bool is_audit = i < first_new;
        const auto is_needed = [&](std::size_t row) {
            return is_audit || attempt_.saves_images || !reconstruction.is_finished(row);
        };
        base::run_on_one_thread([&] {
            const auto image = image_if_lucky(function_, ModularRun::replaying(ModularRun(batch[i], unsaved), trace_));
            if (image) images[i] = reconstruction.shape().residues_of(batch[i], *image, is_needed);
        });
    });

    if (audit != nullptr && (!images[0] || images[0]->rows != audit->rows)) {
        has_failed_audit_ = true;
        return {};
    }
    std::vector<DenseImage> fitting;
    for (std::size_t i = first_new; i < batch.size(); ++i) {
        ++(images[i] ? fits_ : misfits_);
        if (images[i]) fitting.push_back(std::move(*images[i]));
    }
    return fitting;
}

void ImageSource::continue_with(ModularFunction<ModularImage> function, engine::Trace trace) {
    function_ = std::move(function);
    trace_ = std::move(trace);
}

bool ImageSource::trusts_trace() const {
    return !has_failed_audit_ && misfits_ <= std::max(tolerated_misfits, fits_);
}

}  // namespace staircase::modular
