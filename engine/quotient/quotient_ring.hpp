#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <vector>

#include "engine/f4/run.hpp"
#include "engine/quotient/krylov.hpp"
#include "engine/quotient/monomial_index.hpp"

namespace staircase::engine {

/// The quotient by a zero-dimensional ideal, as a vector space on the standard monomials in decreasing order.
class QuotientRing {
public:
    /// `basis` is reduced in `order`. All three arguments outlive the ring. Throws SizeLimitReached for a huge
    /// dimension.
    QuotientRing(ModularRun& run, const ModularPolynomials& basis, const MonomialOrder& order);

    const ModularRun& run() const { return *run_; }
    const PrimeField& field() const { return run_->field(); }
    const Context& context() const { return run_->context(); }
    std::size_t dimension() const { return standard_.size(); }
    std::size_t variables() const { return order_->variables(); }
    const MonomialList& monomials() const { return standard_.monomials(); }

    /// One row for each variable.
    linalg::Matrix variable_vectors();

    /// Each of these asks the run for at most one batch of normal forms.
    LinearMap multiplication_by_variable(std::size_t variable);
    LinearMap multiplication_by_form(const LinearForm& form);
    /// The variables as polynomials in the form, if its powers span the ring.
    std::optional<Shape> shape(const LinearForm& form);

private:
    /// Write into a zero row: the monomial's normal form, if the basis shows it at once, and a polynomial's terms.
    bool write_monomial(MonomialView monomial, std::span<Residue> row);
    void write_standard_terms(const ModularPolynomial& polynomial, Residue sign, std::span<Residue> row);
    /// Row rows[i] of the map becomes the normal form of polynomial i.
    void write_normal_forms(const ModularPolynomials& polynomials, const std::vector<std::uint32_t>& rows,
                            LinearMap& map);

    ModularRun* run_;
    const ModularPolynomials* basis_;
    const MonomialOrder* order_;
    MonomialIndex leads_;
    MonomialIndex standard_;
    /// For each table seen, the position of each of its monomials among the standard ones.
    std::map<ModularPolynomial::Table, std::vector<std::uint32_t>> positions_;
};

}  // namespace staircase::engine
