// The transform kernel on AVX2.
#include <immintrin.h>

#include "linalg/kernel/transform.hpp"

namespace staircase::linalg {

namespace {

struct Avx2Doubles {
    using Vector [[gnu::vector_size(32)]] = double;
    static constexpr std::size_t width = 4;

    static Vector fma(Vector a, Vector b, Vector c) { return _mm256_fmadd_pd(a, b, c); }
    template <std::size_t count>
    static Vector repeat(const double* values) {
        const __m128d pair = _mm_loadu_pd(values);
        return _mm256_set_m128d(pair, pair);
    }
    static void zip(Vector& a, Vector& b) {
        const Vector even = _mm256_unpacklo_pd(a, b);
        const Vector odd = _mm256_unpackhi_pd(a, b);
        a = _mm256_permute2f128_pd(even, odd, 0x20);
        b = _mm256_permute2f128_pd(even, odd, 0x31);
    }
    static void unzip(Vector& a, Vector& b) {
        const Vector even = _mm256_permute2f128_pd(a, b, 0x20);
        const Vector odd = _mm256_permute2f128_pd(a, b, 0x31);
        a = _mm256_unpacklo_pd(even, odd);
        b = _mm256_unpackhi_pd(even, odd);
    }
};

}  // namespace

const TransformKernel& avx2_transform_kernel() {
    return GenericTransform<Avx2Doubles>::kernel;
}

}  // namespace staircase::linalg
