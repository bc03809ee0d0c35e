#pragma once

#include <memory>
#include <optional>

#include "engine/f4/program.hpp"
#include "engine/f4/run.hpp"

namespace staircase::engine {

/// One basis computation, recorded on an example to be replayed on systems with other coefficients. It is read-only.
///
/// Whatever a replay gives is monic, reduced and inside the ideal. But it skips the rows that vanished in the example,
/// so it may fall short. It is the ideal's basis exactly if the generators and its own S-polynomials reduce to zero by
/// it, and the matrix that tests this is recorded too.
class CheckedTrace {
public:
    struct Test {
        InputLayout basis;
        InputLayout generators;
        linalg::GroupedMatrix matrix;
    };

    MonomialOrder order;
    Program program;
    Test test;
};

/// `hints` may watch the run, but do not shorten it.
template <class Field>
std::shared_ptr<const CheckedTrace> learn_checked(RunOver<Field>& run, const PolynomialsOver<Field>& example,
                                                  const MonomialOrder& order, const BasisHints& hints);

/// The reduced basis in the trace's order, or nothing if the generators do not fit. They have the order's variables.
///
/// The test is a remembered choice. A lift thus makes it at its learning and its checking prime, and spares the primes
/// in between, whose images it compares with those.
template <class Field>
std::optional<PolynomialsOver<Field>> replay_checked(const CheckedTrace& trace, RunOver<Field>& run,
                                                     const PolynomialsOver<Field>& generators);

}  // namespace staircase::engine
