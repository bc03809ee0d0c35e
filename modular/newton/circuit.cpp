// Chooses the nodes greedily, from the terms of low degree up, and evaluates them layer by layer.
#include "modular/newton/circuit.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "base/parallel.hpp"
#include "engine/poly/monomial_index.hpp"
#include "modular/lift/fraction_list.hpp"

namespace staircase::modular {

using engine::Monomial;
using engine::MonomialIndex;
using engine::MonomialView;
using engine::total_degree;

namespace {

/// A candidate for a node is rated by how many of this many monomials it divides.
constexpr std::size_t monomials_to_rate_by = 256;

/// A divisor of half the degree.
Monomial half_of(MonomialView monomial) {
    Monomial half(monomial.size());
    bool rounds_up = false;
    for (std::size_t v = 0; v < half.size(); ++v) {
        half[v] = (monomial[v] + (rounds_up ? 1 : 0)) / 2;
        rounds_up ^= monomial[v] % 2 == 1;
    }
    return half;
}

/// The derivative of the products, by the product rule.
ScaledProducts product_rule(const Circuit::Terms& terms, const std::vector<PadicSpectrum>& nodes,
                            const std::vector<PadicSpectrum>& slopes) {
    ScaledProducts sum{terms.coefficient, {}, {}};
    for (const auto [a, b] : terms.products) {
        sum.left.insert(sum.left.end(), {&nodes[a], &nodes[b]});
        sum.right.insert(sum.right.end(), {&slopes[b], &slopes[a]});
    }
    return sum;
}

}  // namespace

class Circuit::Builder {
public:
    /// `wanted` holds the monomials of the system.
    Builder(Circuit& circuit, const MonomialIndex& wanted)
        : circuit_(circuit), wanted_(wanted.monomials()), nodes_(circuit.variables_), depths_(1 + circuit.variables_) {
        Monomial monomial(circuit.variables_);
        nodes_.insert(monomial);
        for (engine::Exponent& exponent : monomial) {
            exponent = 1;
            nodes_.insert(monomial);
            exponent = 0;
        }
    }

    /// Two nodes whose product is the monomial. If there are none, a node of at least half its degree is kept, and that
    /// cofactor is added which divides the most monomials of the system. Failing that too, both halves are added.
    Pair split(MonomialView monomial) {
        Monomial best = half_of(monomial);
        std::size_t best_rating = 0;
        for (std::uint32_t node = 0; node < nodes_.size(); ++node) {
            if (!engine::divides(nodes_.monomials()[node], monomial)) continue;
            Monomial cofactor = engine::quotient(monomial, nodes_.monomials()[node]);
            if (const std::uint32_t other = nodes_.find(cofactor); other != MonomialIndex::absent) return {node, other};
            if (2 * total_degree(cofactor) > total_degree(monomial) + 1) continue;
            if (const std::size_t rating = 1 + multiples_of(cofactor); rating > best_rating) {
                best = std::move(cofactor);
                best_rating = rating;
            }
        }
        return {node_of(best), node_of(engine::quotient(monomial, best))};
    }

private:
    std::size_t multiples_of(MonomialView monomial) const {
        std::size_t count = 0;
        for (std::size_t i = 0; i < wanted_.size(); i += 1 + wanted_.size() / monomials_to_rate_by)
            count += engine::divides(monomial, wanted_[i]) ? 1U : 0U;
        return count;
    }

    std::uint32_t node_of(MonomialView monomial) {
        if (const std::uint32_t node = nodes_.find(monomial); node != MonomialIndex::absent) return node;
        const Pair factors = split(monomial);
        const std::uint32_t node = nodes_.insert(monomial);
        const std::size_t layer = std::max(depths_[factors[0]], depths_[factors[1]]);
        depths_.push_back(layer + 1);
        if (layer == circuit_.layers_.size()) circuit_.layers_.emplace_back();
        circuit_.layers_[layer].push_back(node);
        circuit_.products_.push_back(factors);
        return node;
    }

    Circuit& circuit_;
    const engine::MonomialList& wanted_;
    MonomialIndex nodes_;
    /// For each node, the number of layers that it needs.
    std::vector<std::size_t> depths_;
};

std::optional<Circuit> Circuit::of(const engine::RationalPolynomials& polynomials, std::size_t variables,
                                   std::size_t most_nodes) {
    MonomialIndex monomials(variables);
    for (const auto& f : polynomials) {
        for (std::size_t term = 0; term < f.size(); ++term) monomials.insert(f.monomial(term));
    }
    std::vector<std::uint32_t> by_degree(monomials.size());
    std::iota(by_degree.begin(), by_degree.end(), 0U);
    std::ranges::stable_sort(by_degree, {}, [&](std::uint32_t i) { return total_degree(monomials.monomials()[i]); });

    Circuit circuit;
    circuit.variables_ = variables;
    Builder builder(circuit, monomials);
    std::vector<Pair> factors(monomials.size());
    for (const std::uint32_t i : by_degree) {
        base::throw_if_stopped();
        factors[i] = builder.split(monomials.monomials()[i]);
        if (circuit.nodes() > most_nodes) return std::nullopt;
    }

    for (const auto& f : polynomials) {
        if (f.is_zero()) continue;
        const FractionList whole = over_common_denominator(f.coefficients());
        std::map<Integer, std::vector<Pair>> by_coefficient;
        for (std::size_t term = 0; term < f.size(); ++term)
            by_coefficient[whole.numerators[term]].push_back(factors[monomials.find(f.monomial(term))]);
        std::vector<Terms>& sums = circuit.polynomials_.emplace_back();
        for (auto& [coefficient, products] : by_coefficient) sums.push_back({coefficient, std::move(products)});
    }
    return circuit;
}

std::size_t Circuit::terms() const {
    std::size_t count = 0;
    for (const std::vector<Terms>& polynomial : polynomials_) {
        for (const Terms& terms : polynomial) count += terms.products.size();
    }
    return count;
}

std::size_t Circuit::weight_bits() const {
    std::size_t bits = 0;
    for (const std::vector<Terms>& polynomial : polynomials_) {
        Integer weight;
        for (const Terms& terms : polynomial) weight += abs(terms.coefficient) * terms.products.size();
        bits = std::max(bits, mpz_sizeinbase(weight.get_mpz_t(), 2));
    }
    return bits;
}

std::vector<PadicSpectrum> Circuit::node_values(const PadicRing& ring,
                                                const std::function<PadicSpectrum(std::size_t)>& variable) const {
    std::vector<PadicSpectrum> values(nodes());
    base::parallel_each(1 + variables_, 1, [&](std::size_t node) {
        values[node] = node == 0 ? ring.transform(ring.precision().polynomial({1})) : variable(node - 1);
    });
    for (const std::vector<std::uint32_t>& layer : layers_) {
        base::parallel_each(layer.size(), 1, [&](std::size_t i) {
            const auto [a, b] = products_[layer[i] - 1 - variables_];
            values[layer[i]] = ring.transform(ring.product(values[a], values[b]));
        });
    }
    return values;
}

PadicPolynomial Circuit::value(std::size_t polynomial, const PadicRing& ring,
                               const std::vector<PadicSpectrum>& nodes) const {
    std::vector<ScaledProducts> sums;
    for (const Terms& terms : polynomials_[polynomial]) {
        ScaledProducts& sum = sums.emplace_back(ScaledProducts{terms.coefficient, {}, {}});
        for (const auto [a, b] : terms.products) {
            sum.left.push_back(&nodes[a]);
            sum.right.push_back(&nodes[b]);
        }
    }
    return ring.sum_of_products(sums);
}

void Circuit::derivatives(const PadicRing& ring, const std::vector<PadicSpectrum>& nodes,
                          const std::vector<PadicPolynomial>& direction,
                          const std::function<void(std::size_t, PadicPolynomial)>& consume) const {
    std::vector<PadicSpectrum> slopes(nodes.size());
    base::parallel_each(variables_, 1, [&](std::size_t v) {
        if (!direction[v].empty()) slopes[1 + v] = ring.transform(direction[v]);
    });
    for (const std::vector<std::uint32_t>& layer : layers_) {
        base::parallel_each(layer.size(), 1, [&](std::size_t i) {
            const Pair factors = products_[layer[i] - 1 - variables_];
            if (slopes[factors[0]].values.empty() && slopes[factors[1]].values.empty()) return;
            const std::array sum{product_rule({1, {factors}}, nodes, slopes)};
            slopes[layer[i]] = ring.transform(ring.sum_of_products(sum));
        });
    }
    base::parallel_each(polynomials(), 1, [&](std::size_t j) {
        std::vector<ScaledProducts> sums;
        for (const Terms& terms : polynomials_[j]) sums.push_back(product_rule(terms, nodes, slopes));
        consume(j, ring.sum_of_products(sums));
    });
}

}  // namespace staircase::modular
