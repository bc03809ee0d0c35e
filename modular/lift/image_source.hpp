#pragma once

// The runs of one attempt: the learning run, the checking run, and the replays of the trace at further primes.

#include <cstddef>
#include <optional>
#include <vector>

#include "modular/lift/attempts.hpp"
#include "modular/lift/input_images.hpp"
#include "modular/lift/modular_function.hpp"
#include "modular/lift/reconstruction.hpp"

namespace staircase::modular {

/// function(run), or nothing if it finds the run's prime unlucky.
std::optional<ModularImage> image_if_lucky(const ModularFunction<ModularImage>& function, engine::ModularRun run);

/// How many images to add to `images` before the next try at reconstruction: about images / (16 * slowdown), in whole
/// rounds of the threads, and at least one round. On average 3% of the replays then come after the last that was
/// needed. The ranks of a cluster, which all add images at once, give a `slowdown`.
std::size_t batch_size(std::size_t images, std::size_t slowdown = 1);

/// Computes the images of one attempt, and judges by them whether its trace is to be trusted.
class ImageSource {
public:
    /// All that is referred to outlives this. Replays draw their primes from `primes`.
    ImageSource(ModularFunction<ModularImage> function, const engine::Context& context, const Attempt& attempt,
                PrimeSource& primes, InputImages* input = nullptr);

    /// The image at the learning prime, from a run that records the trace. A cluster passes a context of its own.
    std::optional<ModularImage> learn(const engine::Context& context);
    /// The image at the checking prime, from a run without the trace. It may be computed while `learn` is.
    std::optional<ModularImage> checking_image() const;

    /// Makes the next batch begin with the audit: a replay at the checking prime, which must give these residues. That
    /// exposes an unlucky learning prime before many primes are spent on its trace. `check` outlives this.
    void audit_against(const DenseImage& check) { audit_ = &check; }

    /// Replays the trace at `count` primes in parallel, and returns the images that have the reconstruction's shape,
    /// except the audit's. Unless images are saved, they lack the polynomials that are already reconstructed.
    std::vector<DenseImage> replay(std::size_t count, const Reconstruction& reconstruction);

    const engine::Trace& trace() const { return trace_; }
    /// From now on replays another function with the same images, by the trace that was learned for it.
    void continue_with(ModularFunction<ModularImage> function, engine::Trace trace);

    /// False once the audit has failed, or too many replays have not fitted the trace or the shape.
    bool trusts_trace() const;

private:
    ModularFunction<ModularImage> function_;
    const engine::Context& context_;
    Attempt attempt_;
    PrimeSource& primes_;
    /// May be null.
    InputImages* input_;
    engine::Trace trace_;
    /// Null unless the audit is due.
    const DenseImage* audit_ = nullptr;
    bool has_failed_audit_ = false;
    /// The learning prime counts as one that fits.
    std::size_t fits_ = 1;
    std::size_t misfits_ = 0;
};

}  // namespace staircase::modular
