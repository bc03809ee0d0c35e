#include <fmt/core.h>

#include "engine/classic/buchberger.hpp"
#include "library/export/results.hpp"
#include "library/formats/order_text.hpp"
#include "library/formats/writer.hpp"
#include "library/ideals/access.hpp"
#include "library/ideals/operands.hpp"
#include "staircase/division.hpp"

namespace staircase {

using library::Access;
using library::System;

namespace {

/// Puts the course of Buchberger's algorithm into words. The elements are g1, g2, ...
template <class Field>
class Narrator {
public:
    Narrator(const engine::PolynomialRing<Field>& ring, const System& system, std::vector<std::string>& lines)
        : ring_(ring), system_(system), lines_(lines) {}

    void name(std::string_view prefix, const engine::PolynomialOver<Field>& element) {
        lines_.push_back(fmt::format("{}g{} = {}", prefix, ++elements_, text(element)));
    }

    void tell(const engine::PairStep<Field>& step) {
        const std::string pair = fmt::format("S(g{},g{})", step.first + 1, step.second + 1);
        if (step.coprime) return lines_.push_back(pair + " is skipped: the leading monomials are coprime");
        if (step.link) {
            return lines_.push_back(fmt::format(
                "{} is skipped: the leading monomial of g{} divides the lcm, and its pairs with both are done", pair,
                *step.link + 1));
        }
        lines_.push_back(fmt::format("{} = {}, with sugar {}", pair, text(step.s_polynomial), step.sugar));
        for (std::size_t i = 0; i < step.division.quotients.size(); ++i) {
            const auto& quotient = step.division.quotients[i];
            if (!quotient.is_zero()) lines_.push_back(fmt::format("  subtract ({})*g{}", text(quotient), i + 1));
        }
        lines_.push_back("  remainder " + text(step.division.remainder));
        if (!step.division.remainder.is_zero()) name("  new element ", ring_.monic(step.division.remainder));
    }

private:
    std::string text(const engine::PolynomialOver<Field>& f) const {
        return library::polynomial_text(system_.variables, f);
    }

    const engine::PolynomialRing<Field>& ring_;
    const System& system_;
    std::vector<std::string>& lines_;
    std::size_t elements_ = 0;
};

template <class Field>
library::Polynomials basis_in(const engine::PolynomialRing<Field>& ring, const System& system,
                              std::vector<std::string>* steps) {
    const auto generators = library::sorted_in(ring, system.polynomials);
    if (steps == nullptr) return engine::buchberger<Field>(ring, generators, {});
    Narrator<Field> narrator(ring, system, *steps);
    for (const auto& generator : generators) narrator.name("", generator);
    auto basis = engine::buchberger<Field>(ring, generators, [&](const auto& step) { narrator.tell(step); });
    steps->emplace_back("These elements are a Gröbner basis. Without the needless ones, monic and reduced, it is:");
    return basis;
}

/// `steps` may be null.
Basis textbook_basis(const Ideal& ideal, const Options& options, std::vector<std::string>* steps) {
    const System& system = Access::system(ideal);
    const engine::MonomialOrder order = library::resolve(options.order, system.variables.size());
    library::Polynomials basis = library::perform(options, [&](const engine::Context& context) {
        return engine::timed(context, "Buchberger", [&] {
            return library::in_ring(system, order, [&](const auto& ring) { return basis_in(ring, system, steps); });
        });
    });
    return Access::basis(library::with_polynomials(system, std::move(basis)), options, Status::proved);
}

}  // namespace

Basis buchberger(const Ideal& ideal, const Options& options) {
    return textbook_basis(ideal, options, nullptr);
}

Derivation buchberger_steps(const Ideal& ideal, const Options& options) {
    std::vector<std::string> steps;
    Basis basis = textbook_basis(ideal, options, &steps);
    return {std::move(basis), std::move(steps)};
}

Derivation::Derivation(Basis basis, std::vector<std::string> steps)
    : basis_(std::move(basis)), steps_(std::make_shared<const std::vector<std::string>>(std::move(steps))) {}

void Derivation::write(std::ostream& stream, Format format) const {
    if (exporting::is_foreign(format)) return exporting::write(stream, format, *this);
    if (format == Format::text) {
        for (const std::string& line : steps()) library::write_text(stream, "# " + line + "\n");
        return basis_.write(stream);
    }
    const Ideal ideal = basis_;
    const std::string members = fmt::format(R"("order": "{}", "status": "{}", "steps": {}, )", basis_.order().text(),
                                            library::name_of(basis_.status()), library::json_list(steps()));
    library::run_in_arena(Access::threads(ideal),
                          [&] { library::write_system_json(stream, Access::system(ideal), members, "basis"); });
}

std::ostream& operator<<(std::ostream& stream, const Derivation& derivation) {
    derivation.write(stream);
    return stream;
}

}  // namespace staircase
