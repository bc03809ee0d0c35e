// The trace of one Gröbner basis or one batch of normal forms, and its replay at another prime: C. Traverso, "Gröbner
// trace algorithms", 1988.
#pragma once

#include <initializer_list>
#include <span>
#include <vector>

#include "engine/f4/echelon_layout.hpp"
#include "engine/f4/input.hpp"
#include "engine/f4/output.hpp"

namespace staircase::engine {

/// The linear algebra of a computation, with no monomial left to hash, search or sort. It holds no residue. The inputs
/// and then the reductions each append blocks of coefficients to a store, and later matrices name them by number.
struct Recording {
    /// A matrix that gave new elements, cut down to its independent targets and the pivot rows that those need.
    struct Reduction {
        linalg::GroupedMatrix matrix;
        EchelonLayout layout;
        /// If not, the matrix is empty, and a replay only counts its blocks.
        bool is_needed = true;
    };

    std::vector<InputLayout> inputs;
    std::vector<Reduction> reductions;
    std::vector<OutputMatrix> outputs;

    void clear();
    /// Empties the reductions on which no output depends, going backwards from the outputs.
    void prune();
    /// The estimated cost of the matrices after the last one that these results come from, in the steps of pacer.hpp.
    double steps_after(std::span<const std::size_t> results) const;
};

/// Repeats the computation on one list of polynomials for each input. Throws UnluckyPrime if a pivot or a term turns up
/// where the recording has none, or a pivot is missing.
template <class Field>
PolynomialsOver<Field> replay(const Recording& recording, const Field& field,
                              std::initializer_list<const PolynomialsOver<Field>*> arguments);

}  // namespace staircase::engine
