#pragma once

// Buchberger's algorithm as the textbook states it, on maps of terms. It shares only the order's comparison and the
// field's arithmetic with the code under test.

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "engine/poly/order.hpp"
#include "engine/poly/polynomial.hpp"

namespace staircase::testing {

template <class Field>
class Textbook {
public:
    using Coefficient = typename Field::Element;
    using Polynomials = std::vector<engine::Polynomial<Coefficient>>;

    Textbook(Field field, engine::MonomialOrder order) : field_(field), order_(std::move(order)) {}

    Polynomials reduced_basis(const Polynomials& generators) const {
        std::vector<Terms> basis;
        std::multimap<Monomial, std::pair<std::size_t, std::size_t>, Greater> pairs(Greater{&order_});
        const auto add = [&](const Terms& f) {
            const Terms h = remainder(f, basis);
            if (h.empty()) return;
            for (std::size_t i = 0; i < basis.size(); ++i) {
                if (engine::coprime(lead(basis[i]), lead(h))) continue;
                pairs.insert({engine::least_common_multiple(lead(basis[i]), lead(h)), {i, basis.size()}});
            }
            basis.push_back(h);
        };
        for (const auto& generator : generators) add(terms_of(generator));
        while (!pairs.empty()) {
            const auto pair = pairs.extract(std::prev(pairs.end()));
            Terms s(Greater{&order_});
            cancel(s, pair.key(), 1, basis[pair.mapped().first]);
            cancel(s, pair.key(), field_.negate(1), basis[pair.mapped().second]);
            add(s);
        }

        std::ranges::sort(basis, [&](const Terms& f, const Terms& g) { return order_.less(lead(f), lead(g)); });
        std::vector<Terms> reduced;
        Polynomials result;
        for (const Terms& f : basis) {
            if (std::ranges::any_of(reduced, [&](const Terms& g) { return engine::divides(lead(g), lead(f)); }))
                continue;
            reduced.push_back(remainder(f, reduced));
            result.push_back(polynomial_of(reduced.back(), field_.inverse(f.begin()->second)));
        }
        return result;
    }

    Polynomials normal_forms(const Polynomials& polynomials, const Polynomials& basis) const {
        std::vector<Terms> divisors;
        for (const auto& g : basis) divisors.push_back(terms_of(g));
        Polynomials result;
        for (const auto& f : polynomials) result.push_back(polynomial_of(remainder(terms_of(f), divisors), 1));
        return result;
    }

private:
    using Monomial = engine::Monomial;
    struct Greater {
        const engine::MonomialOrder* order;
        bool operator()(const Monomial& a, const Monomial& b) const { return order->less(b, a); }
    };
    using Terms = std::map<Monomial, Coefficient, Greater>;

    static const Monomial& lead(const Terms& f) { return f.begin()->first; }

    Terms terms_of(const engine::Polynomial<Coefficient>& f) const {
        Terms terms(Greater{&order_});
        for (std::size_t i = 0; i < f.size(); ++i)
            terms[{f.monomial(i).begin(), f.monomial(i).end()}] = f.coefficient(i);
        return terms;
    }

    engine::Polynomial<Coefficient> polynomial_of(const Terms& terms, const Coefficient& factor) const {
        engine::MonomialList monomials(order_.variables());
        std::vector<Coefficient> coefficients;
        for (const auto& [monomial, coefficient] : terms) {
            monomials.push_back(monomial);
            coefficients.push_back(field_.multiply(coefficient, factor));
        }
        return {std::move(monomials), std::move(coefficients)};
    }

    /// Subtracts from f the multiple of g whose leading term is coefficient * monomial.
    void cancel(Terms& f, const Monomial& monomial, const Coefficient& coefficient, const Terms& g) const {
        const Monomial shift = engine::quotient(monomial, lead(g));
        const Coefficient factor = field_.multiply(coefficient, field_.inverse(g.begin()->second));
        for (const auto& [m, c] : g) {
            const auto term = f.try_emplace(engine::product(shift, m), 0).first;
            term->second = field_.subtract(term->second, field_.multiply(factor, c));
            if (term->second == 0) f.erase(term);
        }
    }

    Terms remainder(Terms f, const std::vector<Terms>& divisors) const {
        Terms rest(Greater{&order_});
        while (!f.empty()) {
            const auto g =
                std::ranges::find_if(divisors, [&](const Terms& d) { return engine::divides(lead(d), lead(f)); });
            if (g == divisors.end()) {
                rest.insert(f.extract(f.begin()));
            } else {
                cancel(f, lead(f), f.begin()->second, *g);
            }
        }
        return rest;
    }

    Field field_;
    engine::MonomialOrder order_;
};

}  // namespace staircase::testing
