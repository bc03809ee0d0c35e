#pragma once

#include <array>
#include <cstddef>
#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include "library/export/order_shape.hpp"
#include "library/formats/system.hpp"
#include "staircase/options.hpp"
#include "staircase/solve.hpp"

// A result for another system is first described as named values in rings, and then written in that system's language.

namespace staircase::exporting {

struct Value {
    enum class Kind {
        // These have a text, as the text format writes it.
        integer,
        /// `1` or `0`.
        truth,
        /// An element of the coefficient field.
        number,
        polynomial,
        /// Its two items have the decimal texts of the real and the imaginary part.
        approximation,
        // These have items.
        list,
        /// Polynomials whose positions matter.
        sequence,
        ideal,
        /// An ideal that is given by a Gröbner basis.
        basis,
        /// The polynomials of one generator of a module.
        vector,
        module,
        /// A list of numbers for each row. It is square and not empty.
        matrix,
        /// A number or an approximation for each variable.
        point,
    };

    Kind kind;
    std::string text{};
    std::vector<Value> items{};
};

struct Label {
    /// Free in every system.
    std::string_view name;
    /// For LaTeX: a letter, or words.
    std::string_view caption;
    /// For LaTeX: whether the items are short enough to share a line.
    bool is_brief = false;
};

namespace labels {
constexpr Label generators{"F", "f"};
constexpr Label basis{"G", "g"};
constexpr Label remainders{"remainders", "remainder"};
constexpr Label quotients{"quotients", "quotient"};
constexpr Label cofactors{"cofactors", "cofactor"};
constexpr Label syzygies{"syzygies", "syzygy"};
constexpr Label members{"members", "member", true};
constexpr Label powers{"powers", "power", true};
constexpr Label interpolant{"interpolant", "f"};
constexpr Label standard_monomials{"standardMonomials", "standard monomials", true};
constexpr Label matrices{"matrices", "M"};
constexpr Label dimension{"idealDimension", "dimension"};
constexpr Label degree{"idealDegree", "degree"};
constexpr Label free_variables{"freeVariables", "free variables", true};
constexpr Label hilbert_series{"HS", "Hilbert series"};
constexpr Label hilbert_polynomial{"HP", "Hilbert polynomial"};
constexpr Label solutions{"solutions", "solution"};
constexpr Label multiplicities{"multiplicities", "multiplicities", true};
constexpr Label unlisted{"unlisted", "solutions not listed"};
constexpr Label separating_form{"separatingForm", "separating form"};
constexpr Label eliminant{"eliminant", "eliminant"};
constexpr Label numerators{"numerators", "numerator"};
constexpr Label denominators{"denominators", "denominator"};
constexpr Label critical_points{"criticalPoints", "critical point"};
constexpr Label critical_values{"criticalValues", "critical value"};

/// No variable gets one of these names, whichever of them a result uses.
inline constexpr std::array all{generators,         basis,      remainders,     quotients,       cofactors,
                                syzygies,           members,    powers,         interpolant,     standard_monomials,
                                matrices,           dimension,  degree,         free_variables,  hilbert_series,
                                hilbert_polynomial, solutions,  multiplicities, unlisted,        separating_form,
                                eliminant,          numerators, denominators,   critical_points, critical_values};
}  // namespace labels

struct Entry {
    Label label;
    Value value;
};

struct Ring {
    std::vector<std::string> variables;
    std::string characteristic;
    OrderShape order;
    /// The names in the coefficients.
    std::vector<std::string> parameters{};
    /// If not empty, the one parameter is a root of this polynomial.
    std::string minimal_polynomial{};
    /// The significant digits of the approximations, or 0 if there is none.
    std::size_t digits = 0;
};

struct Section {
    Ring ring;
    std::vector<Entry> entries{};
};

struct Document {
    /// The first is in the user's variables. A second is in variables that the result brings along.
    std::vector<Section> sections;
    /// Lines for a person.
    std::vector<std::string> notes{};

    void add(const Label& label, Value value) { sections.back().entries.push_back({label, std::move(value)}); }
    void note_status(Status status);
};

/// In grevlex.
Ring ring_of(std::vector<std::string> variables, std::string characteristic);

/// With no entry yet, in the system's ring.
Document document_in(const library::System& system, const Order& order = Order::grevlex());

/// Of polynomials in the system's ring, spelled on the threads of the calling arena.
Value polynomials_value(Value::Kind kind, const library::System& system, const library::Polynomials& polynomials);

/// One item of the second kind for each text.
Value list_value(Value::Kind kind, Value::Kind item_kind, std::vector<std::string> texts);

/// Exact if the coordinate is. Otherwise the ring is noted to hold approximations of that many digits.
Value coordinate_value(const Coordinate& coordinate, std::size_t digits, Ring& ring);
Value point_value(const std::vector<Coordinate>& coordinates, std::size_t digits, Ring& ring);

/// The format is foreign. Throws SystemError if the stream fails, and InputError if the system cannot declare the ring.
void write_document(std::ostream& stream, const Document& document, Format format);

}  // namespace staircase::exporting
