#include <utility>

#include "library/fields/field_call.hpp"
#include "library/fields/flat_form.hpp"
#include "library/fields/operations.hpp"
#include "library/formats/order_text.hpp"
#include "library/ideals/access.hpp"
#include "library/ideals/combinations.hpp"
#include "library/ideals/proved.hpp"

namespace staircase::library::over_field {

using Operation = CombinationTable::Operation;

namespace {

/// The lists of a CombinationTable.
struct Rows {
    FieldPolynomials polynomials;
    FieldPolynomials remainders{};
    std::vector<FieldPolynomials> cofactors{};
    std::vector<std::uint32_t> powers{};
    /// Whether exact arithmetic alone shows them to be right.
    bool are_proved = false;
};

Combinations tabulate(Operation operation, const std::vector<Ideal>& ideals, const Options& options,
                      const std::function<Rows(FieldCall&, const FieldRing&)>& work) {
    const std::vector<std::string>& variables = ideals.front().variables();
    CombinationTable table{operation, options, status_with_proof(options), {}, {}};
    FieldCall::run(ideals, options, [&](FieldCall& call) {
        const FieldRing ring = call.ring(resolve(options.order, variables.size()));
        const Rows rows = work(call, ring);
        if (rows.are_proved) table.status = Status::proved;
        table.rows = call.system(variables, stored(ring, rows.polynomials));
        table.remainders = stored(ring, rows.remainders);
        for (const FieldPolynomials& row : rows.cofactors) table.cofactors.emplace_back(stored(ring, row));
        table.powers = rows.powers;
    });
    return std::move(table).finish();
}

/// Whether the polynomial is zero. If it is not, it is assumed to stay so.
bool vanishes(const FieldRing& ring, const FieldPolynomial& f) {
    if (!f.is_zero()) ring.leading_inverse(f);
    return f.is_zero();
}

bool is_in_radical(FieldCall& call, const FieldRing& ring, const FieldPolynomial& f,
                   const FieldPolynomials& generators) {
    const FieldRing graded = call.ring(engine::MonomialOrder::grevlex(ring.variables() + 1));
    const FieldPolynomials basis = call.minimal_basis(graded, call.outside(ring, generators, {f}), graded.variables());
    return !basis.empty() && engine::total_degree(basis.front().leading_monomial()) == 0;
}

/// Raises a member of the radical to its least power in the ideal of the reduced basis, and returns the exponent.
std::uint32_t raise_into(const FieldRing& ring, FieldPolynomial& f, const FieldPolynomials& basis) {
    const FieldPolynomial base = f;
    std::uint32_t exponent = 1;
    FieldPolynomial last = ring.zero();
    for (FieldPolynomial form = ring.remainder(f, basis); !form.is_zero(); ++exponent) {
        last = std::exchange(form, ring.remainder(ring.multiply(form, base), basis));
        f = ring.multiply(f, base);
    }
    vanishes(ring, last);
    return exponent;
}

Rows radical_verdicts(FieldCall& call, const FieldRing& ring, Rows rows, const FieldPolynomials& generators) {
    for (const FieldPolynomial& f : rows.polynomials) {
        rows.remainders.push_back(is_in_radical(call, ring, f, generators) ? ring.zero() : f);
    }
    return rows;
}

void add_members_cofactors(FieldCall& call, const FieldRing& ring, Rows& rows, const FieldPolynomials& generators,
                           const FieldPolynomials& minimal) {
    FieldPolynomials members;
    for (std::size_t i = 0; i < rows.polynomials.size(); ++i) {
        if (rows.remainders[i].is_zero()) members.push_back(rows.polynomials[i]);
    }
    std::vector<FieldPolynomials> found = call.cofactors(ring, members, generators, minimal);
    auto next = found.begin();
    for (const FieldPolynomial& remainder : rows.remainders) {
        rows.cofactors.push_back(remainder.is_zero() ? std::move(*next++) : FieldPolynomials());
    }
    rows.are_proved = members.size() == rows.polynomials.size();
}

}  // namespace

Ideal s_polynomials(const Ideal& polynomials, const Options& options) {
    System result;
    FieldCall::run({polynomials}, options, [&](FieldCall& call) {
        const FieldRing ring = call.ring(resolve(options.order, polynomials.variables().size()));
        FieldPolynomials list = from_stored(ring, polynomials);
        for (FieldPolynomial& f : list) f = ring.monic(f);
        const auto half = [&](const FieldPolynomial& f, const FieldPolynomial& g) {
            if (f.is_zero() || g.is_zero()) return ring.zero();
            const engine::Monomial lcm = engine::least_common_multiple(f.leading_monomial(), g.leading_monomial());
            return ring.multiply(ring.monomial(engine::quotient(lcm, f.leading_monomial())), f);
        };
        FieldPolynomials pairs;
        for (auto f = list.begin(); f != list.end(); ++f) {
            for (auto g = f + 1; g != list.end(); ++g) pairs.push_back(ring.subtract(half(*f, *g), half(*g, *f)));
        }
        result = call.system(polynomials.variables(), stored(ring, pairs));
    });
    return Access::ideal(std::move(result), options.threads);
}

Combinations divide(const Ideal& polynomials, const Ideal& divisors, const Options& options) {
    return tabulate(Operation::divide, {divisors, polynomials}, options, [&](FieldCall&, const FieldRing& ring) {
        const FieldPolynomials list = from_stored(ring, divisors);
        Rows rows{.polynomials = from_stored(ring, polynomials), .are_proved = true};
        for (const FieldPolynomial& f : rows.polynomials) {
            FieldRing::Division division = ring.divide(f, list);
            rows.cofactors.push_back(std::move(division.quotients));
            rows.remainders.push_back(std::move(division.remainder));
        }
        return rows;
    });
}

Combinations reduce(const Ideal& polynomials, const Ideal& ideal, const ReduceOptions& wanted, const Options& options) {
    return tabulate(Operation::reduce, {ideal, polynomials}, options, [&](FieldCall& call, const FieldRing& ring) {
        const FieldPolynomials generators = from_stored(ring, ideal);
        const FieldPolynomials minimal = call.minimal_basis(ring, generators);
        const FieldPolynomials basis = call.interreduced(ring, minimal);
        Rows rows{from_stored(ring, polynomials)};
        FieldPolynomials members;
        for (const FieldPolynomial& f : rows.polynomials) {
            rows.remainders.push_back(ring.remainder(f, basis));
            if (wanted.cofactors) members.push_back(ring.subtract(f, rows.remainders.back()));
        }
        rows.cofactors = call.cofactors(ring, members, generators, minimal);
        return rows;
    });
}

Combinations member(const Ideal& polynomials, const Ideal& ideal, const MemberOptions& wanted, const Options& options) {
    return tabulate(Operation::member, {ideal, polynomials}, options, [&](FieldCall& call, const FieldRing& ring) {
        const FieldPolynomials generators = from_stored(ring, ideal);
        Rows rows{from_stored(ring, polynomials)};
        if (wanted.radical) rows = radical_verdicts(call, ring, std::move(rows), generators);
        if (wanted.radical && !wanted.cofactors) return rows;

        const FieldPolynomials minimal = call.minimal_basis(ring, generators);
        const FieldPolynomials basis = call.interreduced(ring, minimal);
        for (std::size_t i = 0; i < rows.polynomials.size(); ++i) {
            FieldPolynomial& f = rows.polynomials[i];
            if (wanted.radical) {
                rows.powers.push_back(rows.remainders[i].is_zero() ? raise_into(ring, f, basis) : 0);
            } else {
                rows.remainders.push_back(vanishes(ring, ring.remainder(f, basis)) ? ring.zero() : f);
            }
        }
        if (wanted.cofactors) add_members_cofactors(call, ring, rows, generators, minimal);
        return rows;
    });
}

Combinations basis_with_cofactors(const Ideal& ideal, const Options& options) {
    return tabulate(Operation::basis, {ideal}, options, [&](FieldCall& call, const FieldRing& ring) {
        const FieldPolynomials generators = from_stored(ring, ideal);
        const FieldPolynomials minimal = call.minimal_basis(ring, generators);
        Rows rows{call.interreduced(ring, minimal), FieldPolynomials(minimal.size(), ring.zero())};
        rows.cofactors = call.cofactors(ring, rows.polynomials, generators, minimal);
        return rows;
    });
}

}  // namespace staircase::library::over_field
