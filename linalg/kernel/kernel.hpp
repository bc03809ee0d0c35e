#pragma once

// The boundary between ordinary code and the code compiled for one instruction set. Only plain data crosses it: an
// inline function shared by both sides could be linked in its AVX-512 build and run on a processor without AVX-512.

#include <cstddef>
#include <cstdint>

#include "linalg/instruction_set.hpp"
#include "linalg/residue.hpp"

namespace staircase::linalg {

/// Multipliers that one pass over a group's columns uses: 16 KB of the widest panel, a third of the first-level cache.
constexpr std::uint32_t rows_per_pass = 64;

/// A prime with the constants of delayed reduction.
struct Modulus {
    std::int32_t prime;
    Residue lowest;
    Residue highest;
    /// 2^h modulo the prime, for accumulators of 2h bits.
    Residue fold_factor;
    /// How many products fit an accumulator beside a folded sum.
    std::uint32_t products_per_fold;
    double reciprocal;
};

/// The same for a prime above 2^31.
struct WordModulus {
    static constexpr std::uint32_t products_per_fold = rows_per_pass;
    std::uint64_t prime;
    double reciprocal;
};

/// Several matrix rows stored column by column. A slot holds one unreduced accumulator for each row, or lane.
struct PanelView {
    void* slots;
    std::uint32_t lanes;
};

/// A row of a coefficient block, and the slot that holds its multipliers as residues.
struct Factor {
    std::uint32_t offset;
    std::uint32_t slot;
};

/// For each c: slot targets[c] += the sum over the factors f of slot f.slot * coefficients[f.offset + positions[c]].
/// The targets differ from each other and from the factors' slots.
template <class Entry>
struct Product {
    const Entry* coefficients;
    const Factor* factors;
    std::uint32_t factor_count;
    const std::uint32_t* positions;
    const std::uint32_t* targets;
    std::uint32_t target_count;
};

/// sum += left * right on row-major residues, for `rows` by `depth` times `depth` by `columns`.
template <class Entry>
struct ThinProduct {
    Entry* sum;
    const Entry* left;
    const Entry* right;
    std::size_t sum_stride;
    std::size_t left_stride;
    std::size_t right_stride;
    std::size_t rows;
    std::size_t depth;
    std::size_t columns;
};

/// Rows of one coefficient block that share a list of columns: entry positions[c] of each lies in column columns[c].
struct RowGroup {
    const std::uint32_t* positions;
    const std::uint32_t* columns;
    std::uint32_t block;
    /// The number of rows in the groups before this one.
    std::uint32_t first_row;
};

constexpr std::uint32_t no_column = UINT32_MAX;

/// A row of a group: a 1 in column `lead`, unless that is `no_column`, and then the block's row at `offset`.
struct GroupRow {
    std::uint32_t group;
    std::uint32_t offset;
    std::uint32_t lead;
    /// Where its multipliers are: `lead` for a pivot row, a slot past the last column for a row that is to be reduced.
    std::uint32_t slot;
    /// The entries of the group's column list after this row's lead, up to and including the group's next lead.
    std::uint32_t begin;
    std::uint32_t end;
};

/// One walk over a matrix of groups. Rows come by increasing lead, and in each column the pivot row comes
/// last.
template <class Entry>
struct Elimination {
    const GroupRow* rows;
    std::size_t row_count;
    const RowGroup* groups;
    const Entry* const* blocks;
    /// Scratch space: one item for each row, and one zero for each group.
    Factor* factors;
    std::uint32_t* factor_counts;
    /// A product of at least so many multiply-adds a lane is first offered to `share`, which returns how many of its
    /// first targets are left to the walk.
    std::uint64_t least_shared = UINT64_MAX;
    std::uint32_t (*share)(void* sharer, const Product<Entry>& product) = nullptr;
    void* sharer = nullptr;
};

/// The panels that a kernel works on.
struct PanelFormat {
    std::size_t accumulator_bytes;
    /// Panels have a multiple of `lane_step` lanes, and at most `most_lanes`.
    std::size_t lane_step;
    std::size_t most_lanes;
};

/// The bulk arithmetic for one instruction set and accumulator width.
template <class Entry, class Modulus>
struct BasicKernel : PanelFormat {
    /// Fills `count` slots from `first` on with rows of `width` residues, and their other lanes with zeros. Returns
    /// whether any residue is non-zero.
    bool (*load)(PanelView panel, std::uint32_t first, std::uint32_t count, const Entry* rows, std::size_t stride,
                 std::size_t width);
    /// Writes the first `width` lanes of the listed slots, reduced, as rows.
    void (*store)(const Modulus& modulus, PanelView panel, const std::uint32_t* slots, std::uint32_t count, Entry* rows,
                  std::size_t stride, std::size_t width);
    /// Adds `count` slots from `first` on of another panel with as many lanes.
    void (*add)(const Modulus& modulus, PanelView panel, PanelView other, std::uint32_t first, std::uint32_t count);
    void (*accumulate)(const Modulus& modulus, PanelView panel, const Product<Entry>& product);
    /// Adds to a zero panel the rows to be reduced, times the multipliers in their slots, and clears the pivot columns
    /// with the pivot rows. Each pivot column is left holding the multipliers of its row.
    void (*eliminate)(const Modulus& modulus, PanelView panel, const Elimination<Entry>& elimination);
    void (*scale)(const Modulus& modulus, Entry* values, std::size_t count, Entry factor);
    /// Works in place, without a panel, which wins when the product has few rows or little depth.
    void (*multiply_thin)(const Modulus& modulus, const ThinProduct<Entry>& product);
};

using Kernel = BasicKernel<Residue, Modulus>;
using WordKernel = BasicKernel<WordResidue, WordModulus>;

const Kernel& choose_kernel(InstructionSet set, std::uint32_t prime);
const WordKernel& choose_word_kernel(InstructionSet set);

const Kernel& portable_kernel();
/// These give a small prime shorter accumulators, and so more lanes.
const Kernel& avx2_kernel(std::uint32_t prime);
const Kernel& avx512_kernel(std::uint32_t prime);

const WordKernel& portable_word_kernel();
const WordKernel& ifma_word_kernel();

}  // namespace staircase::linalg
