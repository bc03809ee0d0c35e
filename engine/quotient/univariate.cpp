#include "engine/quotient/univariate.hpp"

#include <NTL/lzz_pX.h>
#include <NTL/lzz_pXFactoring.h>

#include <algorithm>

namespace staircase::engine {

namespace {

NTL::vec_zz_p to_vector(const PrimeField& field, std::span<const Residue> residues) {
    NTL::vec_zz_p vector(NTL::INIT_SIZE, std::ssize(residues));
    std::ranges::transform(residues, vector.begin(),
                           [&](Residue residue) { return NTL::zz_p(field.nonnegative(residue), NTL::INIT_LOOP_HOLE); });
    return vector;
}

NTL::zz_pX to_polynomial(const PrimeField& field, const Univariate& coefficients) {
    NTL::zz_pX polynomial;
    polynomial.rep = to_vector(field, coefficients);
    polynomial.normalize();
    return polynomial;
}

std::vector<Residue> to_residues(const PrimeField& field, const NTL::vec_zz_p& vector) {
    std::vector<Residue> residues;
    residues.reserve(static_cast<std::size_t>(vector.length()));
    for (const NTL::zz_p& value : vector) residues.push_back(field.add(static_cast<Residue>(NTL::rep(value)), 0));
    return residues;
}

}  // namespace

std::vector<SquarefreeFactor> squarefree_factors(const PrimeField& field, const Univariate& polynomial) {
    const NTL::zz_pPush scope(field.prime());
    std::vector<SquarefreeFactor> factors;
    for (const auto& factor : NTL::SquareFreeDecomp(to_polynomial(field, polynomial))) {
        factors.push_back({to_residues(field, factor.a.rep), static_cast<std::size_t>(factor.b)});
    }
    std::ranges::sort(factors, {}, &SquarefreeFactor::multiplicity);
    return factors;
}

Univariate squarefree_part(const PrimeField& field, const std::vector<SquarefreeFactor>& factors) {
    std::vector<Univariate> polynomials;
    polynomials.reserve(factors.size());
    for (const SquarefreeFactor& factor : factors) polynomials.push_back(factor.polynomial);
    return product(field, polynomials);
}

std::vector<Residue> roots_in_field(const PrimeField& field, const Univariate& polynomial) {
    const NTL::zz_pPush scope(field.prime());
    const NTL::zz_pX f = to_polynomial(field, polynomial);
    const NTL::zz_pX frobenius = NTL::PowerXMod(field.prime(), NTL::zz_pXModulus(f));
    std::vector<Residue> roots =
        to_residues(field, NTL::FindRoots(NTL::GCD(f, frobenius - NTL::zz_pX(NTL::INIT_MONO, 1))));
    std::ranges::sort(roots);
    return roots;
}

Univariate product(const PrimeField& field, std::span<const Univariate> factors) {
    if (factors.size() <= 1) return factors.empty() ? Univariate{1} : factors[0];
    const std::size_t half = factors.size() / 2;
    const NTL::zz_pPush scope(field.prime());
    const NTL::zz_pX result = to_polynomial(field, product(field, factors.first(half))) *
                              to_polynomial(field, product(field, factors.subspan(half)));
    return to_residues(field, result.rep);
}

Univariate derivative(const PrimeField& field, const Univariate& polynomial) {
    Univariate result;
    for (std::size_t k = 1; k < polynomial.size(); ++k) {
        result.push_back(field.reduce(static_cast<std::int64_t>(k) * polynomial[k]));
    }
    while (!result.empty() && result.back() == 0) result.pop_back();
    return result;
}

Residue evaluate(const PrimeField& field, const Univariate& polynomial, Residue point) {
    Residue value = 0;
    for (std::size_t k = polynomial.size(); k-- > 0;) value = field.reduce(std::int64_t{value} * point + polynomial[k]);
    return value;
}

std::vector<Univariate> multiply_modulo(const PrimeField& field, const std::vector<Univariate>& polynomials,
                                        const Univariate& factor, const Univariate& modulus) {
    const NTL::zz_pPush scope(field.prime());
    const NTL::zz_pXModulus prepared(to_polynomial(field, modulus));
    const NTL::zz_pXMultiplier multiplier(to_polynomial(field, factor), prepared);
    std::vector<Univariate> products;
    products.reserve(polynomials.size());
    for (const Univariate& polynomial : polynomials) {
        products.push_back(
            to_residues(field, NTL::MulMod(to_polynomial(field, polynomial) % prepared, multiplier, prepared).rep));
    }
    return products;
}

std::size_t projected_degree(const PrimeField& field, const Univariate& element, const Univariate& modulus,
                             std::span<const Residue> functional, std::size_t bound) {
    const NTL::zz_pPush scope(field.prime());
    const NTL::zz_pXModulus prepared(to_polynomial(field, modulus));
    const auto length = static_cast<long>(bound);
    const NTL::vec_zz_p sequence =
        NTL::ProjectPowers(to_vector(field, functional), 2 * length, to_polynomial(field, element), prepared);
    return static_cast<std::size_t>(std::min(NTL::deg(NTL::MinPolySeq(sequence, length)), length));
}

}  // namespace staircase::engine
