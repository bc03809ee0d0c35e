// Finds one root of unity, and multiplies the table out from its powers.
#include "linalg/transform_roots.hpp"

#include <bit>
#include <cstdint>
#include <vector>

#include "linalg/fields.hpp"

namespace staircase::linalg {

namespace {

/// A root whose order is the length, which is a power of two. Raising a non-residue to the cofactor leaves that order.
WordResidue root_of_unity(const WordField& field, std::uint64_t length) {
    for (WordResidue candidate = 3;; ++candidate) {
        const WordResidue root = power(field, candidate, (field.modulus().prime - 1) / length);
        if (power(field, root, length / 2) == -1) return root;
    }
}

/// Fills a table that TransformPrime describes, from a root whose order is twice its size. Entry k is the product of
/// one root for each bit of k.
void fill_roots(const TransformKernel& kernel, const TransformPrime& prime, const WordField& field, WordResidue root,
                std::span<double> table) {
    std::vector<WordResidue> of_bit(static_cast<std::size_t>(std::countr_zero(table.size())));
    for (std::size_t bit = of_bit.size(); bit-- > 0; root = field.multiply(root, root)) of_bit[bit] = root;
    table[0] = 1;
    for (std::size_t bit = 0, size = 1; size < table.size(); ++bit, size *= 2) {
        const double* const lower = table.data();
        const auto factor = static_cast<double>(of_bit[bit]);
        if (size >= shortest_transform) {
            kernel.combine(prime, &table[size], &lower, &factor, 1, size);
            continue;
        }
        for (std::size_t k = 0; k < size; ++k)
            table[size + k] = static_cast<double>(field.multiply(static_cast<WordResidue>(table[k]), of_bit[bit]));
    }
}

}  // namespace

TransformPrime with_roots(const TransformKernel& kernel, const WordField& field, std::span<double> table) {
    const std::size_t half = table.size() / 2;
    const auto modulus = static_cast<double>(field.modulus().prime);
    const TransformPrime prime{modulus, 1 / modulus, table.data(), &table[half]};
    const WordResidue root = root_of_unity(field, table.size());
    fill_roots(kernel, prime, field, root, table.first(half));
    fill_roots(kernel, prime, field, field.inverse(root), table.last(half));
    return prime;
}

}  // namespace staircase::linalg
