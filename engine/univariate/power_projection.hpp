#pragma once

// The degrees of minimal polynomials modulo a polynomial, by power projection (Shoup, "Efficient computation of minimal
// polynomials in algebraic extensions of finite fields", 1999).

#include <cstddef>
#include <optional>
#include <vector>

#include "engine/univariate/polynomial.hpp"
#include "engine/univariate/transform_modulus.hpp"
#include "linalg/matrix.hpp"

namespace staircase::engine {

/// A linear functional L on GF(p)[T] modulo a monic polynomial that is not constant. The minimal polynomial of an
/// element x is a linear recurrence of the sequence L(1), L(x), L(x²), ..., and for most L it is the shortest one. The
/// caller chooses L, so the answers do not depend on chance. For PrimeField, WordField and WideField.
template <class Field>
class PowerProjection {
public:
    /// The functional is given by its values on the powers of T below the degree of the modulus.
    PowerProjection(const Field& field, Univariate<Field> modulus, std::vector<ElementOf<Field>> functional);

    /// The order of the shortest recurrence of the first 2 * bound values L(element^k), or `bound` if that is less. The
    /// element is reduced. If its minimal polynomial has degree at most `bound`, this is at most that degree, and for
    /// most functionals equal to it. Several threads may call this at once.
    std::size_t degree(const Univariate<Field>& element, std::size_t bound) const;

private:
    /// L(element^k) for each k below `count`.
    std::vector<ElementOf<Field>> project_powers(const Univariate<Field>& element, std::size_t count) const;
    /// Row k is the element to the power k.
    linalg::MatrixOver<Field> powers(Univariate<Field> element, std::size_t count) const;
    /// Row i is the functional that takes b to L(a b), where a is row i of the elements.
    linalg::MatrixOver<Field> functionals_of(linalg::ConstViewOver<Field> elements) const;

    Field field_;
    Univariate<Field> modulus_;
    std::vector<ElementOf<Field>> functional_;
    /// L on the powers of T up to the highest in a product of two reduced elements; empty if NTL does the work.
    std::vector<ElementOf<Field>> moments_;
    /// Set unless dense matrices or NTL do the work.
    std::optional<TransformModulus<Field>> ring_;
};

}  // namespace staircase::engine
