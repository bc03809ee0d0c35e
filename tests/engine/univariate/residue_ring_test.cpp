// Checks arithmetic modulo a polynomial against the definitions, on both sides of each threshold in choice.hpp.

#include "engine/univariate/residue_ring.hpp"

#include "engine/univariate/choice.hpp"
#include "engine/univariate/power_projection.hpp"
#include "tests/engine/univariate/reference.hpp"
#include "tests/support/threads.hpp"

using namespace staircase;
using namespace staircase::engine;
using testing::for_each_field;
using testing::Reference;

namespace {

template <class Field>
void check_products_modulo(Reference<Field>& r, std::size_t degree, std::size_t longest_degree) {
    const auto modulus = r.random_monic(degree);
    const auto factor = r.random_monic(degree - 1);
    const std::vector<Univariate<Field>> polynomials{{}, {1}, r.random_monic(longest_degree)};
    const std::vector<Univariate<Field>> expected{{}, factor, r.product_modulo(polynomials[2], factor, modulus)};
    CHECK((multiply_modulo(r.field, polynomials, factor, modulus) == expected));
    CHECK(multiply_modulo(r.field, polynomials, {}, modulus)[2].empty());
}

/// Modulo f(T²), the element T has a minimal polynomial of twice the degree of that of T² + 5.
template <class Field>
void check_projection(Reference<Field>& r, std::size_t half) {
    const auto in_square = r.random_monic(half);
    Univariate<Field> modulus(2 * half + 1);
    for (std::size_t k = 0; k <= half; ++k) modulus[2 * k] = in_square[k];
    const PowerProjection projection(r.field, modulus, r.random_elements(2 * half));
    CHECK(projection.degree({0, 1}, 2 * half) == 2 * half);
    CHECK(projection.degree({5, 0, 1}, 2 * half) == half);
    CHECK(projection.degree({0, 1}, half) == half);
}

/// The textbook's form of the algorithm of Berlekamp and Massey.
std::size_t linear_complexity(const PrimeField& field, const std::vector<Residue>& values) {
    std::vector<Residue> current(values.size() + 1);
    current[0] = 1;
    std::vector<Residue> previous = current;
    std::size_t order = 0;
    Residue previous_error = 1;
    for (std::size_t n = 0, gap = 1; n < values.size(); ++n, ++gap) {
        Residue error = 0;
        for (std::size_t i = 0; i <= order; ++i) error = field.add(error, field.multiply(current[i], values[n - i]));
        if (error == 0) continue;
        const std::vector<Residue> old = current;
        const Residue factor = field.multiply(error, field.inverse(previous_error));
        for (std::size_t i = gap; i < current.size(); ++i)
            current[i] = field.subtract(current[i], field.multiply(factor, previous[i - gap]));
        if (2 * order > n) continue;
        order = n + 1 - order;
        previous = old;
        previous_error = error;
        gap = 0;
    }
    return order;
}

/// The functional is made to vanish on all multiples of a factor of the modulus, so the order is below the degree.
void check_recurrence(Reference<PrimeField>& r, std::size_t degree) {
    const std::size_t low = std::min<std::size_t>(degree / 3 + 1, 12);
    const auto factor = r.random_monic(low);
    const auto modulus = r.product(factor, r.random_monic(degree - low));
    std::vector<Residue> functional = r.random_elements(degree);
    for (std::size_t k = low; k < degree; ++k) {
        functional[k] = 0;
        for (std::size_t i = 0; i < low; ++i)
            functional[k] = r.field.subtract(functional[k], r.field.multiply(factor[i], functional[k - low + i]));
    }
    const auto element = r.random_monic(degree - 1);
    const std::size_t bound = 1 + r.random.below(2 * low);
    std::vector<Residue> values(2 * bound);
    Univariate<PrimeField> power{1};
    for (Residue& value : values) {
        for (std::size_t k = 0; k < power.size(); ++k)
            value = r.field.add(value, r.field.multiply(functional[k], power[k]));
        power = r.product_modulo(power, element, factor);
    }
    const std::size_t found = PowerProjection(r.field, modulus, functional).degree(element, bound);
    CHECK(found == std::min(linear_complexity(r.field, values), bound));
}

}  // namespace

TEST_CASE("products, powers and compositions modulo a polynomial are the schoolbook's") {
    testing::with_threads(3, [] {
        for_each_field([]<class Field>(Reference<Field> r) {
            const Field& field = r.field;
            for (const std::size_t length : {2UL, 3UL, shortest_for_threads - 1, shortest_for_threads}) {
                CAPTURE(length);
                check_products_modulo(r, length - 1, 3 * length);
                const auto modulus = r.random_monic(length - 1);
                const auto x = r.random_monic(length - 2);
                const auto f = r.random_monic(length + 4);
                CHECK((power_modulo(field, x, 11, modulus) == r.power_modulo(x, 11, modulus)));
                CHECK((frobenius(field, modulus) == r.power_modulo({0, 1}, field.characteristic(), modulus)));
                CHECK((compose_modulo(field, {f, {}, {0, 1}}, x, modulus) ==
                       std::vector<Univariate<Field>>{r.composition(f, x, modulus), {}, x}));
            }
            check_products_modulo(r, 250, 260);
        });
    });
}

TEST_CASE("modulo f(g), the minimal polynomial of g is f") {
    for_each_field([]<class Field>(Reference<Field> r) {
        const auto f = r.random_monic(9);
        const auto g = r.random_monic(3);
        const auto modulus = r.composition(f, g, r.random_monic(28));
        CHECK((minimal_polynomial_modulo(r.field, g, modulus) == f));
    });
}

TEST_CASE("each kernel is right on both sides of the change from dense matrices to transforms") {
    for (const linalg::InstructionSet set : linalg::available_instruction_sets()) {
        CAPTURE(linalg::name_of(set));
        Reference<PrimeField> r{PrimeField(2147483647, set), base::Random(2)};
        std::size_t longest = 2;
        while (suits_dense_method(r.field, longest + 1)) ++longest;
        check_products_modulo(r, longest - 1, longest - 1);
        check_products_modulo(r, longest, longest - 1);
        check_products_modulo(r, 5, longest);
        check_projection(r, (longest - 1) / 2);
        check_projection(r, (longest + 1) / 2);
    }
    Reference<WordField> word{WordField(18446744073709551557UL), base::Random(3)};
    check_projection(word, 20);
    Reference<WideField> wide{WideField((Integer(1) << 127) - 1), base::Random(4)};
    check_projection(wide, 20);
}

TEST_CASE("products and projections are right on both sides of a vector's length, and of a transform's") {
    for (const linalg::InstructionSet set : linalg::available_instruction_sets()) {
        for (const std::uint32_t prime : {2U, 3U, 32003U, 2147483647U}) {
            Reference<PrimeField> r{PrimeField(prime, set), base::Random(prime)};
            for (const std::size_t degree : {1U, 2U, 15U, 16U, 17U, 70U, 512U, 513U}) {
                if (degree > 100 && (prime == 3 || prime == 32003 || set != linalg::fastest_instruction_set()))
                    continue;
                CAPTURE(linalg::name_of(set), prime, degree);
                check_products_modulo(r, degree, 3 * degree);
                check_recurrence(r, degree);
            }
        }
    }
}
