#pragma once

#include <cstddef>
#include <functional>
#include <variant>
#include <vector>

#include "engine/poly/ring.hpp"
#include "library/ideals/call.hpp"
#include "staircase/ideal.hpp"

namespace staircase::library {

/// Throws InputError, with the difference, unless there are ideals and all share their variables and field.
void require_one_ring(const std::vector<Ideal>& ideals);

/// The CoefficientField of ideals in one ring, with the assumptions of all; or null.
std::shared_ptr<const CoefficientField> joint_field(const std::vector<Ideal>& ideals);

template <class Field>
using ListsOver = std::vector<engine::PolynomialsOver<Field>>;
using JointComputation = ComputationOn<ListsOver>;

/// `compute` for the polynomials of several ideals in one ring.
Polynomials compute(const std::vector<Ideal>& ideals, const engine::Context& context,
                    const JointComputation& computation);

/// Returns work(ring), for the ring over the system's own field.
template <class Work>
auto in_ring(const System& system, const engine::MonomialOrder& order, const Work& work) {
    return with_field(system, [&](const auto& field) { return work(engine::PolynomialRing(field, order)); });
}

/// Polynomials over the ring's field, with their terms in its order.
template <class Ring>
std::vector<typename Ring::Element> sorted_in(const Ring& ring, const Polynomials& polynomials) {
    std::vector<typename Ring::Element> sorted;
    for (const auto& f : std::get<decltype(sorted)>(polynomials)) sorted.push_back(ring.sorted(f));
    return sorted;
}

/// Other polynomials in the system's ring.
inline System with_polynomials(const System& system, Polynomials polynomials) {
    return {system.variables, system.characteristic, std::move(polynomials), system.field};
}

inline std::size_t count_of(const Polynomials& polynomials) {
    return std::visit([](const auto& list) { return list.size(); }, polynomials);
}

}  // namespace staircase::library
