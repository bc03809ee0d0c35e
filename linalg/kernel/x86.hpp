#pragma once

// Arithmetic modulo a prime below 2^31 on x86 vectors, as `Simd` types for generic.hpp. Accumulators have 64, 32 or 16
// bits: the smaller the prime, the shorter they can be, and the more lanes a register has.
//
// `Isa` supplies what differs between AVX2 and AVX-512: the vector types, the size of the register tile, and a few
// instructions that the compiler's vector extensions do not reach.

#include <cstddef>
#include <cstdint>

#include "linalg/kernel/generic.hpp"

namespace staircase::linalg {

/// Up to this prime, a 32-bit accumulator has room for at least five products beside a folded sum.
constexpr std::uint32_t largest_prime_for_32_bits = 32749;
/// Up to this prime, a 16-bit accumulator has room for at least thirty.
constexpr std::uint32_t largest_prime_for_16_bits = 61;

/// What all accumulator sizes share.
template <class Isa, class Integer, class Integers>
struct X86Lanes {
    using Accumulator = Integer;
    using Vector = Integers;
    static constexpr std::size_t width = sizeof(Vector) / sizeof(Accumulator);
    /// Slots are one to four cache lines.
    static constexpr std::size_t lane_step = 64 / sizeof(Accumulator);
    static constexpr std::size_t most_lanes = 4 * lane_step;
    static constexpr std::size_t strip_vectors = Isa::strip_vectors;
    static constexpr std::size_t tile_sums = Isa::tile_sums;

    /// Fills every 32 bits with the value. That serves for 64-bit lanes too, of which a product reads only the low
    /// half.
    static Vector broadcast(Residue value) { return reinterpret_cast<Vector>(typename Isa::Int32s{} + value); }
    static bool any(Vector values) { return Isa::any(reinterpret_cast<typename Isa::Register>(values)); }

    /// The centred residues of values that lie within p of the centred range.
    static Vector centre(Vector values, const Modulus& modulus) {
        const auto prime = static_cast<Accumulator>(modulus.prime);
        values = values > static_cast<Accumulator>(modulus.highest) ? values - prime : values;
        return values < static_cast<Accumulator>(modulus.lowest) ? values + prime : values;
    }
};

/// Lanes of 32 bits, like residues in memory, so that loads and stores convert nothing.
template <class Isa>
struct ResidueLanes : X86Lanes<Isa, std::int32_t, typename Isa::Int32s> {
    using Vector = typename Isa::Int32s;

    static Vector load(const Residue* residues) {
        Vector values;
        __builtin_memcpy(&values, residues, sizeof(values));
        return values;
    }
    static void store(Residue* residues, Vector values) { __builtin_memcpy(residues, &values, sizeof(values)); }
    static Vector load_part(const Residue* residues, std::size_t count) {
        return reinterpret_cast<Vector>(Isa::load_part(residues, count));
    }
    static void store_part(Residue* residues, std::size_t count, Vector values) {
        Isa::store_part(residues, count, reinterpret_cast<typename Isa::Register>(values));
    }
};

/// 32-bit residues, 64-bit accumulators.
template <class Isa>
struct Arithmetic64 : X86Lanes<Isa, std::int64_t, typename Isa::Int64s> {
    using Lanes = X86Lanes<Isa, std::int64_t, typename Isa::Int64s>;
    using Vector = typename Isa::Int64s;
    using Register = typename Isa::Register;

    static Vector factor(Vector residues) { return residues; }
    static Vector multiply(Vector a, Vector b) {
        return reinterpret_cast<Vector>(Isa::multiply_32(reinterpret_cast<Register>(a), reinterpret_cast<Register>(b)));
    }
    static Vector fold_with(Vector sums, Vector fold_factor) {
        const auto high = reinterpret_cast<Vector>(reinterpret_cast<typename Isa::Uint64s>(sums) >> 32);
        return multiply(high, fold_factor) + (sums & 0xffffffff);
    }

    /// The quotient of a sum, folded or not, is below 2^36, so a double rounds it nearly right. The remainder then fits
    /// 32 bits, and the low 32 bits of the quotient decide it. It is left in the low half of each lane.
    static Vector remainder(Vector sums, const Modulus& modulus) {
        // Adding 1.5 * 2^52 leaves the nearest integer in the low bits of the mantissa.
        constexpr double rounder = 6755399441055744.0;
        const auto quotient = reinterpret_cast<Vector>(Isa::to_double(sums) * modulus.reciprocal + rounder);
        const Vector multiple = multiply(quotient, Lanes::broadcast(modulus.prime));
        using Bits = typename Isa::Uint64s;
        return reinterpret_cast<Vector>(reinterpret_cast<Bits>(sums) - reinterpret_cast<Bits>(multiple));
    }
    static Vector reduce(Vector sums, const Modulus& modulus) {
        return Lanes::centre(multiply(remainder(sums, modulus), Lanes::broadcast(1)), modulus);
    }

    static Vector load(const Residue* residues) { return reinterpret_cast<Vector>(Isa::widen(residues)); }
    static void store(Residue* residues, Vector values) { Isa::narrow(residues, reinterpret_cast<Register>(values)); }
};

/// 32-bit residues and 64-bit sums for `RowKernel`. A vector of residues is loaded as it lies in memory, and its even
/// and odd lanes are summed in two registers. Widening each residue to 64 bits and narrowing it again, as
/// `Arithmetic64` does, would take twice the instructions, and in a thin product those are most of the work.
template <class Isa>
struct InterleavedArithmetic : ResidueLanes<Isa> {
    using Lanes = ResidueLanes<Isa>;
    using Entry = Residue;
    using Modulus = linalg::Modulus;
    using Vector = typename Isa::Int32s;
    using Halves = typename Isa::Int64s;
    using Bits = typename Isa::Uint64s;
    struct Sum {
        Halves even;
        Halves odd;
    };

    static constexpr std::size_t strip_vectors = Isa::strip_vectors / 2;

    static Sum factor(Vector residues) {
        return {reinterpret_cast<Halves>(residues), reinterpret_cast<Halves>(reinterpret_cast<Bits>(residues) >> 32)};
    }
    static void add_product(Sum& sum, Vector a, const Sum& b) {
        sum.even += Arithmetic64<Isa>::multiply(reinterpret_cast<Halves>(a), b.even);
        sum.odd += Arithmetic64<Isa>::multiply(reinterpret_cast<Halves>(a), b.odd);
    }
    static Sum sum_of(Vector residues) {
        Sum sum{};
        add_product(sum, Lanes::broadcast(1), factor(residues));
        return sum;
    }
    static Vector fold(const Sum& sum, const Modulus& modulus) {
        const auto even = reinterpret_cast<Bits>(Arithmetic64<Isa>::remainder(sum.even, modulus));
        const auto odd = reinterpret_cast<Bits>(Arithmetic64<Isa>::remainder(sum.odd, modulus));
        return reinterpret_cast<Vector>((even & 0xffffffff) | odd << 32);
    }
    /// Like `centre`, but in unsigned arithmetic: both corrections are computed in every lane, and the one that is not
    /// chosen could overflow a signed integer.
    static Vector reduce(Vector folded, const Modulus& modulus) {
        const auto prime = static_cast<std::uint32_t>(modulus.prime);
        auto bits = reinterpret_cast<typename Isa::Uint32s>(folded);
        bits = folded > modulus.highest ? bits - prime : bits;
        return reinterpret_cast<Vector>(folded < modulus.lowest ? bits + prime : bits);
    }
};

/// 15-bit residues, 32-bit accumulators.
template <class Isa>
struct Arithmetic32 : ResidueLanes<Isa> {
    using Lanes = ResidueLanes<Isa>;
    using Vector = typename Isa::Int32s;
    using Register = typename Isa::Register;
    using Floats = typename Isa::Floats;

    /// The instruction adds the products of both halves of a lane, so one operand's high half must be zero.
    static Vector factor(Vector residues) { return residues & 0xffff; }
    static Vector multiply(Vector a, Vector b) {
        return reinterpret_cast<Vector>(Isa::multiply_16(reinterpret_cast<Register>(a), reinterpret_cast<Register>(b)));
    }
    static Vector fold_with(Vector sums, Vector fold_factor) {
        const auto high = reinterpret_cast<Vector>(reinterpret_cast<typename Isa::Uint32s>(sums) >> 16);
        return multiply(high, fold_factor) + (sums & 0xffff);
    }

    /// The quotient of a folded sum is below 2^16, so a float gives it to within one.
    static Vector reduce(Vector sums, const Modulus& modulus) {
        const Floats quotient = __builtin_convertvector(sums, Floats) * static_cast<float>(modulus.reciprocal);
        return Lanes::centre(sums - __builtin_convertvector(quotient, Vector) * modulus.prime, modulus);
    }
};

/// 6-bit residues, 16-bit accumulators.
template <class Isa>
struct Arithmetic16 : X86Lanes<Isa, std::int16_t, typename Isa::Int16s> {
    using Lanes = X86Lanes<Isa, std::int16_t, typename Isa::Int16s>;
    using Vector = typename Isa::Int16s;
    using Register = typename Isa::Register;
    using Residues = typename Isa::TwiceInt32s;

    static Vector broadcast(Residue value) { return Vector{} + static_cast<std::int16_t>(value); }
    static Vector factor(Vector residues) { return residues; }
    static Vector multiply(Vector a, Vector b) { return a * b; }
    static Vector fold_with(Vector sums, Vector fold_factor) { return (sums >> 8) * fold_factor + (sums & 0xff); }

    /// A folded sum is below 2^13, so a 16-bit reciprocal gives its quotient to within an eighth.
    static Vector reduce(Vector sums, const Modulus& modulus) {
        const Vector reciprocal = broadcast(static_cast<Residue>(65535 * modulus.reciprocal));
        const Register quotient =
            Isa::multiply_high_16(reinterpret_cast<Register>(sums), reinterpret_cast<Register>(reciprocal));
        return Lanes::centre(sums - reinterpret_cast<Vector>(quotient) * broadcast(modulus.prime), modulus);
    }

    static Vector load(const Residue* residues) {
        Residues values;
        __builtin_memcpy(&values, residues, sizeof(values));
        return __builtin_convertvector(values, Vector);
    }
    static void store(Residue* residues, Vector sums) {
        const Residues values = __builtin_convertvector(sums, Residues);
        __builtin_memcpy(residues, &values, sizeof(values));
    }
};

/// The kernel with the shortest accumulators that suit the prime.
template <class Isa>
const Kernel& x86_kernel(std::uint32_t prime) {
    if (prime <= largest_prime_for_16_bits) return GenericKernel<PlainSums<Arithmetic16<Isa>>>::kernel;
    if (prime <= largest_prime_for_32_bits) return GenericKernel<PlainSums<Arithmetic32<Isa>>>::kernel;
    return GenericKernel<PlainSums<Arithmetic64<Isa>>, InterleavedArithmetic<Isa>>::kernel;
}

}  // namespace staircase::linalg
