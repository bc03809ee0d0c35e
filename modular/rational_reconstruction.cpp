#include "modular/rational_reconstruction.hpp"

#include <NTL/ZZ.h>
#include <NTL/ZZ_limbs.h>

#include <algorithm>

namespace staircase::modular {

namespace {

using engine::Integer;

static_assert(NTL_ZZ_NBITS == GMP_NUMB_BITS, "NTL must be built on GMP");

/// `value` is not negative.
NTL::ZZ to_ntl(const Integer& value) {
    NTL::ZZ result;
    NTL::ZZ_limbs_set(result, mpz_limbs_read(value.get_mpz_t()), static_cast<long>(mpz_size(value.get_mpz_t())));
    return result;
}

Integer from_ntl(const NTL::ZZ& value) {
    Integer result;
    const long limbs = value.size();
    if (limbs == 0) return result;
    std::copy_n(NTL::ZZ_limbs_get(value), limbs, mpz_limbs_write(result.get_mpz_t(), limbs));
    mpz_limbs_finish(result.get_mpz_t(), NTL::sign(value) * limbs);
    return result;
}

}  // namespace

std::optional<engine::Rational> reconstruct_fraction(const Integer& residue, const Integer& modulus,
                                                     std::size_t denominator_bits) {
    if (denominator_bits + margin_bits + 2 >= bit_length(modulus)) return std::nullopt;
    const std::size_t numerator_bits = bit_length(modulus) - denominator_bits - margin_bits - 2;
    NTL::ZZ numerator;
    NTL::ZZ denominator;
    if (NTL::ReconstructRational(numerator, denominator, to_ntl(residue < 0 ? residue + modulus : residue),
                                 to_ntl(modulus), NTL::power2_ZZ(static_cast<long>(numerator_bits)),
                                 NTL::power2_ZZ(static_cast<long>(denominator_bits))) == 0) {
        return std::nullopt;
    }
    engine::Rational fraction(from_ntl(numerator), from_ntl(denominator));
    // A common factor divides the modulus, and cancelling it would break the congruence.
    if (gcd(fraction.get_num(), fraction.get_den()) != 1) return std::nullopt;
    return fraction;
}

}  // namespace staircase::modular
