#include "library/msolve/msolve.hpp"

#include <fmt/format.h>

#include <utility>
#include <variant>

#include "library/formats/writer.hpp"
#include "library/ideals/access.hpp"
#include "library/ideals/call.hpp"
#include "library/msolve/solutions.hpp"
#include "staircase/division.hpp"
#include "staircase/errors.hpp"
#include "staircase/operations.hpp"

namespace staircase::msolve {

using engine::Rational;
using engine::RationalPolynomials;
using library::Access;
using library::System;
using library::write_text;

namespace {

/// The boxes then take some megabytes each.
constexpr std::size_t most_precision = 3'000'000;

void check(const Ideal& input, const Request& request) {
    if (Access::system(input).field) throw InputError("msolve's formats have no extensions or parameters");
    if (request.eliminated >= input.variables().size()) {
        throw InputError(fmt::format("-e must be below the number of variables, {}", input.variables().size()));
    }
    if (request.saturate && request.normal_forms > 0) throw InputError("-S cannot be combined with -n");
    if ((request.saturate ? 1 : request.normal_forms) >= std::max<std::size_t>(input.size(), 1)) {
        throw InputError(fmt::format("{} leaves no polynomial for the ideal", request.saturate ? "-S" : "-n"));
    }
    if (request.precision > most_precision) throw LimitError(fmt::format("-p takes at most {} bits", most_precision));
}

/// All but the last `count` polynomials, and those.
std::pair<Ideal, Ideal> split(const Ideal& input, std::size_t count) {
    const System& system = Access::system(input);
    return std::visit(
        [&]<class List>(const List& list) {
            const auto middle = list.end() - static_cast<std::ptrdiff_t>(count);
            return std::pair{Access::ideal({system.variables, system.characteristic, List(list.begin(), middle)}),
                             Access::ideal({system.variables, system.characteristic, List(middle, list.end())})};
        },
        system.polynomials);
}

template <class Coefficient>
std::vector<engine::Polynomial<Coefficient>> leading_terms(const std::vector<engine::Polynomial<Coefficient>>& basis) {
    std::vector<engine::Polynomial<Coefficient>> leads;
    leads.reserve(basis.size());
    for (const auto& f : basis)
        leads.emplace_back(f.table(), std::vector{f.indices()[0]}, std::vector{f.coefficient(0)});
    return leads;
}

/// In [0, p), for the primes that are too large for msolve itself.
RationalPolynomials least_residues(const System& system) {
    RationalPolynomials list = library::to_rational(system.polynomials);
    for (engine::RationalPolynomial& f : list) {
        f = f.map_coefficients<Rational>(
            [&](const Rational& c) { return c < 0 ? Rational(c + system.characteristic) : c; });
    }
    return list;
}

/// What the brackets hold.
enum class Content { basis, leading_monomials, normal_forms };

void write_list(std::ostream& stream, const System& system, Content content) {
    const bool is_rational = system.characteristic == 0;
    const std::string_view separator = is_rational ? ", \n" : ",\n";
    library::TermStyle style{.shows_exponent_one = !is_rational,
                             .shows_coefficient_one = !is_rational && content != Content::leading_monomials};
    const auto write_all = [&](const auto& list) {
        write_text(stream, list.empty() ? "[0" : "[");
        library::write_polynomials(stream, system.variables, list, separator, style);
        write_text(stream, "]:\n");
    };
    const auto write = [&](const auto& list) {
        content == Content::leading_monomials ? write_all(leading_terms(list)) : write_all(list);
    };
    if (const auto* residues = std::get_if<engine::ModularPolynomials>(&system.polynomials)) {
        style.modulus = static_cast<engine::Residue>(system.characteristic.get_si());
        return write(*residues);
    }
    if (!is_rational) return write(least_residues(system));
    style.clears_denominators = content == Content::basis;
    write(std::get<RationalPolynomials>(system.polynomials));
}

std::string basis_header(const Ideal& basis, Content content, std::size_t eliminated) {
    const std::string block = eliminated == 1 ? "variable" : fmt::format("{} variables", eliminated);
    return fmt::format(
        "#{} data\n#---\n#field characteristic: {}\n#variable order:       {}\n"
        "#monomial order:       {}graded reverse lexicographical\n#length of basis:      {} {}\n#---\n",
        content == Content::basis ? "Reduced Groebner basis" : "Leading ideal", basis.characteristic(),
        fmt::join(basis.variables(), ", "),
        eliminated == 0 ? "" : "eliminating first " + block + ", blocks: ", basis.size(),
        basis.size() == 1 ? "element" : "elements sorted by increasing leading monomials");
}

Reply list_reply(const Ideal& list, std::string header, Content content, std::size_t threads) {
    return [=, header = std::move(header)](std::ostream& stream) {
        write_text(stream, header);
        library::run_in_arena(threads, [&] { write_list(stream, Access::system(list), content); });
    };
}

Options with_first_block(Options options, std::size_t size) {
    options.order = size == 0 ? Order::grevlex() : Order::parse(fmt::format("elim:{}", size));
    return options;
}

Basis saturation(const Ideal& input, const Options& options) {
    const auto [ideal, last] = split(input, 1);
    return saturate(ideal, last, options);
}

/// Modulo a prime -e gives the whole basis in the block order, but over Q only the elimination ideal.
Reply basis(const Ideal& input, const Request& request, const Options& in_grevlex) {
    const Content content =
        request.basis == Request::Basis::leading_monomials ? Content::leading_monomials : Content::basis;
    const auto reply = [&](const Ideal& result, std::size_t block) {
        return list_reply(result, basis_header(result, content, block), content, in_grevlex.threads);
    };
    if (request.eliminated > 0 && Access::system(input).characteristic == 0) {
        const auto first = input.variables().begin();
        const std::vector dropped(first, first + static_cast<std::ptrdiff_t>(request.eliminated));
        return reply(eliminate(request.saturate ? saturation(input, in_grevlex) : input, dropped, in_grevlex), 0);
    }
    const auto operation = request.saturate ? saturation : content == Content::basis ? groebner_basis : leading_ideal;
    return reply(operation(input, with_first_block(in_grevlex, request.eliminated)), request.eliminated);
}

}  // namespace

Reply answer(const Ideal& input, const Request& request, const Options& options) {
    check(input, request);
    if (request.normal_forms > 0) {
        const auto [ideal, last] = split(input, request.normal_forms);
        const Combinations rows = reduce(last, ideal, {}, with_first_block(options, request.eliminated));
        return list_reply(rows.remainders(), "", Content::normal_forms, options.threads);
    }
    const Options in_grevlex = with_first_block(options, 0);
    if (request.basis != Request::Basis::none || request.eliminated > 0) return basis(input, request, in_grevlex);
    return solutions(request.saturate ? saturation(input, in_grevlex) : input, request, in_grevlex);
}

}  // namespace staircase::msolve
