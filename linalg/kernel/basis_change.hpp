// The kernel for a `BasisChange`, written once. double_arithmetic.hpp describes `Simd`.
#pragma once

#include <cstddef>

#include "linalg/kernel/double_arithmetic.hpp"

// NOLINTBEGIN(*-avoid-c-arrays)
namespace staircase::linalg {

template <class Simd>
class BasisChangeKernel : DoubleArithmetic<Simd> {
    using Arithmetic = DoubleArithmetic<Simd>;
    using Arithmetic::broadcast;
    using Arithmetic::load;
    using Arithmetic::store;
    using Vector = typename Simd::Vector;
    static constexpr std::size_t width = Simd::width;

    /// Writes the vectors (y, t, s) of a `BasisChange` for two vectors of columns.
    static void fill_scratch(const BasisChange& change, const double* source) {
        Vector t[2]{};
        Vector s[2]{};
        double* scratch = change.scratch;
        for (std::size_t i = 0; i < change.sources; ++i, source += change.source_stride) {
            const Arithmetic modulo(change.primes[i]);
            __builtin_prefetch(source + 2 * width);
            __builtin_prefetch(source + 3 * width);
#pragma GCC unroll 2
            for (std::size_t v = 0; v < 2; ++v, scratch += width) {
                const Vector y = modulo.reduce(modulo.multiply(load(source + v * width), broadcast(change.scales[i])));
                store(scratch, y);
                t[v] = Simd::fma(y, modulo.reciprocal, t[v]);
                s[v] = Simd::fma(y, broadcast(change.fractions[i]), s[v]);
            }
        }
        for (std::size_t v = 0; v < 2; ++v) {
            t[v] = Arithmetic::rounded_product(t[v], broadcast(1));
            store(scratch + v * width, t[v]);
            s[v] = Simd::fma(t[v], broadcast(change.fractions[change.sources]), s[v]);
            store(scratch + (2 + v) * width, Arithmetic::rounded_product(s[v], broadcast(1)));
        }
    }

    /// Computes `rows` rows of the result from number `first` on, for the columns in the scratch space.
    template <std::size_t rows>
    [[gnu::always_inline]] static void weigh_scratch(const BasisChange& change, std::size_t first, double* result) {
        using Sum = typename Arithmetic::ExactSum;
        const std::size_t terms = change.sources + 2;
        const double* const weights = change.weights + first * terms;
        Sum sums[2 * rows];
        for (std::size_t i = 0; i < terms;) {
            const std::size_t end = i + Sum::most_reduced_terms < terms ? i + Sum::most_reduced_terms : terms;
            for (; i < end; ++i) {
#pragma GCC unroll 8
                for (std::size_t n = 0; n < 2 * rows; ++n) {
                    sums[n].add_product(load(change.scratch + (2 * i + n % 2) * width),
                                        broadcast(weights[n / 2 * terms + i]));
                }
            }
#pragma GCC unroll 8
            for (std::size_t n = 0; n < 2 * rows; ++n) Arithmetic(change.primes[first + n / 2]).fold(sums[n]);
        }
#pragma GCC unroll 8
        for (std::size_t n = 0; n < 2 * rows; ++n)
            store(result + (first + n / 2) * change.result_stride + n % 2 * width, sums[n].low);
    }

public:
    static void change_basis(const BasisChange& shared_change) {
        // A local copy cannot alias the result, so it stays in registers across the stores.
        const BasisChange change = shared_change;
        // Each row takes four registers, of which AVX-512 has 32 and the others 16.
        constexpr std::size_t most_rows = width == 8 ? 4 : 2;
        for (std::size_t column = 0; column < change.columns; column += 2 * width) {
            fill_scratch(change, change.source + column);
            double* const result = change.result + column;
            std::size_t row = 0;
            for (; row + most_rows <= change.results; row += most_rows) weigh_scratch<most_rows>(change, row, result);
            for (; row + 2 <= change.results; row += 2) weigh_scratch<2>(change, row, result);
            for (; row < change.results; ++row) weigh_scratch<1>(change, row, result);
        }
    }
};

}  // namespace staircase::linalg
// NOLINTEND(*-avoid-c-arrays)
