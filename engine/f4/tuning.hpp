// The constants of F4 that affect only its time and memory. "The standard families" are katsura, cyclic, eco, noon and
// reimer. A constant whose comment gives no measurement is a round number that has not been measured by itself.
#pragma once

#include <cstddef>
#include <cstdint>

namespace staircase::engine::tuning {

// The size of a batch of pairs. The rows that a checkpoint has saved for a learning run are found again only if the
// constants of this group and the next stay as they are.

/// Pairs for each matrix in the first step of a degree. On the standard families 350 measures within 10% of 500, and
/// taking all pairs at once is over four times slower on cyclic 9.
constexpr std::size_t first_batch = 500;
/// In a tiny field every matrix takes dozens of extra random combinations to be sure of its rank, so fewer and larger
/// matrices are better.
constexpr std::uint32_t largest_tiny_prime = 7;
constexpr std::size_t first_batch_in_tiny_field = 1500;
/// The first batch has at least one pair for every so many live elements of the basis.
constexpr std::size_t elements_per_first_pair = 4;
/// Batches double after one that gave less than an element for every `poor_yield` pairs, and grow by `fast_growth`
/// after one that gave less than an element for every `very_poor_yield`.
constexpr std::size_t poor_yield = 8;
constexpr std::size_t very_poor_yield = 32;
constexpr std::size_t fast_growth = 8;
/// A batch takes all the pairs of its degree if it would leave no more than one in so many.
constexpr std::size_t small_rest = 4;

// When the Hilbert bound is given up, because counting standard monomials would cost more than it saves.

constexpr std::uint64_t highest_bounded_degree = 256;
/// Divisibility tests allowed for each monomial in the blocks of the basis. A dense basis has most standard monomials
/// in its blocks, and a few multiples of each are tested.
constexpr std::size_t bound_tests_per_monomial = 16;

// The last pairs of a degree, when the Hilbert bound says how many elements are missing. Without the rules that use
// these constants, katsura 13 takes about 15% longer on two threads.

/// All pairs are taken at once if at most so many elements are missing, and the last degree's first step took over
/// `slow_opening` pairs for each element. On dense systems 64 measures within 5% of 96, and 192 up to a third slower.
constexpr std::size_t few_missing = 96;
constexpr std::size_t slow_opening = 3;
/// The same once a spread batch has sufficed, and the last batch took over `slow_batch` pairs for each element. On
/// katsura 13 and 14, 160 and 384 measure within 6% of 256.
constexpr std::size_t few_missing_for_spread_batch = 256;
constexpr std::size_t slow_batch = 4;
/// The size of a spread batch. Two or four pairs for each missing element measure the same as three.
constexpr std::size_t spread_pairs_per_element = 3;
constexpr std::size_t spare_spread_pairs = 16;

// Matrices.

/// After a matrix of so many rows has given at most so many elements, a step takes several degrees at once. With 12
/// elements, reimer 8 builds 30% more rows than with 4.
constexpr std::size_t large_last_matrix = 5000;
constexpr std::size_t few_last_elements = 4;
/// After a matrix with fewer columns, the next is built by one thread.
constexpr std::size_t wide_matrix = 2000;
/// Every thread that builds a matrix meets most of its monomials, and one thread joins their tables, so more threads
/// than this gain nothing.
constexpr std::size_t most_preprocessing_threads = 8;
/// A matrix has a few times more columns than groups of rows.
constexpr std::size_t columns_per_group = 4;
/// With fewer rows than this in the average group, the shortest reducers are taken. On eco 12, which has 2.1, they save
/// 15% of the arithmetic. On cyclic 8, which has 2.7, they save none and take a quarter more products of monomials.
constexpr double small_group = 2.2;
/// A learning run reduces all targets unless it expects more dependent ones than this.
constexpr std::size_t few_dependent_targets = 12;
/// A group whose first rows have less than this share of their block's monomials lists its products without gaps.
constexpr double compact_share = 0.95;
/// Entries of the cache through which groups of rows share their lists of positions.
constexpr std::size_t cached_position_lists = 8192;

// What a matrix announces to a Pacer, in its steps.

/// Finding a column's reducer, sorting it and laying its row out.
constexpr double steps_per_column = 12;
/// A matrix costs as much for fewer rows, and random combinations keep it from costing much more for more.
constexpr double fewest_lanes = 32;
constexpr double most_lanes = 256;
/// A matrix counts as large from here on, and a smaller one in proportion. Counting all from 50,000 steps on in full
/// cost published sparse systems a fifth of their speed.
constexpr double large_matrix_steps = 3e7;
constexpr double steps_per_announcement = 1e4;

// Blocks of coefficients.

/// A row joins a block if they have this share of their columns in common. On the standard families 0.1 and 0.7 are
/// each up to a quarter slower: the first multiplies too many zeros, the second breaks groups up. Two dense rows over
/// GF(2) have only a third in common.
constexpr double least_likeness = 0.25;
/// A row is compared with this many blocks, the most recent ones.
constexpr std::size_t blocks_to_try = 32;
/// A row with at most one zero in so many entries is treated as dense.
constexpr std::size_t entries_per_zero = 32;
/// So many input polynomials are sorted into blocks at a time, since that takes a dense matrix of bits.
constexpr std::size_t polynomials_per_batch = 1024;

/// Retired tails are given up only if they fill several pages, and once they take some tens of megabytes, since
/// finding those that no pair needs takes a pass over all pairs.
constexpr std::size_t shortest_discarded_tail = 4096;
constexpr std::size_t fewest_discarded_coefficients = std::size_t{1} << 23;

// Monomials.

/// Up to this many, monomials are cheaper to sort by comparing them than by radix.
constexpr std::size_t few_monomials = 48;
/// A hash table fills a quarter of its slots, so that about seven look-ups in eight end at the first. With this many
/// slots it has outgrown the caches and fills half of them, which measures as fast.
constexpr std::size_t large_table = std::size_t{1} << 19;

// How many items of each kind are worth a parallel task of their own.

constexpr std::size_t lcms_per_task = 1024;
constexpr std::size_t chain_tests_per_task = 256;
constexpr std::size_t new_elements_per_task = 8;
constexpr std::size_t reducer_searches_per_task = 256;
constexpr std::size_t rows_for_threads = 8;
constexpr std::size_t polynomials_per_task = 16;

}  // namespace staircase::engine::tuning
