#pragma once

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

#include "engine/poly/polynomial.hpp"

namespace staircase::library {

using Polynomials = std::variant<engine::RationalPolynomials, engine::ModularPolynomials>;

/// What an input file says, and what a public Ideal holds.
struct System {
    /// At least one; each is a name of the input format, so it needs no escaping in JSON.
    std::vector<std::string> variables;
    std::uint32_t characteristic = 0;
    /// Rational exactly in characteristic 0. Some may be zero. The terms decrease in grevlex after reading, and in the
    /// order of the operation after a computation.
    Polynomials polynomials;
};

/// The system of these polynomials' images. The characteristic divides none of their denominators.
System system_of(std::vector<std::string> variables, std::uint32_t characteristic,
                 engine::RationalPolynomials rational);

/// Reads 0 or a prime that the engine takes. Throws InputError.
std::uint32_t parse_characteristic(std::string_view text);

}  // namespace staircase::library
