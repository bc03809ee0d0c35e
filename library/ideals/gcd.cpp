// FLINT 3 declares its conversions only after GMP, and balls.hpp takes back a macro that FLINT 2 needs.
// clang-format off
#include <gmpxx.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mod_mpoly.h>
#include "library/solve/balls.hpp"
// clang-format on

#include <fmt/core.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "engine/errors.hpp"
#include "engine/poly/ring.hpp"
#include "library/formats/order_text.hpp"
#include "library/ideals/access.hpp"
#include "library/ideals/call.hpp"
#include "staircase/operations.hpp"

namespace staircase {

namespace {

/// FLINT works on dense polynomials in each variable, and ends the process if it cannot allocate one.
constexpr engine::Exponent largest_degree = 1U << 24;

/// A monomial as FLINT reads and writes it.
using Exponents = std::vector<mp_limb_t>;

/// The gcd in Z[x] of the polynomials included so far, each cleared of its denominators.
class IntegerDivisor {
public:
    explicit IntegerDivisor(std::size_t variables) : exponents_(variables) {
        fmpz_mpoly_ctx_init(ring_, static_cast<slong>(variables), ORD_LEX);
        fmpz_mpoly_init(divisor_, ring_);
        fmpz_mpoly_init(next_, ring_);
    }
    IntegerDivisor(const IntegerDivisor&) = delete;
    IntegerDivisor& operator=(const IntegerDivisor&) = delete;
    ~IntegerDivisor() {
        fmpz_mpoly_clear(next_, ring_);
        fmpz_mpoly_clear(divisor_, ring_);
        fmpz_mpoly_ctx_clear(ring_);
    }

    /// Returns whether FLINT succeeded.
    bool include(const engine::RationalPolynomial& f) {
        engine::Integer denominator = 1;
        for (const engine::Rational& coefficient : f.coefficients())
            denominator = lcm(denominator, coefficient.get_den());
        fmpz_mpoly_zero(next_, ring_);
        for (std::size_t term = 0; term < f.size(); ++term) {
            const engine::Integer scaled = denominator / f.coefficient(term).get_den() * f.coefficient(term).get_num();
            fmpz_set_mpz(coefficient_, scaled.get_mpz_t());
            std::ranges::copy(f.monomial(term), exponents_.begin());
            fmpz_mpoly_push_term_fmpz_ui(next_, coefficient_, exponents_.data(), ring_);
        }
        fmpz_mpoly_sort_terms(next_, ring_);
        return fmpz_mpoly_gcd(divisor_, divisor_, next_, ring_) != 0;
    }

    /// In lex.
    engine::RationalPolynomial value() {
        engine::MonomialList monomials(exponents_.size());
        std::vector<engine::Rational> coefficients;
        for (slong term = 0; term < fmpz_mpoly_length(divisor_, ring_); ++term) {
            fmpz_mpoly_get_term_exp_ui(exponents_.data(), divisor_, term, ring_);
            monomials.push_back(engine::Monomial(exponents_.begin(), exponents_.end()));
            fmpz_mpoly_get_term_coeff_fmpz(coefficient_, divisor_, term, ring_);
            fmpz_get_mpz(coefficients.emplace_back().get_num_mpz_t(), coefficient_);
        }
        return {std::move(monomials), std::move(coefficients)};
    }

private:
    Exponents exponents_;
    solving::FlintInteger coefficient_;
    fmpz_mpoly_ctx_t ring_{};
    fmpz_mpoly_t divisor_{};
    fmpz_mpoly_t next_{};
};

/// The same in GF(p)[x].
template <class Field>
class ModularDivisor {
public:
    ModularDivisor(const Field& field, std::size_t variables) : field_(field), exponents_(variables) {
        fmpz_set_mpz(coefficient_, field.characteristic().get_mpz_t());
        fmpz_mod_mpoly_ctx_init(ring_, static_cast<slong>(variables), ORD_LEX, coefficient_);
        fmpz_mod_mpoly_init(divisor_, ring_);
        fmpz_mod_mpoly_init(next_, ring_);
    }
    ModularDivisor(const ModularDivisor&) = delete;
    ModularDivisor& operator=(const ModularDivisor&) = delete;
    ~ModularDivisor() {
        fmpz_mod_mpoly_clear(next_, ring_);
        fmpz_mod_mpoly_clear(divisor_, ring_);
        fmpz_mod_mpoly_ctx_clear(ring_);
    }

    bool include(const engine::PolynomialOver<Field>& f) {
        fmpz_mod_mpoly_zero(next_, ring_);
        for (std::size_t term = 0; term < f.size(); ++term) {
            std::ranges::copy(f.monomial(term), exponents_.begin());
            fmpz_set_mpz(coefficient_, linalg::to_integer(f.coefficient(term)).get_mpz_t());
            fmpz_mod_mpoly_push_term_fmpz_ui(next_, coefficient_, exponents_.data(), ring_);
        }
        fmpz_mod_mpoly_sort_terms(next_, ring_);
        return fmpz_mod_mpoly_gcd(divisor_, divisor_, next_, ring_) != 0;
    }

    engine::PolynomialOver<Field> value() {
        engine::MonomialList monomials(exponents_.size());
        std::vector<engine::ElementOf<Field>> coefficients;
        engine::Integer coefficient;
        for (slong term = 0; term < fmpz_mod_mpoly_length(divisor_, ring_); ++term) {
            fmpz_mod_mpoly_get_term_exp_ui(exponents_.data(), divisor_, term, ring_);
            monomials.push_back(engine::Monomial(exponents_.begin(), exponents_.end()));
            fmpz_mod_mpoly_get_term_coeff_fmpz(coefficient_, divisor_, term, ring_);
            fmpz_get_mpz(coefficient.get_mpz_t(), coefficient_);
            coefficients.push_back(field_.reduce(coefficient));
        }
        return {std::move(monomials), std::move(coefficients)};
    }

private:
    Field field_;
    Exponents exponents_;
    solving::FlintInteger coefficient_;
    fmpz_mod_mpoly_ctx_t ring_{};
    fmpz_mod_mpoly_t divisor_{};
    fmpz_mod_mpoly_t next_{};
};

template <class Coefficient>
void require_moderate_degree(const engine::Polynomial<Coefficient>& f) {
    for (std::size_t term = 0; term < f.size(); ++term) {
        if (std::ranges::max(f.monomial(term)) <= largest_degree) continue;
        throw engine::SizeLimitReached(fmt::format("gcd takes exponents up to {}", largest_degree));
    }
}

template <class Field, class Divisor>
auto monic_gcd(const engine::PolynomialRing<Field>& ring, Divisor& divisor,
               const std::vector<engine::Polynomial<typename Field::Element>>& polynomials) {
    for (const auto& f : polynomials) {
        require_moderate_degree(f);
        if (!divisor.include(f)) throw engine::SizeLimitReached("the polynomials are too large for a gcd");
    }
    std::vector basis{ring.monic(ring.sorted(divisor.value()))};
    if (basis[0].is_zero()) basis.clear();
    return basis;
}

}  // namespace

Basis gcd(const Ideal& ideal, const Options& options) {
    const library::System& system = library::Access::system(ideal);
    const engine::MonomialOrder order = library::resolve(options.order, system.variables.size());
    library::Polynomials divisor =
        library::perform(options, [&](const engine::Context& context) -> library::Polynomials {
            solving::free_caches_with_thread();
            if (system.characteristic != 0) {
                return linalg::with_prime_field(
                    system.characteristic, context.instructions, [&]<class Field>(const Field& field) {
                        ModularDivisor common(field, order.variables());
                        return library::Polynomials(
                            monic_gcd(engine::PolynomialRing(field, order), common,
                                      std::get<engine::PolynomialsOver<Field>>(system.polynomials)));
                    });
            }
            IntegerDivisor common(order.variables());
            return monic_gcd(engine::RationalRing({}, order), common,
                             std::get<engine::RationalPolynomials>(system.polynomials));
        });
    return library::Access::basis({system.variables, system.characteristic, std::move(divisor)}, options,
                                  Status::proved);
}

}  // namespace staircase
