// Sends each call of a run to F4 or to the replay of a trace, and records it if the run is learning.
#include "engine/f4/run.hpp"

#include <utility>

#include "engine/errors.hpp"
#include "engine/f4/checked_trace.hpp"
#include "engine/f4/groebner_basis.hpp"
#include "engine/f4/invariants.hpp"
#include "engine/f4/normal_form.hpp"

namespace staircase::engine {

namespace {

/// Gives a pointer another value while it lives.
template <class Target>
class Replacing {
public:
    Replacing(Target*& pointer, Target* value) : pointer_(pointer), old_(std::exchange(pointer, value)) {}
    Replacing(const Replacing&) = delete;
    Replacing& operator=(const Replacing&) = delete;
    ~Replacing() { pointer_ = old_; }

private:
    Target*& pointer_;
    Target* old_;
};

}  // namespace

struct Trace::Entry {
    /// It has one input for a basis, two for normal forms, and none if the entry is a decision.
    Recording recording;
    std::vector<std::int64_t> decision;
};

Trace::Trace() = default;
Trace::Trace(Trace&&) noexcept = default;
Trace& Trace::operator=(Trace&&) noexcept = default;
Trace::~Trace() = default;

double Trace::steps_after(std::span<const std::size_t> members) const {
    double steps = 0;
    for (const Entry& entry : entries_) steps += entry.recording.steps_after(members);
    return steps;
}

Recording& Trace::add_recording() {
    return entries_.emplace_back().recording;
}

void Trace::add_decision(const std::vector<std::int64_t>& decision) {
    entries_.emplace_back().decision = decision;
}

std::size_t Trace::size() const {
    return entries_.size();
}

void Trace::cut_back_to(std::size_t position, std::int64_t decision) {
    entries_.resize(position + 1);
    entries_.back().decision = {decision};
}

const Trace::Entry& Trace::next_entry(std::size_t& position, std::size_t inputs) const {
    if (position == entries_.size() || entries_[position].recording.inputs.size() != inputs) {
        throw UnluckyPrime("the computation takes another course than its trace");
    }
    return entries_[position++];
}

template <class Field>
RunOver<Field>::RunOver(const Field& field, const Context& context)
    : field_(field),
      context_(context),
      random_(base::Random(context.seed).next() ^ base::Random(field.capped_prime()).next() >> 1) {}

template <class Field>
RunOver<Field> RunOver<Field>::learning(RunOver run, Trace& trace) {
    run.learned_ = &trace;
    return run;
}

template <class Field>
RunOver<Field> RunOver<Field>::replaying(RunOver run, const Trace& trace) {
    run.replayed_ = &trace;
    return run;
}

template <class Field>
PolynomialsOver<Field> RunOver<Field>::groebner_basis(const PolynomialsOver<Field>& generators,
                                                      const MonomialOrder& order, const BasisHints& hints) {
    const bool is_whole_ideal = hints.module_rank == 0 && !hints.is_complete && !hints.max_degree;
    if (context_.precedent != nullptr && is_whole_ideal && order == context_.precedent->order) {
        if (auto basis = replay_checked(*context_.precedent, *this, generators)) return std::move(*basis);
    }
    if (replayed_ != nullptr) {
        return timed(context_, "replay",
                     [&] { return replay(replayed_->next_entry(position_, 1).recording, field_, {&generators}); });
    }
    Recording* const recording = learned_ != nullptr ? &learned_->add_recording() : nullptr;
    return compute_basis(field_, generators, {order, hints, context_, random_, recording});
}

template <class Field>
PolynomialsOver<Field> RunOver<Field>::normal_forms(const PolynomialsOver<Field>& polynomials,
                                                    const PolynomialsOver<Field>& basis, const MonomialOrder& order) {
    return timed(context_, "normal forms", [&] {
        if (replayed_ != nullptr) {
            return replay(replayed_->next_entry(position_, 2).recording, field_, {&basis, &polynomials});
        }
        Recording for_one_use;
        Recording& recording = learned_ != nullptr ? learned_->add_recording() : for_one_use;
        record_normal_forms(supports_of(polynomials), supports_of(basis), order, recording, context_.pacer);
        if (context_.check_invariants) check_recording(recording);
        return replay(recording, field_, {&basis, &polynomials});
    });
}

template <class Field>
std::vector<std::int64_t> RunOver<Field>::remember(const std::function<std::vector<std::int64_t>()>& decide) {
    if (replayed_ != nullptr) return replayed_->next_entry(position_, 0).decision;
    // The calls that `decide` makes stay out of the trace, since a replay will not make them.
    std::vector<std::int64_t> decision;
    {
        const Replacing<Trace> unrecorded(learned_, nullptr);
        decision = decide();
    }
    if (learned_ != nullptr) learned_->add_decision(decision);
    return decision;
}

template <class Field>
std::optional<std::size_t> RunOver<Field>::attempt(Pacer* pacer,
                                                   const std::function<std::optional<std::size_t>()>& work) {
    if (replayed_ != nullptr) {
        const std::vector<std::int64_t>& given_up = replayed_->next_entry(position_, 0).decision;
        return given_up.empty() ? work() : static_cast<std::size_t>(given_up.front());
    }
    const std::size_t position = learned_ != nullptr ? learned_->size() : 0;
    if (learned_ != nullptr) learned_->add_decision({});
    const Replacing<Pacer> paced(context_.pacer, pacer);
    const std::optional<std::size_t> given_up = work();
    if (given_up && learned_ != nullptr) learned_->cut_back_to(position, static_cast<std::int64_t>(*given_up));
    return given_up;
}

template <class Field>
std::shared_ptr<const CheckedTrace> learn_checked(RunOver<Field>& run, const PolynomialsOver<Field>& example,
                                                  const MonomialOrder& order, const BasisHints& hints) {
    Recording recording;
    const std::vector<Support> basis =
        supports_of(compute_basis(run.field(), example, {order, hints, run.context(), run.random(), &recording}));
    return make_checked_trace(order, std::move(recording), supports_of(example), basis);
}

template <class Field>
std::optional<PolynomialsOver<Field>> replay_checked(const CheckedTrace& trace, RunOver<Field>& run,
                                                     const PolynomialsOver<Field>& generators) {
    const auto replayed = [&] {
        return timed(run.context(), "replay", [&] { return replay(trace.recording, run.field(), {&generators}); });
    };
    std::optional<PolynomialsOver<Field>> basis;
    const auto fits = [&] {
        try {
            basis = replayed();
            return timed(run.context(), "test of the replay",
                         [&] { return passes_test(trace.test, run.field(), generators, *basis, run.random()); });
        } catch (const UnluckyPrime&) {
            return false;
        }
    };
    if (run.remember([&] { return std::vector<std::int64_t>{fits() ? 1 : 0}; })[0] == 0) return std::nullopt;
    // A run that replays a trace of its own has only looked the answer up.
    if (!basis) basis = replayed();
    return basis;
}

STAIRCASE_CLASS_FOR_EACH_FIELD(RunOver);
STAIRCASE_FOR_EACH_FIELD(learn_checked);
STAIRCASE_FOR_EACH_FIELD(replay_checked);

}  // namespace staircase::engine
