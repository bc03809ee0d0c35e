// Arrays of long integers in a residue number system: each is held as its residues modulo many primes, so that sums and
// products take one vector instruction for several numbers, and polynomials can be transformed prime by prime.
//
// The one step that mixes the primes is reduction modulo a long number. It is a matrix product, by the explicit Chinese
// remainder theorem (Bernstein and Sorenson, "Modular exponentiation via the explicit Chinese remainder theorem",
// 2007).
#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <vector>

#include "base/buffer.hpp"
#include "linalg/kernel/transform_kernel.hpp"
#include "linalg/word_field.hpp"

namespace staircase::linalg {

/// Integers as the columns of a matrix, with a row for each of the first primes of a system. It starts uninitialised.
class ResidueRows {
public:
    ResidueRows() = default;
    /// The columns are a multiple of `shortest_transform`.
    ResidueRows(std::size_t primes, std::size_t columns);
    ResidueRows(ResidueRows&&) = default;
    ResidueRows& operator=(ResidueRows&&) = default;

    bool empty() const { return values_.empty(); }
    std::size_t columns() const { return columns_; }
    /// Rows of a power of two in length would all fall into the same sets of the cache.
    std::size_t stride() const { return columns_ + 8; }
    double* row(std::size_t prime) { return first_ + prime * stride(); }
    const double* row(std::size_t prime) const { return first_ + prime * stride(); }

private:
    std::size_t columns_ = 0;
    base::Buffer<double> values_;
    /// The first of the values that starts a cache line.
    double* first_ = nullptr;
};

/// The primes, in a list that grows on demand. Const members may run concurrently.
class ResidueSystem {
public:
    static constexpr std::size_t longest_transform = std::size_t{1} << 22;

    /// For transforms of up to this length, which is a power of two.
    ResidueSystem(InstructionSet instructions, std::size_t length);

    /// How many primes determine the integers below 2^bits in absolute value.
    static std::size_t count_for(std::size_t bits);
    void grow_to(std::size_t count);

    const TransformKernel& kernel() const { return kernel_; }
    const TransformPrime& prime(std::size_t k) const { return primes_[k]; }
    const WordField& field(std::size_t k) const { return fields_[k]; }
    double residue(const mpz_class& value, std::size_t k) const { return static_cast<double>(field(k).reduce(value)); }

private:
    const TransformKernel& kernel_;
    std::size_t length_;
    std::vector<TransformPrime> primes_;
    std::vector<WordField> fields_;
    std::vector<base::Buffer<double>> roots_;
};

/// The first so many primes of a system, whose product is M. An integer of less than M / 4 is the sum of y_i M / p_i,
/// less t M, where y_i is the integer divided by M / p_i modulo p_i, and t is nearest to the sum of y_i / p_i.
class ResidueBasis {
public:
    /// The system has grown so far, and outlives this.
    ResidueBasis(const ResidueSystem& system, std::size_t count);

    std::size_t size() const { return cofactors_.size(); }
    /// The integer in a column.
    mpz_class integer(const ResidueRows& rows, std::size_t column) const;

private:
    friend class ResidueReduction;

    const ResidueSystem& system_;
    mpz_class product_ = 1;
    /// M / p_i, and its inverse modulo p_i.
    std::vector<mpz_class> cofactors_;
    std::vector<WordResidue> inverses_;
};

/// Replaces integers that a basis determines by short ones that are congruent to them modulo a long number. Zero stays
/// zero.
class ResidueReduction {
public:
    /// The results are wanted modulo so many primes, to which the system has grown. They are congruent to the sources
    /// divided by `scale`, which must divide those.
    ResidueReduction(const ResidueBasis& sources, const mpz_class& modulus, std::size_t results, std::size_t scale = 1);

    /// With so many sources, a result exceeds the modulus by at most so many bits.
    static std::size_t excess_bits(std::size_t sources);

    /// The two have as many columns, and may be the same.
    void apply(const ResidueRows& source, ResidueRows& result) const;

private:
    const ResidueSystem& system_;
    std::size_t results_;
    /// As `BasisChange` describes them.
    std::vector<double> scales_;
    std::vector<double> fractions_;
    std::vector<double> weights_;
};

/// The representative in (-modulus / 2, modulus / 2].
mpz_class centred_remainder(const mpz_class& value, const mpz_class& modulus);

}  // namespace staircase::linalg
