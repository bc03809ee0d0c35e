#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "library/formats/system.hpp"

namespace staircase::library {

/// Q or GF(p) with an algebraic generator, parameters or both, and what has been assumed about the parameters.
///
/// A System over such a field holds rational polynomials in every characteristic, with residues as integers in
/// (-p/2, p/2]. Their monomials have the system's variables, then `names()`, then, if there are parameters, one more
/// exponent that is 1 in the terms of a denominator. The terms of a coefficient lie together: its numerator, then its
/// denominator unless that is 1. The two are coprime, the numerator is reduced by the minimal polynomial, and the
/// denominator lacks the generator and has all its factors in `nonzero`.
class CoefficientField {
public:
    /// Empty if there is no extension.
    std::string generator{};
    std::vector<std::string> parameters{};
    // These polynomials are in `names()`. They are monic modulo p, and over Q have coprime integer coefficients.
    engine::RationalPolynomial minimal_polynomial{};
    /// Distinct, irreducible and without the generator.
    engine::RationalPolynomials nonzero{};

    bool is_extension() const { return !generator.empty(); }
    /// The generator, if any, then the parameters.
    std::vector<std::string> names() const;
    /// This field with more such factors. They are kept in a fixed sequence, with the simplest first.
    std::shared_ptr<const CoefficientField> assuming(const engine::RationalPolynomials& factors) const;
};

/// A term of a System's polynomial over such a field. Its coefficient is a fraction of polynomials in the field's
/// names.
struct StoredTerm {
    /// A view into the polynomial.
    engine::MonomialView monomial;
    engine::RationalPolynomial numerator;
    /// Zero stands for 1.
    engine::RationalPolynomial denominator;
};

std::vector<StoredTerm> stored_terms(const engine::RationalPolynomial& f, std::size_t variables, std::size_t names);

/// Such as `Q`, `GF(2)[t]/(t^2+t+1)` or `Q(a,b)`. Two systems have the same field exactly if this is the same.
std::string field_name(const System& system);

/// Throws InputError, which names the system's field and says what takes it. `subject` is such as `--certify`.
[[noreturn]] void refuse_field(const System& system, std::string_view subject);

}  // namespace staircase::library
