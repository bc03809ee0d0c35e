#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "engine/checkpoint/bytes.hpp"
#include "engine/poly/monomial.hpp"

namespace staircase::engine {

/// The monomials of a polynomial, as indices into a table. The table is null only if there are none.
struct SupportView {
    const MonomialList* table;
    std::span<const std::uint32_t> indices;
};

/// The monomials of several polynomials, on one table.
struct Supports {
    std::shared_ptr<const MonomialList> table;
    std::vector<std::vector<std::uint32_t>> indices;
};

/// The bytes depend only on the monomials and their sequence, not on how tables hold them. Monomials in fewer
/// variables than others are padded with zeros.
void write_supports(ByteWriter& writer, std::span<const SupportView> supports);

/// What follows holds a coefficient of so many bytes for each term. Throws Malformed, also for other variables.
Supports read_supports(ByteReader& reader, std::size_t variables, std::size_t coefficient_bytes);

}  // namespace staircase::engine
