#include "engine/quotient/quotient_ring.hpp"

#include <algorithm>
#include <memory>

#include "engine/quotient/staircase.hpp"

namespace staircase::engine {

namespace {

/// The algorithms on a quotient ring take at least quadratic time, which is hours at this dimension.
constexpr std::size_t largest_dimension = std::size_t{1} << 21;

}  // namespace

QuotientRing::QuotientRing(ModularRun& run, const ModularPolynomials& basis, const MonomialOrder& order)
    : run_(&run),
      basis_(&basis),
      order_(&order),
      leads_(leading_monomials(basis, order.variables())),
      standard_(remember_monomials(run, order.variables(),
                                   [&] { return standard_monomials(leads_.monomials(), order, largest_dimension); })) {}

void QuotientRing::write_standard_terms(const ModularPolynomial& polynomial, Residue sign, std::span<Residue> row) {
    if (polynomial.is_zero()) return;
    std::vector<std::uint32_t>& positions = positions_[polynomial.table()];
    const MonomialList& table = *polynomial.table();
    for (std::size_t i = positions.size(); i < table.size(); ++i) positions.push_back(standard_.find(table[i]));
    // Residues are symmetric about zero, except that modulo 2 the sign is 1.
    for (std::size_t term = 0; term < polynomial.size(); ++term) {
        const std::uint32_t position = positions[polynomial.indices()[term]];
        if (position != MonomialIndex::absent) row[position] = sign * polynomial.coefficient(term);
    }
}

bool QuotientRing::write_monomial(MonomialView monomial, std::span<Residue> row) {
    if (const std::uint32_t lead = leads_.find(monomial); lead != MonomialIndex::absent) {
        write_standard_terms((*basis_)[lead], field().negate(1), row);
        return true;
    }
    const std::uint32_t position = standard_.find(monomial);
    if (position != MonomialIndex::absent) row[position] = 1;
    return position != MonomialIndex::absent;
}

void QuotientRing::write_normal_forms(const ModularPolynomials& polynomials, const std::vector<std::uint32_t>& rows,
                                      LinearMap& map) {
    if (polynomials.empty()) return;
    const ModularPolynomials remainders = run_->normal_forms(polynomials, *basis_, *order_);
    for (std::size_t i = 0; i < rows.size(); ++i) write_standard_terms(remainders[i], 1, map.rows.row(rows[i]));
}

LinearMap QuotientRing::multiplication_by_variable(std::size_t variable) {
    auto products = std::make_shared<MonomialList>(monomials());
    std::vector<std::uint32_t> predecessors(dimension(), LinearMap::none);
    for (std::uint32_t i = 0; i < dimension(); ++i) {
        ++(*products)[i][variable];
        const std::uint32_t position = standard_.find((*products)[i]);
        if (position != MonomialIndex::absent) predecessors[position] = i;
    }

    LinearMap map = map_with_links(std::move(predecessors));
    ModularPolynomials pending;
    std::vector<std::uint32_t> pending_rows;
    for (std::uint32_t row = 0; row < map.sources.size(); ++row) {
        if (write_monomial((*products)[map.sources[row]], map.rows.row(row))) continue;
        pending.emplace_back(products, std::vector{map.sources[row]}, std::vector<Residue>{1});
        pending_rows.push_back(row);
    }
    write_normal_forms(pending, pending_rows, map);
    return map;
}

LinearMap QuotientRing::multiplication_by_form(const LinearForm& form) {
    std::vector<std::size_t> support;
    std::vector<Residue> coefficients;
    for (std::size_t i = 0; i < form.size(); ++i) {
        if (form[i] == 0) continue;
        support.push_back(i);
        coefficients.push_back(form[i]);
    }
    if (coefficients == std::vector<Residue>{1}) return multiplication_by_variable(support[0]);

    LinearMap map = map_with_links(std::vector(dimension(), LinearMap::none));
    MonomialIndex products(variables());
    std::vector<std::vector<std::uint32_t>> terms(dimension());
    for (std::size_t i = 0; i < dimension(); ++i) {
        Monomial monomial(monomials()[i].begin(), monomials()[i].end());
        for (const std::size_t variable : support) {
            ++monomial[variable];
            terms[i].push_back(products.insert(monomial));
            --monomial[variable];
        }
    }
    const auto table = std::make_shared<const MonomialList>(products.monomials());
    ModularPolynomials pending;
    for (auto& indices : terms) pending.emplace_back(table, std::move(indices), coefficients);
    write_normal_forms(pending, map.sources, map);
    return map;
}

std::optional<Shape> QuotientRing::shape(const LinearForm& form) {
    LinearMap map = multiplication_by_form(form);
    return timed(context(), "krylov",
                 [&] { return find_shape(field(), std::move(map), variable_vectors(), monomials()); });
}

linalg::Matrix QuotientRing::variable_vectors() {
    linalg::Matrix vectors(variables(), dimension());
    for (std::size_t i = 0; i < variables(); ++i) write_monomial(variable_power(variables(), i), vectors.row(i));
    return vectors;
}

}  // namespace staircase::engine
