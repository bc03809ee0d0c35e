// The loop is `complete_basis`, at the end. Above it are the reduction of one step and its report.
#include "engine/f4/f4.hpp"

#include <cmath>
#include <vector>

#include "base/parallel.hpp"
#include "engine/f4/invariants.hpp"
#include "engine/f4/preprocessing.hpp"
#include "linalg/remainders.hpp"

namespace staircase::engine {

namespace {

/// Matrix number k, from 1, may miss a row with probability 2^-65 / k^2. The sum over all k is below 2^-64.
double error_bits(std::size_t matrix_number) {
    return 65 + 2 * std::log2(static_cast<double>(matrix_number));
}

/// Builds the matrix of one part of a step, and reduces it.
NewRows reduce_part(const F4& f4, const Step& step, std::size_t part, std::size_t earlier_matrices) {
    const MatrixPlan plan = f4.strategy.plan_matrix(step, part);
    Targets targets;
    MacaulayMatrix matrix = timed(f4.context, "symbolic preprocessing", [&] {
        targets = targets_of(step.parts[part], f4.generators, f4.basis);
        f4.reducer.drop_needless_targets(step, part, targets);
        return preprocess(targets, f4.basis, plan.threads, plan.expected_columns, f4.context.pacer);
    });
    if (f4.context.check_invariants) check_matrix(matrix, f4.basis);
    if (Observer* const observer = f4.context.observer) {
        observer->on_matrix(step.degree, matrix.structure.rows.size(), matrix.structure.columns);
    }
    const linalg::RankForecast rank{.expected = plan.expected_rank, .most = step.most_new_elements.value_or(SIZE_MAX)};
    return f4.reducer.reduce({part, targets, rank, plan.threads, error_bits(earlier_matrices + part + 1)}, matrix);
}

/// The parts of a step have no monomial in common, so they are reduced side by side.
std::vector<NewRows> reduce_step(const F4& f4, const Step& step, std::size_t earlier_matrices) {
    if (f4.strategy.prefers_short_reducers(step)) f4.basis.prefer_short_reducers();
    f4.reducer.begin_step(step, f4.random.next());
    std::vector<NewRows> rows(step.parts.size());
    base::parallel_each(rows.size(), 1,
                        [&](std::size_t part) { rows[part] = reduce_part(f4, step, part, earlier_matrices); });
    f4.reducer.end_step();
    return rows;
}

void report_step(Observer* observer, const Step& step, const StepResult& result, double seconds) {
    if (observer == nullptr || step.parts.empty()) return;
    StepReport report{.degree = step.degree, .pairs = step.pairs, .rank = result.rank, .seconds = seconds};
    for (const MatrixSize& matrix : result.matrices) {
        report.rows += matrix.rows;
        report.columns += matrix.columns;
    }
    observer->on_step(report);
}

}  // namespace

void complete_basis(const F4& f4) {
    for (std::size_t matrices = 0; !f4.pairs.empty();) {
        const ElementIndex first_new = f4.basis.size();
        if (!f4.log.restore_steps()) {
            const Stopwatch stopwatch;
            const Step step = timed(f4.context, "pair selection", [&] { return f4.pairs.take_step(f4.strategy); });
            std::vector<NewRows> rows = reduce_step(f4, step, matrices);
            matrices += step.parts.size();
            const StepResult result = timed(f4.context, "pair update", [&] {
                return f4.pairs.update(step, insert_rows(std::move(rows), f4.basis));
            });
            f4.strategy.note_step(step, result);
            f4.log.save_step(step);
            report_step(f4.context.observer, step, result, stopwatch.seconds());
        }
        if (f4.context.check_invariants) {
            check_basis(f4.basis, first_new);
            check_pairs(f4.pairs.queue(), f4.basis);
        }
        if (f4.retired != nullptr) f4.retired->discard(f4.pairs);
    }
}

}  // namespace staircase::engine
