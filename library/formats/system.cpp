#include "library/formats/system.hpp"

#include <utility>

#include "engine/poly/reduction.hpp"
#include "library/formats/source.hpp"
#include "staircase/errors.hpp"

namespace staircase::library {

System system_of(std::vector<std::string> variables, std::uint32_t characteristic,
                 engine::RationalPolynomials rational) {
    if (characteristic == 0) return {std::move(variables), 0, std::move(rational)};
    return {std::move(variables), characteristic, engine::image_modulo(engine::PrimeField(characteristic), rational)};
}

std::uint32_t parse_characteristic(std::string_view text) {
    const std::string subject = "the characteristic " + in_quotes(text);
    if (text.empty() || text.find_first_not_of("0123456789") != std::string_view::npos) {
        throw InputError(subject + " is not 0 or a prime written in digits");
    }
    const engine::Integer value(std::string(text), 10);
    if (value == 0) return 0;

    // The test is exact below 2^64. Above this size it would be slow, and only chooses between two refusals.
    constexpr std::size_t longest_tested = 1000;
    constexpr int rounds = 25;
    if (text.size() <= longest_tested && mpz_probab_prime_p(value.get_mpz_t(), rounds) == 0) {
        throw InputError(subject + " is not a prime");
    }
    if (value > engine::PrimeField::largest_prime) {
        throw InputError(subject + " is too large: the largest supported prime is 2147483647 (2^31-1)");
    }
    return static_cast<std::uint32_t>(value.get_ui());
}

}  // namespace staircase::library
