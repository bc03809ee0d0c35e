#include "library/formats/system.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "engine/poly/reduction.hpp"
#include "engine/poly/variables.hpp"
#include "library/formats/source.hpp"
#include "staircase/errors.hpp"

namespace staircase::library {

namespace {

/// What a message can say about a number that is not a prime.
std::string small_factor_text(const engine::Integer& value) {
    // Trial division up to here takes a few milliseconds.
    constexpr unsigned long largest_factor = 1 << 16;
    for (unsigned long factor = 2; factor <= largest_factor; ++factor) {
        if (value % factor != 0) continue;
        engine::Integer rest;
        const auto power = mpz_remove(rest.get_mpz_t(), value.get_mpz_t(), engine::Integer(factor).get_mpz_t());
        if (rest != 1) return fmt::format(": it has the factor {}", factor);
        return fmt::format(": it is {0}^{1}, and that field is --char {0} with an --extension of degree {1}", factor,
                           power);
    }
    return {};
}

}  // namespace

engine::RationalPolynomials to_rational(const Polynomials& polynomials) {
    engine::RationalPolynomials result;
    const auto convert = [](const auto& coefficient) { return engine::to_rational(coefficient); };
    std::visit(
        [&](const auto& list) {
            for (const auto& f : list) result.push_back(f.template map_coefficients<engine::Rational>(convert));
        },
        polynomials);
    return result;
}

System system_of(std::vector<std::string> variables, const engine::Integer& characteristic,
                 engine::RationalPolynomials rational) {
    if (characteristic == 0) return {std::move(variables), 0, std::move(rational)};
    const auto images = [&](const auto& field) -> Polynomials { return engine::image_modulo(field, rational); };
    return {std::move(variables), characteristic,
            linalg::with_prime_field(characteristic, linalg::InstructionSet::portable, images)};
}

bool is_tiny(const System& system) {
    constexpr std::size_t most_variables = 4;
    constexpr double most_solutions = 20;
    constexpr std::size_t most_limbs = 128;
    const auto* const generators = std::get_if<engine::RationalPolynomials>(&system.polynomials);
    if (generators == nullptr || system.variables.size() > most_variables) return false;
    std::size_t equations = 0;
    double solutions = 1;
    std::size_t limbs = 0;
    for (const engine::RationalPolynomial& f : *generators) {
        for (const engine::Rational& coefficient : f.coefficients()) {
            limbs += mpz_size(coefficient.get_num_mpz_t()) + mpz_size(coefficient.get_den_mpz_t());
        }
        equations += f.is_zero() ? 0U : 1U;
        solutions *= std::max(1.0, static_cast<double>(engine::degree_of(f)));
    }
    return equations >= system.variables.size() && solutions <= most_solutions && limbs <= most_limbs;
}

engine::Integer parse_characteristic(std::string_view text) {
    const std::string subject = "the characteristic " + in_quotes(text);
    if (text.empty() || text.find_first_not_of("0123456789") != std::string_view::npos) {
        throw InputError(subject + " is not 0 or a prime written in digits");
    }
    engine::Integer value(std::string(text), 10);
    if (value == 0) return 0;
    if (mpz_sizeinbase(value.get_mpz_t(), 2) > engine::WideField::most_bits) {
        throw InputError(subject + " is too large: a prime has at most " +
                         std::to_string(engine::WideField::most_bits) + " bits");
    }
    // The Baillie-PSW test is exact below 2^64, and no composite is known to pass it. Miller-Rabin tests follow.
    constexpr int rounds = 40;
    if (mpz_probab_prime_p(value.get_mpz_t(), rounds) == 0)
        throw InputError(subject + " is not a prime" + small_factor_text(value));
    return value;
}

}  // namespace staircase::library
