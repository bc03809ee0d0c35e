#pragma once

#include <iosfwd>
#include <span>
#include <string>
#include <string_view>

#include "library/formats/system.hpp"
#include "staircase/options.hpp"

namespace staircase::library {

// The functions that take a stream render on the threads of the calling arena, hold only a few megabytes of text for
// each, ignore the stream's locale and flags, and throw SystemError if it fails.

/// The ways in which msolve's terms differ from ours.
struct TermStyle {
    /// As in `x^1`.
    bool shows_exponent_one = false;
    /// As in `1*x`.
    bool shows_coefficient_one = false;
    /// Multiplies each rational polynomial by its least common denominator.
    bool clears_denominators = false;
    /// Is added to negative residues of the narrowest type.
    engine::Residue modulus = 0;
};

/// Writes the polynomials with `separator` between them. Their text needs no escaping in JSON.
template <class Coefficient>
void write_polynomials(std::ostream& stream, std::span<const std::string> variables,
                       const std::vector<engine::Polynomial<Coefficient>>& polynomials, std::string_view separator,
                       const TermStyle& style = {});

/// The lines of the variables and the characteristic.
std::string header_text(const System& system);

/// A valid input file: the header, then one polynomial a line.
void write_system(std::ostream& stream, const System& system);

/// A JSON object with `variables`, `characteristic`, then `members` (empty, or such as `"order": "lex", `), then the
/// polynomials under `key`.
void write_system_json(std::ostream& stream, const System& system, std::string_view members, std::string_view key);

void write_text(std::ostream& stream, std::string_view text);

/// Such as `x^2-1/2*y`.
template <class Coefficient>
std::string polynomial_text(std::span<const std::string> variables, const engine::Polynomial<Coefficient>& f);

/// A JSON array of strings that need no escaping.
std::string json_list(std::span<const std::string> items);

/// `proved` or `probable`.
std::string_view name_of(Status status);

}  // namespace staircase::library
