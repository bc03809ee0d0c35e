// Arithmetic modulo a polynomial by dense matrices, transforms or NTL, as choice.hpp says. An operation on many
// polynomials prepares what they share once, and then gives them to several threads.

#include "engine/univariate/residue_ring.hpp"

#include <algorithm>

#include "base/parallel.hpp"
#include "engine/univariate/choice.hpp"
#include "engine/univariate/dense_modulus.hpp"
#include "engine/univariate/euclid.hpp"
#include "engine/univariate/long_ring.hpp"
#include "engine/univariate/ntl_ring.hpp"
#include "engine/univariate/transform_modulus.hpp"

namespace staircase::engine {

namespace {

/// The greatest number of coefficients.
template <class Coefficient>
std::size_t greatest_length(const std::vector<std::vector<Coefficient>>& polynomials) {
    std::size_t length = 0;
    for (const std::vector<Coefficient>& polynomial : polynomials) length = std::max(length, polynomial.size());
    return length;
}

/// Applies an operation on NTL's polynomials, modulo one of so many coefficients, to each polynomial in parallel. The
/// caller holds no NtlGuard.
template <class Field, class Operation>
std::vector<Univariate<Field>> map_with_ntl(const Field& field, const std::vector<Univariate<Field>>& polynomials,
                                            std::size_t length, const Operation& operation) {
    std::vector<Univariate<Field>> results(polynomials.size());
    base::parallel_ranges(results.size(), operations_per_task(length), [&](std::size_t begin, std::size_t end) {
        const NtlRing ntl(field);
        for (std::size_t i = begin; i < end; ++i) {
            base::throw_if_stopped();
            results[i] = ntl.coefficients(operation(ntl.polynomial(polynomials[i])));
        }
    });
    return results;
}

}  // namespace

template <class Field>
std::vector<Univariate<Field>> multiply_modulo(const Field& field, const std::vector<Univariate<Field>>& polynomials,
                                               const Univariate<Field>& factor, const Univariate<Field>& modulus) {
    if constexpr (has_dense_method<Field>) {
        if (suits_dense_method(field, std::max(modulus.size(), greatest_length(polynomials)))) {
            return DenseModulus(field, modulus).multiply(polynomials, factor);
        }
    }
    if (suits_transform_modulus(field, modulus.size())) {
        const TransformModulus<PlainField<Field>> ring(field, modulus);
        const auto multiplier = ring.multiplier(factor);
        std::vector<Univariate<Field>> results(polynomials.size());
        base::parallel_each(results.size(), 1, [&](std::size_t i) {
            const Univariate<Field>& f = polynomials[i];
            results[i] = ring.multiply(f.size() < modulus.size() ? f : remainder(field, f, modulus), multiplier);
        });
        return results;
    }
    typename NtlRing<Field>::Modulus prepared;
    typename NtlRing<Field>::Multiplier multiplier;
    {
        const NtlRing ntl(field);
        NTL::build(prepared, ntl.polynomial(modulus));
        NTL::build(multiplier, ntl.polynomial(factor), prepared);
    }
    return map_with_ntl(field, polynomials, modulus.size(),
                        [&](const auto& f) { return NTL::MulMod(f % prepared, multiplier, prepared); });
}

template <class Field>
Univariate<Field> power_modulo(const Field& field, const Univariate<Field>& element, long exponent,
                               const Univariate<Field>& modulus) {
    const NtlRing ntl(field);
    const typename NtlRing<Field>::Modulus prepared(ntl.polynomial(modulus));
    return ntl.coefficients(NTL::PowerMod(ntl.polynomial(element), exponent, prepared));
}

template <class Field>
Univariate<Field> frobenius(const Field& field, const Univariate<Field>& modulus, const ShareDone& done) {
    if (suits_long_ring(field, modulus.size())) {
        return LongRing<PlainField<Field>>(field, 2 * modulus.size() - 2)
            .power_of_variable(field.characteristic(), modulus, done);
    }
    const NtlRing ntl(field);
    const typename NtlRing<Field>::Modulus prepared(ntl.polynomial(modulus));
    return ntl.coefficients(NTL::PowerXMod(to_ntl(field.characteristic()), prepared));
}

/// By the method of Brent and Kung: with the first √n powers of the argument at hand, a polynomial of n coefficients
/// takes √n more products.
template <class Field>
std::vector<Univariate<Field>> compose_modulo(const Field& field, const std::vector<Univariate<Field>>& polynomials,
                                              const Univariate<Field>& argument, const Univariate<Field>& modulus) {
    typename NtlRing<Field>::Modulus prepared;
    typename NtlRing<Field>::Argument powers;
    {
        const NtlRing ntl(field);
        NTL::build(prepared, ntl.polynomial(modulus));
        const long count = NTL::SqrRoot(static_cast<long>(greatest_length(polynomials))) + 1;
        NTL::build(powers, ntl.polynomial(argument), prepared, count);
    }
    return map_with_ntl(field, polynomials, modulus.size(), [&](const auto& f) {
        typename NtlRing<Field>::Polynomial value;
        NTL::CompMod(value, f, powers, prepared);
        return value;
    });
}

template <class Field>
Univariate<Field> minimal_polynomial_modulo(const Field& field, const Univariate<Field>& element,
                                            const Univariate<Field>& modulus) {
    const NtlRing ntl(field);
    const typename NtlRing<Field>::Modulus prepared(ntl.polynomial(modulus));
    return ntl.coefficients(NTL::MinPolyMod(ntl.polynomial(element), prepared));
}

STAIRCASE_FOR_EACH_UNIVARIATE_FIELD(multiply_modulo);
STAIRCASE_FOR_EACH_UNIVARIATE_FIELD(power_modulo);
STAIRCASE_FOR_EACH_UNIVARIATE_FIELD(frobenius);
STAIRCASE_FOR_EACH_UNIVARIATE_FIELD(compose_modulo);
STAIRCASE_FOR_EACH_UNIVARIATE_FIELD(minimal_polynomial_modulo);

}  // namespace staircase::engine
