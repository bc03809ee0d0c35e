// The kernels for primes below 2^31 on AVX-512.

#include <immintrin.h>

#include "linalg/kernel/x86.hpp"

namespace staircase::linalg {

namespace {

/// The `Isa` of x86.hpp. Where an intrinsic has the mask `all`, it compiles to the plain instruction; the plain
/// intrinsic would draw a warning from GCC 12's headers.
struct Avx512 {
    using Register = __m512i;
    using Int16s [[gnu::vector_size(64)]] = std::int16_t;
    using TwiceInt32s [[gnu::vector_size(128)]] = std::int32_t;
    using Int32s [[gnu::vector_size(64)]] = std::int32_t;
    using Uint32s [[gnu::vector_size(64)]] = std::uint32_t;
    using Int64s [[gnu::vector_size(64)]] = std::int64_t;
    using Uint64s [[gnu::vector_size(64)]] = std::uint64_t;
    using Floats [[gnu::vector_size(64)]] = float;
    using Doubles [[gnu::vector_size(64)]] = double;

    /// Of 32 registers, 24 hold sums, 4 multipliers, and the rest a coefficient and a product.
    static constexpr std::size_t strip_vectors = 4;
    static constexpr std::size_t tile_sums = 24;
    static constexpr __mmask8 all = 0xff;

    static Register multiply_32(Register a, Register b) { return _mm512_maskz_mul_epi32(all, a, b); }
    static Register multiply_16(Register a, Register b) { return _mm512_madd_epi16(a, b); }
    static Register multiply_high_16(Register a, Register b) { return _mm512_mulhi_epi16(a, b); }
    static bool any(Register values) { return _mm512_test_epi64_mask(values, values) != 0; }
    static Doubles to_double(Int64s values) { return __builtin_convertvector(values, Doubles); }
    /// The first `count` residues, which are fewer than a register holds. The memory after them is not touched.
    static Register load_part(const Residue* residues, std::size_t count) {
        return _mm512_maskz_loadu_epi32(static_cast<__mmask16>((1U << count) - 1), residues);
    }
    static void store_part(Residue* residues, std::size_t count, Register values) {
        _mm512_mask_storeu_epi32(residues, static_cast<__mmask16>((1U << count) - 1), values);
    }
    static Register widen(const Residue* residues) {
        return _mm512_maskz_cvtepi32_epi64(all, _mm256_loadu_si256(reinterpret_cast<const __m256i*>(residues)));
    }
    static void narrow(Residue* residues, Register values) {
        _mm256_storeu_si256(reinterpret_cast<__m256i*>(residues), _mm512_maskz_cvtepi64_epi32(all, values));
    }
};

}  // namespace

const Kernel& avx512_kernel(std::uint32_t prime) {
    return x86_kernel<Avx512>(prime);
}

}  // namespace staircase::linalg
