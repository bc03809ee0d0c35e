// One pass down finds the fractions, and one pass up brings them to the last denominator.
#include "modular/newton/padic_fractions.hpp"

#include <algorithm>
#include <optional>

#include "base/parallel.hpp"
#include "modular/lift/rational_reconstruction.hpp"

namespace staircase::modular {

namespace {

/// Tries denominators of growing length, since a try costs in proportion to that. The residue is centred.
std::optional<engine::Rational> shortest_fraction(const Integer& residue, const Integer& modulus) {
    const std::size_t room = bit_length(modulus) - std::min(bit_length(modulus), margin_bits + 2);
    if (bit_length(residue) <= room) return engine::Rational(residue);
    for (std::size_t bits = std::min<std::size_t>(32, room / 2);; bits = std::min(4 * bits, room / 2)) {
        std::optional<engine::Rational> fraction = reconstruct_fraction(residue, modulus, bits);
        if (fraction || bits == room / 2) return fraction;
    }
}

}  // namespace

TopFractions reconstruct_from_top(const Precision& precision, const PadicPolynomial& polynomial,
                                  std::span<const Integer> growth) {
    const std::size_t count = precision.format().degree;
    TopFractions found{{std::vector<Integer>(count)}, std::vector<Integer>(count, 1), {}};
    FractionList& list = found.list;
    // What the denominator has beyond the given growth so far.
    Integer surplus = 1;
    for (std::size_t power = count, needed = 0; power-- > 0;) {
        base::throw_if_stopped();
        if (!growth.empty() && growth[power] != 1) {
            const Integer early = gcd(surplus, growth[power]);
            surplus /= early;
            list.denominator *= found.growth[power] = growth[power] / early;
        }
        const Integer residue = precision.coefficient(polynomial, power, list.denominator);
        std::optional<engine::Rational> fraction = shortest_fraction(residue, precision.modulus());
        if (!fraction) return found;
        needed = std::max(needed, bit_length(fraction->get_num()) + bit_length(fraction->get_den()));
        found.needed_bits.push_back(needed);
        list.numerators[power].swap(fraction->get_num());
        if (fraction->get_den() == 1) continue;
        for (Integer* product : {&list.denominator, &found.growth[power], &surplus}) *product *= fraction->get_den();
    }
    Integer scale = 1;
    for (std::size_t power = 0; power < count; scale *= found.growth[power++]) {
        if (scale != 1) list.numerators[power] *= scale;
    }
    return found;
}

}  // namespace staircase::modular
