// Replays a recording.
#include "engine/f4/recording.hpp"

#include <algorithm>

#include "linalg/remainders.hpp"

namespace staircase::engine {

namespace {

/// A panel has at least 8 lanes. Beside the products, clearing and reading a lane of a column costs about ten of them.
double steps_to_replay(const linalg::GroupedMatrix& matrix) {
    const std::size_t lanes = std::max<std::size_t>(matrix.targets, 8);
    return static_cast<double>(lanes) * static_cast<double>(matrix.work + 10 * matrix.columns) / multiply_adds_per_step;
}

std::size_t block_count(const Recording& recording) {
    std::size_t blocks = 0;
    for (const InputLayout& input : recording.inputs) blocks += input.block_count();
    for (const Recording::Reduction& reduction : recording.reductions) blocks += reduction.layout.shapes.size();
    return blocks;
}

}  // namespace

void Recording::clear() {
    inputs.clear();
    reductions.clear();
    outputs.clear();
}

void Recording::prune() {
    std::size_t blocks = block_count(*this);
    std::vector<char> is_used(blocks);
    const auto use_blocks_of = [&](const linalg::GroupedMatrix& matrix) {
        for (const linalg::RowGroup& group : matrix.groups) is_used[group.block] = 1;
    };
    for (const OutputMatrix& output : outputs) use_blocks_of(output.structure());
    for (std::size_t i = reductions.size(); i-- > 0;) {
        Reduction& reduction = reductions[i];
        const std::size_t count = reduction.layout.shapes.size();
        blocks -= count;
        reduction.is_needed = std::ranges::count(std::span(is_used).subspan(blocks, count), 1) > 0;
        if (!reduction.is_needed) reduction.matrix = {};
        use_blocks_of(reduction.matrix);
    }
}

double Recording::steps_after(std::span<const std::size_t> results) const {
    if (outputs.empty()) return 0;
    double steps = 0;
    std::vector<std::size_t> block_of(result_count(outputs));
    for (const OutputMatrix& output : outputs) {
        const linalg::GroupedMatrix& matrix = output.structure();
        steps += steps_to_replay(matrix);
        for (const linalg::GroupRow& row : matrix.rows) {
            if (row.slot < matrix.columns) continue;
            block_of[output.destinations()[row.slot - matrix.columns]] = matrix.groups[row.group].block;
        }
    }
    std::size_t known_blocks = 0;
    for (const std::size_t result : results) known_blocks = std::max(known_blocks, block_of.at(result) + 1);
    std::size_t blocks = block_count(*this);
    for (std::size_t i = reductions.size(); i-- > 0;) {
        blocks -= reductions[i].layout.shapes.size();
        if (blocks >= known_blocks) steps += steps_to_replay(reductions[i].matrix);
    }
    return steps;
}

template <class Field>
PolynomialsOver<Field> replay(const Recording& recording, const Field& field,
                              std::initializer_list<const PolynomialsOver<Field>*> arguments) {
    CoefficientStore<Field> store;
    auto input = recording.inputs.begin();
    for (const PolynomialsOver<Field>* argument : arguments) (input++)->load(field, *argument, store);
    for (const Recording::Reduction& reduction : recording.reductions) {
        if (!reduction.is_needed) {
            store.append(std::vector<BlockCoefficients<Field>>(reduction.layout.shapes.size()));
            continue;
        }
        store.append(blocks_of(linalg::exact_span(field, reduction.matrix, store.blocks()).echelon, reduction.layout));
    }
    return results_of(recording.outputs, field, store);
}

STAIRCASE_FOR_EACH_FIELD(replay);

}  // namespace staircase::engine
