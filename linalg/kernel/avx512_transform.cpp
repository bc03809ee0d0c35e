// The transform kernel on AVX-512.
#include <immintrin.h>

#include "linalg/kernel/transform.hpp"

namespace staircase::linalg {

namespace {

struct Avx512Doubles {
    using Vector [[gnu::vector_size(64)]] = double;
    static constexpr std::size_t width = 8;

    static Vector fma(Vector a, Vector b, Vector c) { return _mm512_fmadd_pd(a, b, c); }
    template <std::size_t count>
    static Vector repeat(const double* values) {
        if constexpr (count == 2) return _mm512_maskz_broadcast_f64x2(0xff, _mm_loadu_pd(values));
        return _mm512_maskz_broadcast_f64x4(0xff, _mm256_loadu_pd(values));
    }
    /// Lanes 0 to 7 are those of a, and 8 to 15 those of b.
    static void pick(Vector& a, Vector& b, __m512i for_a, __m512i for_b) {
        const Vector first = _mm512_permutex2var_pd(a, for_a, b);
        b = _mm512_permutex2var_pd(a, for_b, b);
        a = first;
    }
    static void zip(Vector& a, Vector& b) {
        pick(a, b, __m512i{0, 8, 1, 9, 2, 10, 3, 11}, __m512i{4, 12, 5, 13, 6, 14, 7, 15});
    }
    static void unzip(Vector& a, Vector& b) {
        pick(a, b, __m512i{0, 2, 4, 6, 8, 10, 12, 14}, __m512i{1, 3, 5, 7, 9, 11, 13, 15});
    }
};

}  // namespace

const TransformKernel& avx512_transform_kernel() {
    return GenericTransform<Avx512Doubles>::kernel;
}

}  // namespace staircase::linalg
