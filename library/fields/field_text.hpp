#pragma once

// The text of a System's CoefficientField and of its polynomials. None of it needs escaping in JSON.

#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include "library/formats/system.hpp"
#include "staircase/options.hpp"

namespace staircase::library {

// The comment lines that declare a field begin with these.
constexpr std::string_view parameters_label = "#@ parameters:";
constexpr std::string_view extension_label = "#@ extension:";
constexpr std::string_view nonzero_label = "#@ assumed nonzero:";

// These give nothing for a system over Q or GF(p).
std::string extension_text(const System& system);
std::vector<std::string> nonzero_texts(const System& system);
/// The comment lines for the assumptions.
std::string nonzero_lines(const System& system);
/// The comment lines for the field and the assumptions.
std::string field_lines(const System& system);
/// Such as `"extension": "i^2+1", `.
std::string field_json_members(const System& system);

/// Such as `x^2-(a+1)/b*y+i`, for a polynomial in the ring of a system that has a field.
std::string field_polynomial_text(const System& system, const engine::RationalPolynomial& f);
/// `write_polynomials` in the ring of a system over any field.
void write_polynomials_of(std::ostream& stream, const System& system, const Polynomials& polynomials,
                          std::string_view separator);

}  // namespace staircase::library
