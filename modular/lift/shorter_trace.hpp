// Shortens the replays of a Gröbner basis over Q by means of its members that are already reconstructed.
//
// When degrees fall, F4 may find a member of low degree only after its largest matrices. Such a member has short
// coefficients, so the lift knows it after few primes. Added to the generators, it spares all later primes the matrices
// that led to it.
#pragma once

#include <cstddef>
#include <vector>

#include "modular/lift/checked_result.hpp"
#include "modular/lift/image_source.hpp"

namespace staircase::modular {

class TraceShortener {
public:
    /// For a lift of the reduced basis of the input's ideal, in this order. All four outlive this.
    TraceShortener(const InputImages& input, const engine::MonomialOrder& order, const ImageShape& shape,
                   const engine::Context& context)
        : input_(input), order_(order), shape_(shape), context_(context) {}

    /// Gives the source a trace that starts from the finished members too, if that saves enough after so many primes.
    /// Its images are the same. The source may then refer to this object.
    void consider(const CheckedResult& result, std::size_t primes, ImageSource& source);

private:
    const engine::ModularPolynomials& model() const;
    ModularFunction<ModularImage> function_from(const CheckedResult& result, double most_steps) const;

    const InputImages& input_;
    const engine::MonomialOrder& order_;
    const ImageShape& shape_;
    const engine::Context& context_;
    /// What reducing the members that the present trace starts from costs for each prime, in the steps of pacer.hpp.
    double input_steps_ = 0;
    /// No trace is learned before the lift has so many primes.
    std::size_t next_try_ = 0;
};

}  // namespace staircase::modular
