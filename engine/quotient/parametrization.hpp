#pragma once

#include <optional>
#include <vector>

#include "engine/quotient/algebra.hpp"
#include "engine/quotient/univariate.hpp"

namespace staircase::engine {

/// The roots T of the eliminant match the distinct points one to one; T is the value of `form`, and variable i is
/// coordinates[i](T). The form is proved to separate: its powers span the ring, or the ring without its nilpotents.
struct Parametrization {
    LinearForm form;
    /// Squarefree and monic.
    Univariate eliminant;
    std::vector<Univariate> coordinates;
    /// Of the eliminant, by the multiplicity of the points.
    std::vector<SquarefreeFactor> factors;
};

/// Finds parametrisations of one ring, and keeps the matrices that the search needed.
class Parametrizer {
public:
    explicit Parametrizer(QuotientRing& ring) : ring_(&ring) {}

    /// Depends on the ideal and the prime alone. Absent if no separating form is found; a small field may have none.
    std::optional<Parametrization> search();

    /// The image of the parametrisation over Q, with its small integer form. A replay skips the search. Throws
    /// UnluckyPrime.
    Parametrization rational_image(ModularRun& run);

    const Algebra& algebra();
    const Algebra& reduced_algebra();

private:
    std::optional<Parametrization> through_ring(const LinearForm& form);
    std::optional<Parametrization> through_reduced_algebra(const LinearForm& form);
    std::optional<Parametrization> with_generic_form();

    QuotientRing* ring_;
    std::optional<Algebra> algebra_;
    std::optional<Algebra> reduced_;
    /// How the search came to its result.
    bool form_is_small_ = true;
    bool powers_span_ring_ = true;
};

}  // namespace staircase::engine
