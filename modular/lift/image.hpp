#pragma once

// The result of a computation, in the form in which it passes through a lift to Q.

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

#include "engine/poly/polynomial.hpp"
#include "modular/lift/fraction_list.hpp"

namespace staircase::modular {

/// One exponent for each of some polynomials, such as their least powers that lie in an ideal.
struct Powers {
    std::vector<engine::Exponent> exponents;
    /// Of the polynomials' ring. Checkpoints tell lifts apart by it.
    std::size_t variables = 0;

    bool operator==(const Powers&) const = default;
};

/// A part of a result that is not reduced modulo the prime, and so is the same at all lucky primes: a flag, integers,
/// powers or monomials.
using ExactPart = std::variant<bool, std::vector<std::int64_t>, Powers, engine::MonomialList>;

/// A sequence of typed parts. The function that computes a result puts them in, and its caller takes them out in the
/// same sequence. Taking a part that is not the next one throws std::logic_error or std::bad_variant_access.
///
/// Only polynomials and coefficient lists hold elements of the field, which a lift reconstructs. All else, their
/// monomials included, is the image's shape, which must agree between primes. Over GF(p) the image is the result.
template <class Coefficient>
class Image {
public:
    using Polynomials = std::vector<engine::Polynomial<Coefficient>>;
    /// A dense list, which may hold zeros: usually a polynomial in one variable, from the constant term up.
    using Coefficients =
        std::conditional_t<std::is_same_v<Coefficient, engine::Rational>, FractionList, std::vector<Coefficient>>;
    using Part = std::variant<Polynomials, Coefficients, ExactPart>;

    void put_polynomials(Polynomials polynomials) { parts_.emplace_back(std::move(polynomials)); }
    void put_coefficients(Coefficients coefficients) { parts_.emplace_back(std::move(coefficients)); }
    void put_exact(ExactPart part) { parts_.emplace_back(std::move(part)); }
    void put_flag(bool flag) { put_exact(flag); }
    void put_integers(std::vector<std::int64_t> integers) { put_exact(std::move(integers)); }
    void put_powers(Powers powers) { put_exact(std::move(powers)); }
    void put_monomials(engine::MonomialList monomials) { put_exact(std::move(monomials)); }

    Polynomials take_polynomials() { return std::get<Polynomials>(take()); }
    Coefficients take_coefficients() { return std::get<Coefficients>(take()); }
    bool take_flag() { return take_exact<bool>(); }
    std::vector<std::int64_t> take_integers() { return take_exact<std::vector<std::int64_t>>(); }
    Powers take_powers() { return take_exact<Powers>(); }
    engine::MonomialList take_monomials() { return take_exact<engine::MonomialList>(); }

    /// Of an image from which nothing has been taken.
    const std::vector<Part>& parts() const { return parts_; }

private:
    Part&& take() { return std::move(parts_.at(taken_++)); }

    template <class Exact>
    Exact take_exact() {
        return std::get<Exact>(std::get<ExactPart>(take()));
    }

    std::vector<Part> parts_;
    std::size_t taken_ = 0;
};

template <class Field>
using ImageOver = Image<engine::ElementOf<Field>>;
/// Modulo a prime below 2^31: what a lift is given.
using ModularImage = Image<engine::Residue>;
/// What a lift returns.
using RationalImage = Image<engine::Rational>;

}  // namespace staircase::modular
