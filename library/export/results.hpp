#pragma once

#include <iosfwd>
#include <string>
#include <vector>

#include "staircase/ideal.hpp"
#include "staircase/options.hpp"

namespace staircase {
class Basis;
class CriticalPoints;
class Derivation;
class Info;
class QuotientRing;
class VanishingIdeal;
namespace library {
struct CombinationTable;
}
namespace solving {
struct Answer;
}
}  // namespace staircase

namespace staircase::exporting {

/// Whether the format is the language of another system, and not text or JSON.
inline bool is_foreign(Format format) {
    return format != Format::text && format != Format::json;
}

// Each result in a foreign format; an Ideal beside it gives its ring. They throw SystemError if the stream fails, and
// InputError if the other system cannot express the result.

void write(std::ostream& stream, Format format, const Ideal& ideal);
void write(std::ostream& stream, Format format, const Basis& basis);
void write(std::ostream& stream, Format format, const Derivation& derivation);
void write(std::ostream& stream, Format format, const VanishingIdeal& ideal);
void write(std::ostream& stream, Format format, const library::CombinationTable& table);
void write(std::ostream& stream, Format format, const Info& info, const Ideal& ideal);
void write(std::ostream& stream, Format format, const QuotientRing& ring, const Ideal& ideal, const Order& order);
void write(std::ostream& stream, Format format, const solving::Answer& answer);
void write(std::ostream& stream, Format format, const CriticalPoints& points, const std::vector<std::string>& variables,
           std::size_t digits);
/// The polynomial is the ideal's only generator.
void write_interpolant(std::ostream& stream, Format format, const Ideal& ideal, const Order& order, Status status);

}  // namespace staircase::exporting
