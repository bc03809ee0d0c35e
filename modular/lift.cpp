#include "modular/lift.hpp"

#include <algorithm>
#include <atomic>
#include <optional>
#include <stdexcept>

#include "engine/errors.hpp"
#include "engine/poly/reduction.hpp"
#include "linalg/parallel.hpp"
#include "modular/primes.hpp"
#include "modular/reconstruction.hpp"

namespace staircase::modular {

namespace {

using engine::ModularPolynomials;
using engine::ModularRun;
using engine::RationalPolynomials;
using Image = std::optional<ModularPolynomials>;

/// An attempt fails only if a random prime is unlucky, so this many failures in a row mean a fault.
constexpr std::size_t most_attempts = 50;

/// A trace is given up when more primes than this have not fitted it, and they outnumber those that have.
constexpr std::size_t tolerated_misfits = 3;

/// Whether `image` is the polynomial modulo the prime.
bool has_image(const engine::RationalPolynomial& polynomial, const engine::PrimeField& field,
               const engine::ModularPolynomial& image) {
    std::size_t next = 0;
    for (std::size_t term = 0; term < polynomial.size(); ++term) {
        const Residue numerator = engine::image_modulo(field, polynomial.coefficient(term).get_num());
        if (numerator == 0) continue;
        if (next == image.size() || !polynomial.same_monomial_at(term, image, next)) return false;
        const Residue denominator = engine::image_modulo(field, polynomial.coefficient(term).get_den());
        if (numerator != field.multiply(image.coefficient(next++), denominator)) return false;
    }
    return next == image.size();
}

/// One try at a lift, from one learning prime.
///
/// The image that checks the result is computed first, beside the trace, and never enters the reconstruction. Replaying
/// the trace at its prime exposes an unlucky learning prime before any other prime is spent on it.
class Attempt {
public:
    Attempt(const ImageFunction& function, const engine::Context& context, PrimeSource& primes)
        : function_(function),
          context_(context),
          primes_(primes),
          learning_prime_(primes.next()),
          checking_prime_(primes.next()) {}

    /// Nothing if the learning or the checking prime is unlucky.
    std::optional<RationalPolynomials> run() {
        Image learned;
        engine::Context unobserved = context_;
        unobserved.observer = nullptr;
        linalg::parallel_each(2, 1, [&](std::size_t task) {
            if (task == 0) {
                learned = image_of(ModularRun::learning({learning_prime_, context_}, trace_));
            } else {
                check_ = timed(context_, "check", [&] { return image_of(ModularRun(checking_prime_, unobserved)); });
            }
        });
        if (!learned || !check_) return std::nullopt;

        Reconstruction reconstruction(learning_prime_, *learned);
        learned.reset();
        for (std::vector<std::uint32_t> batch{checking_prime_};; batch.clear()) {
            // Batches grow with the primes so far, so that about 3% of the replays come after the last one needed.
            const std::size_t threads = linalg::thread_count();
            const std::size_t size = threads * (1 + reconstruction.progress().primes / (16 * threads));
            while (batch.size() < size) batch.push_back(primes_.next());
            if (!replay(batch, reconstruction)) return std::nullopt;
            const bool finished = timed(context_, "reconstruction", [&] { return reconstruction.advance(); });
            if (context_.observer != nullptr) context_.observer->on_lift(reconstruction.progress());
            if (finished) break;
        }
        RationalPolynomials result = reconstruction.take_result();
        if (!timed(context_, "check", [&] { return passes_check(result, *check_); })) return std::nullopt;
        return result;
    }

private:
    Image image_of(ModularRun run) const {
        try {
            return function_(run);
        } catch (const engine::UnluckyPrime&) {
            return std::nullopt;
        }
    }

    /// Adds the images that fit, and returns whether the trace is still to be trusted.
    bool replay(const std::vector<std::uint32_t>& batch, Reconstruction& reconstruction) {
        std::vector<Image> images(batch.size());
        linalg::parallel_each(batch.size(), 1, [&](std::size_t i) {
            linalg::run_on_one_thread([&] {
                Image image = image_of(ModularRun::replaying({batch[i], context_}, trace_));
                if (image && reconstruction.fits(*image)) images[i] = std::move(image);
            });
        });
        for (std::size_t i = 0; i < batch.size(); ++i) {
            const Image image = std::move(images[i]);
            if (batch[i] == checking_prime_) {
                if (image != check_) return false;
            } else if (image) {
                reconstruction.add(batch[i], *image);
            } else {
                ++misfits_;
            }
        }
        return misfits_ <= std::max(tolerated_misfits, reconstruction.progress().primes);
    }

    bool passes_check(const RationalPolynomials& result, const ModularPolynomials& check) const {
        const engine::PrimeField field(checking_prime_, context_.instructions);
        std::atomic<bool> passes = true;
        linalg::parallel_each(result.size(), 1, [&](std::size_t i) {
            if (!has_image(result[i], field, check[i])) passes = false;
        });
        return passes;
    }

    const ImageFunction& function_;
    const engine::Context& context_;
    PrimeSource& primes_;
    std::uint32_t learning_prime_;
    std::uint32_t checking_prime_;
    engine::Trace trace_;
    Image check_;
    std::size_t misfits_ = 0;
};

}  // namespace

RationalPolynomials lift(const ImageFunction& image, const engine::Context& context,
                         const std::vector<std::uint32_t>& first_primes) {
    PrimeSource primes(context.seed, first_primes);
    for (std::size_t attempt = 0; attempt < most_attempts + first_primes.size(); ++attempt) {
        if (auto result = Attempt(image, context, primes).run()) return std::move(*result);
    }
    throw std::logic_error("the images modulo different primes never agree");
}

}  // namespace staircase::modular
