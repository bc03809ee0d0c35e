#include "engine/f4/program.hpp"

namespace staircase::engine {

template <class Field>
PolynomialsOver<Field> replay(const Program& program, const Field& field,
                              std::initializer_list<const PolynomialsOver<Field>*> arguments) {
    CoefficientStore<Field> store;
    auto input = program.inputs.begin();
    for (const PolynomialsOver<Field>* argument : arguments) (input++)->load(field, *argument, store);
    for (const Program::Reduction& reduction : program.reductions) {
        const linalg::Echelon<Field> echelon = linalg::exact_span(field, reduction.matrix, store.blocks()).echelon;
        for (BlockCoefficients<Field>& block : blocks_of(echelon, reduction.layout)) store.add(std::move(block));
    }
    return results_of(program.outputs, field, store);
}

STAIRCASE_FOR_EACH_FIELD(replay);

}  // namespace staircase::engine
