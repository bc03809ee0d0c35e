#pragma once

// Which method does the arithmetic on polynomials in one variable. Only speed depends on anything here.
//
//   - What takes linear time is done by schoolbook loops in the field's own arithmetic.
//   - Products modulo a short polynomial over a PrimeField are done by dense matrices (dense_modulus.hpp).
//   - Long polynomials are multiplied, divided and put through Euclid's algorithm on our own transforms
//     (long_ring.hpp, transform_modulus.hpp), if the processor has vectors for them.
//   - The rest goes to NTL (ntl_ring.hpp), which itself chooses between schoolbook, Karatsuba and Fourier methods.

#include <cstddef>
#include <type_traits>

#include "engine/univariate/fourier_field.hpp"

namespace staircase::engine {

// The numbers of coefficients up to which dense matrices beat transforms: with vector instructions, as an estimate,
// and without them, as measured.
constexpr std::size_t longest_for_vector_kernel = 320;
constexpr std::size_t longest_for_portable_kernel = 192;

/// From this many coefficients on, a multiple of a polynomial is added by the vector kernel.
constexpr std::size_t shortest_for_kernel = 8;

/// Up to this many coefficients in a factor or a quotient, LongRing takes no transform.
template <class Field>
constexpr std::size_t longest_schoolbook_factor = std::is_same_v<Field, linalg::WideField> ? 3 : 12;
/// Up to this drop in degree, the half-gcd takes the steps of Euclid's algorithm one by one.
template <class Field>
constexpr std::size_t longest_plain_drop = std::is_same_v<Field, linalg::WideField> ? 6 : 32;
/// Shorter transforms are not worth a task each, and shorter gcds no report of their progress.
constexpr std::size_t shortest_transform_for_threads = 2048;
constexpr std::size_t shortest_for_progress = 4096;

/// Up to about this order, Euclid's algorithm on the vector kernel finds that of a recurrence faster than NTL.
constexpr std::size_t longest_plain_recurrence = 16384;

template <class Field>
bool has_vector_transforms(const Field& field) {
    using enum linalg::InstructionSet;
    return field.instructions() == avx512 || field.instructions() == avx2;
}

/// Whether LongRing beats NTL on polynomials of so many coefficients.
template <class Field>
bool suits_long_ring(const Field& field, std::size_t length) {
    return length >= 512 && has_vector_transforms(field);
}

/// The same for TransformModulus, which sets itself up only once.
template <class Field>
bool suits_transform_modulus(const Field& field, std::size_t length) {
    return length > longest_for_vector_kernel && has_vector_transforms(field);
}

/// The field for LongRing, which has no use for the tables of a FourierField.
template <class Field>
using PlainField = std::conditional_t<std::is_same_v<Field, FourierField>, linalg::WordField, Field>;

/// With fewer coefficients than this, an operation takes less time than waking a second thread.
constexpr std::size_t shortest_for_threads = 32;

/// Whether NTL holds an element of the field in a machine word (zz_p), and not in a long integer (ZZ_p).
template <class Field>
constexpr bool fits_ntl_word = std::is_same_v<Field, linalg::PrimeField> || std::is_same_v<Field, FourierField>;

/// Whether dense matrices are used for the field at all. Its kernel must multiply several elements at once.
template <class Field>
constexpr bool has_dense_method = std::is_same_v<Field, linalg::PrimeField>;

/// Whether they are used for polynomials of up to so many coefficients.
inline bool suits_dense_method(const linalg::PrimeField& field, std::size_t length) {
    const bool is_portable = &field.kernel() == &linalg::portable_kernel();
    return length <= (is_portable ? longest_for_portable_kernel : longest_for_vector_kernel);
}

/// The grain of a parallel loop, each of whose items is an operation on polynomials of so many coefficients.
inline std::size_t operations_per_task(std::size_t length) {
    return length < shortest_for_threads ? shortest_for_threads : 1;
}

}  // namespace staircase::engine
