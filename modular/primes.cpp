#include "modular/primes.hpp"

#include "engine/errors.hpp"
#include "engine/poly/rational_field.hpp"

namespace staircase::modular {

PrimeSource::PrimeSource(std::uint64_t seed, const std::vector<std::uint32_t>& first)
    : random_(seed), queued_(first.rbegin(), first.rend()), used_(first.begin(), first.end()) {}

std::uint32_t PrimeSource::next() {
    if (!queued_.empty()) {
        const std::uint32_t prime = queued_.back();
        queued_.pop_back();
        return prime;
    }
    constexpr std::uint32_t lowest = std::uint32_t{1} << 29;
    constexpr std::size_t most_primes = 20'000'000;
    if (used_.size() > most_primes) throw engine::SizeLimitReached("the result needs more than 20 million primes");
    while (true) {
        const auto candidate = static_cast<std::uint32_t>(lowest + random_.below(lowest)) | 1;
        // GMP's test is Baillie-PSW, which has no pseudoprime below 2^64.
        const engine::Integer number = candidate;
        if (mpz_probab_prime_p(number.get_mpz_t(), 24) != 0 && used_.insert(candidate).second) return candidate;
    }
}

}  // namespace staircase::modular
