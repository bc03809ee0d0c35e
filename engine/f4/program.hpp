#pragma once

#include <initializer_list>
#include <vector>

#include "engine/context.hpp"
#include "engine/f4/input.hpp"
#include "engine/f4/new_rows.hpp"
#include "engine/f4/output.hpp"

namespace staircase::engine {

/// The linear algebra of one basis or one batch of normal forms, with nothing left to hash, search or sort. Each stage
/// appends blocks, which the later ones name by number.
struct Program {
    /// A matrix cut down to the targets that gave new rows, and the pivot rows that those reach.
    struct Reduction {
        linalg::GroupedMatrix matrix;
        EchelonLayout layout;
    };

    std::vector<InputLayout> inputs;
    std::vector<Reduction> reductions;
    std::vector<OutputMatrix> outputs;
};

/// Runs a program on one list of polynomials for each of its inputs. Throws UnluckyPrime wherever the prime does not
/// fit.
template <class Field>
PolynomialsOver<Field> replay(const Program& program, const Field& field,
                              std::initializer_list<const PolynomialsOver<Field>*> arguments);

}  // namespace staircase::engine
