#pragma once

// The boundary of kernel.hpp, for primes above 2^64. A number is then cut into limbs that the processor multiplies
// exactly, and a slot holds the lowest limb of every lane, then the next, and so on. Its numbers are never negative,
// and all limbs but the top one are below 2^limb_bits. Only the product is compiled for an instruction set.

#include <cstddef>
#include <cstdint>

#include "linalg/kernel/kernel.hpp"

namespace staircase::linalg {

/// Enough words for the number in any slot.
constexpr std::size_t sum_words = 2 * WideResidue::size + 2;

struct LimbKernel : PanelFormat {
    std::size_t limb_bits;
    /// Those of a multiplier, which lies in [0, p).
    std::size_t residue_limbs;
    /// Those of a slot: room for 2^32 products.
    std::size_t sum_limbs;
    /// `prime` has as many words as an entry.
    void (*accumulate)(const std::uint64_t* prime, PanelView panel, const Product<WideResidue>& product);
};

/// For a prime of at most so many bits.
const LimbKernel& choose_wide_kernel(InstructionSet set, std::size_t bits);

/// The kernels of one instruction set, by the bits of the prime.
struct LimbKernels {
    LimbKernel wide_128;
    LimbKernel wide_256;
    LimbKernel wide_384;
    LimbKernel wide_576;
};

const LimbKernels& portable_limb_kernels();
const LimbKernels& avx2_limb_kernels();
const LimbKernels& ifma_limb_kernels();

}  // namespace staircase::linalg
