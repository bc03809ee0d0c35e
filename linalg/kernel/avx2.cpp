// The kernels for primes below 2^31 on AVX2.

#include <immintrin.h>

#include "linalg/kernel/x86.hpp"

namespace staircase::linalg {

namespace {

/// The `Isa` of x86.hpp.
struct Avx2 {
    using Register = __m256i;
    using Int16s [[gnu::vector_size(32)]] = std::int16_t;
    using TwiceInt32s [[gnu::vector_size(64)]] = std::int32_t;
    using Int32s [[gnu::vector_size(32)]] = std::int32_t;
    using Uint32s [[gnu::vector_size(32)]] = std::uint32_t;
    using Int64s [[gnu::vector_size(32)]] = std::int64_t;
    using Uint64s [[gnu::vector_size(32)]] = std::uint64_t;
    using Floats [[gnu::vector_size(32)]] = float;
    using Doubles [[gnu::vector_size(32)]] = double;

    /// Of 16 registers, 10 hold sums, 2 multipliers, and the rest a coefficient and products.
    static constexpr std::size_t strip_vectors = 2;
    static constexpr std::size_t tile_sums = 10;

    static Register multiply_32(Register a, Register b) { return _mm256_mul_epi32(a, b); }
    static Register multiply_16(Register a, Register b) { return _mm256_madd_epi16(a, b); }
    static Register multiply_high_16(Register a, Register b) { return _mm256_mulhi_epi16(a, b); }
    static bool any(Register values) { return _mm256_testz_si256(values, values) == 0; }

    /// AVX2 has no such conversion. Each half is put into the mantissa of a power of two, which makes the doubles
    /// 2^84 + 2^63 + high * 2^32 and 2^52 + low. The 2^63 comes from flipping the sign bit of the high half.
    static Doubles to_double(Int64s values) {
        const Uint64s high = (reinterpret_cast<Uint64s>(values) >> 32) ^ 0x4530000080000000;
        const Register low =
            _mm256_blend_epi32(reinterpret_cast<Register>(values), _mm256_set1_epi32(0x43300000), 0xaa);
        return (reinterpret_cast<Doubles>(high) - (0x1p84 + 0x1p63 + 0x1p52)) + reinterpret_cast<Doubles>(low);
    }
    static Register first_lanes(std::size_t count) {
        return _mm256_cmpgt_epi32(_mm256_set1_epi32(static_cast<int>(count)),
                                  _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
    }
    static Register load_part(const Residue* residues, std::size_t count) {
        return _mm256_maskload_epi32(residues, first_lanes(count));
    }
    static void store_part(Residue* residues, std::size_t count, Register values) {
        _mm256_maskstore_epi32(residues, first_lanes(count), values);
    }
    static Register widen(const Residue* residues) {
        return _mm256_cvtepi32_epi64(_mm_loadu_si128(reinterpret_cast<const __m128i*>(residues)));
    }
    static void narrow(Residue* residues, Register values) {
        _mm_storeu_si128(reinterpret_cast<__m128i*>(residues), low_halves(values));
    }
    static __m128i low_halves(Register values) {
        return _mm256_castsi256_si128(_mm256_permutevar8x32_epi32(values, _mm256_setr_epi32(0, 2, 4, 6, 0, 0, 0, 0)));
    }
};

}  // namespace

const Kernel& avx2_kernel(std::uint32_t prime) {
    return x86_kernel<Avx2>(prime);
}

}  // namespace staircase::linalg
