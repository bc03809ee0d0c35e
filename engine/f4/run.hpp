// The way into F4: Gröbner bases and normal forms modulo a prime, with or without a trace.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "base/random.hpp"
#include "engine/context.hpp"
#include "engine/f4/hints.hpp"
#include "engine/poly/order.hpp"
#include "engine/poly/polynomial.hpp"

namespace staircase::engine {

struct Recording;

/// The matrices and choices of one computation, recorded at one prime to be repeated at others. Once learned it is
/// read-only, and any number of replays may share it.
class Trace {
public:
    Trace();
    Trace(Trace&&) noexcept;
    Trace& operator=(Trace&&) noexcept;
    ~Trace();

    /// For a trace of one Gröbner basis: an estimate, in the steps of pacer.hpp, of what a replay has left to do once
    /// F4 has found these members. They are given by their places in the basis. It is 0 if F4 had no part in the basis.
    double steps_after(std::span<const std::size_t> members) const;

private:
    template <class Field>
    friend class RunOver;

    /// One call of the run.
    struct Entry;

    /// Appends an empty recording, which stays in place until the next addition.
    Recording& add_recording();
    void add_decision(const std::vector<std::int64_t>& decision);
    std::size_t size() const;
    /// Makes the decision at `position` the last entry, and gives it this content.
    void cut_back_to(std::size_t position, std::int64_t decision);
    /// Returns the entry at `position`, and moves that on. Throws UnluckyPrime unless its recording has so many inputs.
    const Entry& next_entry(std::size_t& position, std::size_t inputs) const;

    std::vector<Entry> entries_;
};

/// One computation modulo one prime, and the only way into F4. A computation is written once, as a function of a
/// run; it then works over GF(p) as it stands, and over Q by learning and replaying. It must make the same calls
/// in the same sequence at every prime, from one thread at a time. A replay that does not fit throws UnluckyPrime.
///
/// Arguments may have their terms in any order; results have them decreasing in the given one.
template <class Field>
class RunOver {
public:
    /// A run without a trace.
    RunOver(const Field& field, const Context& context);
    /// Over the field of this prime, with the context's kernel.
    RunOver(std::uint32_t prime, const Context& context) requires std::is_same_v<Field, PrimeField>
        : RunOver(Field(prime, context.instructions), context) {}
    /// `trace` starts empty and outlives the run. It serves primes of every size.
    static RunOver learning(RunOver run, Trace& trace);
    static RunOver replaying(RunOver run, const Trace& trace);

    const Field& field() const { return field_; }
    const Context& context() const { return context_; }
    bool is_learning() const { return learned_ != nullptr; }
    /// Seeded from the context and the prime.
    base::Random& random() { return random_; }

    /// The reduced Gröbner basis, by increasing leading monomial: empty for the zero ideal, {1} for the unit ideal.
    PolynomialsOver<Field> groebner_basis(const PolynomialsOver<Field>& generators, const MonomialOrder& order,
                                          const BasisHints& hints = {});

    /// The remainder of each polynomial on division by a Gröbner basis without zeros. Never randomised.
    PolynomialsOver<Field> normal_forms(const PolynomialsOver<Field>& polynomials, const PolynomialsOver<Field>& basis,
                                        const MonomialOrder& order);

    /// Returns decide(), except that a replay returns what was decided when learning. For choices that are costly to
    /// make and the same at all but finitely many primes. `decide` may itself call this run: a replay skips those
    /// calls.
    std::vector<std::int64_t> remember(const std::function<std::vector<std::int64_t>()>& decide);

    /// Returns work(), whose calls of this run announce themselves to the pacer. If that is a number, the work has been
    /// given up: its calls leave the trace, and a replay returns the number at once. A replay has no pacer.
    std::optional<std::size_t> attempt(Pacer* pacer, const std::function<std::optional<std::size_t>()>& work);

private:
    Field field_;
    Context context_;
    base::Random random_;
    Trace* learned_ = nullptr;
    const Trace* replayed_ = nullptr;
    /// The next entry of the replayed trace.
    std::size_t position_ = 0;
};

/// Modulo a prime below 2^31, as a lift to Q makes them.
using ModularRun = RunOver<PrimeField>;

/// Computes the basis of `example`, and returns a trace of that for other systems. `hints` may watch the run through
/// `is_complete`, but must not shorten it.
template <class Field>
std::shared_ptr<const CheckedTrace> learn_checked(RunOver<Field>& run, const PolynomialsOver<Field>& example,
                                                  const MonomialOrder& order, const BasisHints& hints);

/// The reduced basis in the trace's order, or nothing if the generators do not fit. They have the order's variables.
///
/// Whether they fit is a decision that the run remembers. A lift to Q thus tests the result only at the primes where it
/// learns and checks, and not at those in between, whose images it compares with these.
template <class Field>
std::optional<PolynomialsOver<Field>> replay_checked(const CheckedTrace& trace, RunOver<Field>& run,
                                                     const PolynomialsOver<Field>& generators);

}  // namespace staircase::engine
