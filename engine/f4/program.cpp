#include "engine/f4/program.hpp"

namespace staircase::engine {

ModularPolynomials Program::replay(const PrimeField& field,
                                   std::initializer_list<const ModularPolynomials*> arguments) const {
    CoefficientStore store;
    auto input = inputs.begin();
    for (const ModularPolynomials* argument : arguments) (input++)->load(field, *argument, store);
    for (const Reduction& reduction : reductions) {
        const linalg::Echelon echelon = linalg::exact_span(field, reduction.matrix, store.blocks()).echelon;
        for (BlockCoefficients& block : blocks_of(echelon, reduction.layout)) store.add(std::move(block));
    }
    return results_of(outputs, field, store);
}

}  // namespace staircase::engine
