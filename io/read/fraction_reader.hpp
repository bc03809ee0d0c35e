#pragma once

#include <string_view>
#include <vector>

#include "algebra/fields/field_ring.hpp"
#include "algebra/system.hpp"
#include "io/read/expression.hpp"

// Reads polynomials whose coefficients are fractions in parameters or in the generator of an extension, such as
// `x/(a+1) - b`.

namespace staircase::io {

/// Reads equations over an algebra::CoefficientField. They may divide by whatever is not zero in the field.
class FractionReader {
public:
    /// The variables of `reader` are the system's, then the field's parameters and generator, and then one for the
    /// reciprocal of each divisor. All three arguments must outlive this object.
    FractionReader(ExpressionReader& reader, const Source& source, const algebra::System& system);

    /// Reads one equation, and returns it in the form in which an algebra::System stores polynomials over such a field
    /// (see algebra/coefficient_field.hpp). Errors point at `place`.
    engine::RationalPolynomial take_equation(std::string_view place);

    /// The system's field, with the added assumption that none of the divisors read so far vanishes.
    std::shared_ptr<const algebra::CoefficientField> field() const { return coefficients_.field(); }

private:
    /// Puts the true reciprocals in place of the variables that stand for them.
    algebra::FieldPolynomial value_of(const engine::RationalPolynomial& expression) const;
    algebra::FieldPolynomial reciprocal_of(const engine::RationalPolynomial& divisor, std::string_view place) const;

    ExpressionReader& reader_;
    const Source& source_;
    const algebra::System& system_;
    algebra::Coefficients coefficients_;
    algebra::FieldRing ring_;
    algebra::FieldPolynomials reciprocals_;
};

}  // namespace staircase::io
