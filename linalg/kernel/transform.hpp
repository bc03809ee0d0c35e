// Fills in a `TransformKernel`. double_arithmetic.hpp describes `Simd`.
#pragma once

#include <cstddef>

#include "linalg/kernel/basis_change.hpp"
#include "linalg/kernel/butterflies.hpp"

namespace staircase::linalg {

template <class Simd>
class GenericTransform : DoubleArithmetic<Simd> {
    using Arithmetic = DoubleArithmetic<Simd>;
    using Arithmetic::broadcast;
    using Arithmetic::load;
    using Arithmetic::store;
    using Vector = typename Simd::Vector;
    static constexpr std::size_t width = Simd::width;

    template <bool is_inverse>
    static void transform(const TransformPrime& modulus, double* values, std::size_t length, std::size_t block) {
        if (Arithmetic::has_room(modulus))
            return Butterflies<Simd, true>::template transform<is_inverse>(modulus, values, length, block);
        Butterflies<Simd, false>::template transform<is_inverse>(modulus, values, length, block);
    }

    /// Stores the sum of term(i, place) over i, for each place. Four terms at a time keep a sum below 2^53.
    template <class Term>
    [[gnu::always_inline]] static void store_sums(const Arithmetic& modulo, double* result, std::size_t terms,
                                                  std::size_t count, const Term& term) {
        for (std::size_t place = 0; place < count; place += 2 * width) {
            Vector first{};
            Vector second{};
            for (std::size_t i = 0; i < terms; ++i) {
                first += term(i, place);
                second += term(i, place + width);
                if (i % 4 != 3 && i + 1 < terms) continue;
                first = modulo.reduce(first);
                second = modulo.reduce(second);
            }
            store(result + place, first);
            store(result + place + width, second);
        }
    }

    /// `sum_products` for a prime that has room, on four vectors at a time.
    static void sum_exactly(const Arithmetic modulo, double* result, const double* const* left,
                            const double* const* right, std::size_t terms, std::size_t count) {
        using Sum = typename Arithmetic::ExactSum;
        constexpr std::size_t vectors = 4;
        for (std::size_t place = 0; place < count; place += vectors * width) {
            Sum sums[vectors];  // NOLINT(*-avoid-c-arrays)
            for (std::size_t i = 0; i < terms; ++i) {
#pragma GCC unroll 4
                for (std::size_t v = 0; v < vectors; ++v)
                    sums[v].add_product(load(left[i] + place + v * width), load(right[i] + place + v * width));
                if ((i + 1) % Sum::most_terms != 0 && i + 1 < terms) continue;
#pragma GCC unroll 4
                for (Sum& sum : sums) modulo.fold(sum);
            }
#pragma GCC unroll 4
            for (std::size_t v = 0; v < vectors; ++v) store(result + place + v * width, sums[v].low);
        }
    }

    static void sum_products(const TransformPrime& prime, double* result, const double* const* left,
                             const double* const* right, std::size_t terms, std::size_t count) {
        const Arithmetic modulo(prime);
        if (terms > 1 && count % (4 * width) == 0 && Arithmetic::has_room(prime))
            return sum_exactly(modulo, result, left, right, terms, count);
        store_sums(modulo, result, terms, count, [&](std::size_t i, std::size_t place) {
            return modulo.multiply(load(left[i] + place), load(right[i] + place));
        });
    }

    static void combine(const TransformPrime& prime, double* result, const double* const* sources,
                        const double* factors, std::size_t terms, std::size_t count) {
        const Arithmetic modulo(prime);
        store_sums(modulo, result, terms, count, [&](std::size_t i, std::size_t place) {
            return modulo.multiply(load(sources[i] + place), broadcast(factors[i]));
        });
    }

public:
    static constexpr TransformKernel kernel{transform<false>, transform<true>, sum_products, combine,
                                            BasisChangeKernel<Simd>::change_basis};
};

}  // namespace staircase::linalg
