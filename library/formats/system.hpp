#pragma once

#include <memory>
#include <string>
#include <variant>
#include <vector>

#include "engine/poly/polynomial.hpp"

namespace staircase::library {

using Polynomials =
    std::variant<engine::RationalPolynomials, engine::ModularPolynomials, engine::PolynomialsOver<engine::WordField>,
                 engine::PolynomialsOver<engine::WideField>>;

class CoefficientField;

/// What an input file says, and what a public Ideal holds.
struct System {
    /// At least one; each is a name of the input format, so it needs no escaping in JSON.
    std::vector<std::string> variables;
    engine::Integer characteristic = 0;
    /// Over the field that `with_field` gives. Some may be zero. The terms decrease in grevlex after reading, and in
    /// the order of the operation after a computation.
    Polynomials polynomials;
    /// Null over Q and GF(p).
    std::shared_ptr<const CoefficientField> field{};
};

/// Returns work(field), for Q or the narrowest prime field.
template <class Work>
auto with_field(const engine::Integer& characteristic, const Work& work) {
    if (characteristic == 0) return work(engine::RationalField());
    return linalg::with_prime_field(characteristic, linalg::fastest_instruction_set(), work);
}

template <class Work>
auto with_field(const System& system, const Work& work) {
    return with_field(system.characteristic, work);
}

/// Residues become their representatives in (-p/2, p/2].
engine::RationalPolynomials to_rational(const Polynomials& polynomials);

/// The system of these polynomials' images. The characteristic divides none of their denominators.
System system_of(std::vector<std::string> variables, const engine::Integer& characteristic,
                 engine::RationalPolynomials rational);

/// Whether a system over Q is of a textbook's size: few variables, at least as many equations, a small Bézout number
/// and short coefficients. Modulo a prime none counts, because its small matrices start no thread anyway.
bool is_tiny(const System& system);

/// Reads 0 or a prime that the engine takes. Throws InputError.
engine::Integer parse_characteristic(std::string_view text);

}  // namespace staircase::library
