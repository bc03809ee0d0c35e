#include "engine/f4/run.hpp"

#include <utility>

#include "engine/errors.hpp"
#include "engine/f4/f4.hpp"

namespace staircase::engine {

struct Trace::Entry {
    /// A program with one input computes a basis, one with two computes normal forms, and one with none stands for a
    /// decision.
    Program program;
    std::vector<std::int64_t> decision;
};

Trace::Trace() = default;
Trace::Trace(Trace&&) noexcept = default;
Trace& Trace::operator=(Trace&&) noexcept = default;
Trace::~Trace() = default;

namespace {

/// Calls compute(packing, program) with ever wider lanes until the monomials fit. `program` may be null.
template <class Compute>
ModularPolynomials with_narrowest_packing(const MonomialOrder& order, Program* program, const Compute& compute) {
    for (const unsigned lane_bits : {8U, 16U, 32U, 64U}) {
        try {
            return compute(Packing(order, lane_bits));
        } catch (const LaneOverflow&) {
            if (program != nullptr) *program = {};
        }
    }
    throw SizeLimitReached("a weighted degree exceeds 2^63");
}

}  // namespace

ModularRun::ModularRun(std::uint32_t prime, const Context& context)
    : field_(prime, context.instructions),
      context_(context),
      random_(linalg::Random(context.seed).next() ^ linalg::Random(prime).next() >> 1) {}

ModularRun ModularRun::learning(std::uint32_t prime, const Context& context, Trace& trace) {
    ModularRun run(prime, context);
    run.learned_ = &trace;
    return run;
}

ModularRun ModularRun::replaying(std::uint32_t prime, const Context& context, const Trace& trace) {
    ModularRun run(prime, context);
    run.replayed_ = &trace;
    return run;
}

const Trace::Entry& ModularRun::next_entry(std::size_t inputs) {
    if (position_ == replayed_->entries_.size() || replayed_->entries_[position_].program.inputs.size() != inputs) {
        throw UnluckyPrime("the computation takes another course than its trace");
    }
    return replayed_->entries_[position_++];
}

ModularPolynomials ModularRun::groebner_basis(const ModularPolynomials& generators, const MonomialOrder& order,
                                              const BasisHints& hints) {
    if (replayed_ != nullptr) {
        return timed(context_, "replay", [&] { return next_entry(1).program.replay(field_, {&generators}); });
    }
    Program* const program = learned_ != nullptr ? &learned_->entries_.emplace_back().program : nullptr;
    return with_narrowest_packing(
        order, program, [&](const Packing& packing) { return f4(*this, generators, order, hints, packing, program); });
}

ModularPolynomials ModularRun::normal_forms(const ModularPolynomials& polynomials, const ModularPolynomials& basis,
                                            const MonomialOrder& order) {
    return timed(context_, "normal forms", [&] {
        if (replayed_ != nullptr) return next_entry(2).program.replay(field_, {&basis, &polynomials});
        Program* const program = learned_ != nullptr ? &learned_->entries_.emplace_back().program : nullptr;
        return with_narrowest_packing(order, program, [&](const Packing& packing) {
            return reduce_by_basis(*this, polynomials, basis, packing, program);
        });
    });
}

std::vector<std::int64_t> ModularRun::remember(const std::function<std::vector<std::int64_t>()>& decide) {
    if (replayed_ != nullptr) return next_entry(0).decision;
    Trace* const trace = std::exchange(learned_, nullptr);
    std::vector<std::int64_t> decision = decide();
    learned_ = trace;
    if (trace != nullptr) trace->entries_.push_back({{}, decision});
    return decision;
}

}  // namespace staircase::engine
