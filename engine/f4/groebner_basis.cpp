// The one place that chooses F4's strategy, reducer and step log.
#include "engine/f4/groebner_basis.hpp"

#include <memory>
#include <optional>
#include <utility>

#include "engine/checkpoint/checkpoint.hpp"
#include "engine/f4/default_strategy.hpp"
#include "engine/f4/f4.hpp"
#include "engine/f4/interreduction.hpp"
#include "engine/f4/invariants.hpp"
#include "engine/f4/learning_reducer.hpp"
#include "engine/f4/run_key.hpp"
#include "engine/f4/saved_steps.hpp"

namespace staircase::engine {

namespace {

/// What a run needs from its field.
struct FieldServices {
    /// Any larger prime counts as the largest of 31 bits.
    std::uint32_t capped_prime;
    std::unique_ptr<Arithmetic> arithmetic;
    /// These are set if the context has a checkpoint.
    Digest run_key{};
    std::unique_ptr<SavedElements> saved_elements{};
};

DefaultStrategy::Reduction reduction_for(const BasisRequest& request) {
    using enum DefaultStrategy::Reduction;
    if (request.recording != nullptr)
        return request.context.checkpoint != nullptr ? learning_with_checkpoint : learning;
    return request.context.exact ? exact : random_combinations;
}

void run_f4(const BasisRequest& request, const FieldServices& field, const InputLayout& generators,
            const Grading& grading, Basis& basis) {
    const Context& context = request.context;
    PendingPairs pairs(basis, generators.supports(), grading, request.order, request.hints, context.selection);

    DefaultStrategy default_strategy(field.capped_prime, reduction_for(request));
    Strategy& strategy = request.hints.strategy != nullptr ? *request.hints.strategy : default_strategy;

    ExactReducer exact(*field.arithmetic, context);
    RandomReducer randomised(*field.arithmetic, context);
    Reducer& plain = context.exact ? static_cast<Reducer&>(exact) : randomised;

    RetiredTails retired(basis, *field.arithmetic, context.check_invariants);
    const auto run_with = [&](Reducer& reducer, StepLog& log) {
        complete_basis({context, request.random, generators, basis, pairs, strategy, reducer, log, &retired});
    };
    StepLog no_log;
    if (request.recording != nullptr) {
        std::optional<SavedRows> rows;
        if (context.checkpoint != nullptr) rows.emplace(context.checkpoint->row_choices(), field.run_key, basis);
        LearningReducer learning(*field.arithmetic, basis, context, *request.recording, rows ? &*rows : nullptr, plain);
        run_with(learning, no_log);
    } else if (context.checkpoint != nullptr && context.checkpoint->folder() != nullptr) {
        SavedSteps saved_steps(context, field.run_key, *field.saved_elements, basis, pairs, strategy);
        run_with(plain, saved_steps);
    } else {
        run_with(plain, no_log);
    }
}

void finish_recording(const BasisRequest& request, InputLayout& input, std::vector<OutputMatrix>& outputs) {
    if (request.recording == nullptr) return;
    request.recording->inputs.push_back(std::move(input));
    request.recording->outputs = std::move(outputs);
    if (request.context.check_invariants) check_recording(*request.recording);
    request.recording->prune();
}

}  // namespace

template <class Field>
PolynomialsOver<Field> compute_basis(const Field& field, const PolynomialsOver<Field>& generators,
                                     const BasisRequest& request) {
    PolynomialsOver<Field> reduced;
    with_narrowest_packing(request.order, [&](const Packing& packing) {
        if (request.recording != nullptr) request.recording->clear();
        Basis basis(packing);
        CoefficientStore<Field> store;
        InputLayout input(supports_of(generators), InputLayout::Form::whole, basis);
        input.load(field, generators, store);
        const Grading grading(input.supports(), packing.variables());

        FieldServices services{field.capped_prime(), arithmetic_over(field, store)};
        if constexpr (!std::is_same_v<Field, linalg::BinaryField>) {
            if (request.context.checkpoint != nullptr) {
                services.run_key = run_key(field, request.context.exact, generators, request.order, request.hints);
                services.saved_elements = saved_elements_over(field, basis, store);
            }
        }
        run_f4(request, services, input, grading, basis);

        timed(request.context, "interreduction", [&] {
            std::vector<OutputMatrix> outputs = interreduction_matrices(basis, grading, request.context.pacer);
            reduced = results_of(outputs, field, store);
            finish_recording(request, input, outputs);
        });
    });
    return reduced;
}

STAIRCASE_FOR_EACH_F4_FIELD(compute_basis);

}  // namespace staircase::engine
