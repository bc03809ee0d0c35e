#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "engine/checkpoint/residues.hpp"
#include "engine/checkpoint/supports.hpp"
#include "engine/poly/polynomial.hpp"

// What the records of a checkpoint say. Every reader throws Malformed.

namespace staircase::engine {

template <class Element>
void write_polynomials(ByteWriter& writer, const ResidueFormat<Element>& format,
                       const std::vector<Polynomial<Element>>& polynomials) {
    std::vector<SupportView> supports;
    supports.reserve(polynomials.size());
    std::size_t terms = 0;
    for (const Polynomial<Element>& f : polynomials) {
        supports.push_back({f.table().get(), f.indices()});
        terms += f.size();
    }
    write_supports(writer, supports);
    writer.reserve(terms * format.width());
    for (const Polynomial<Element>& f : polynomials) format.write(writer, f.coefficients());
}

/// What an F4 step has dealt with. In its record, the new elements of the basis follow.
struct StepHead {
    /// The digest of the record of the step before, or the key of the run.
    Digest parent;
    std::uint64_t degree = 0;
    std::vector<std::uint32_t> generators{};
    /// The older and the newer element of each.
    std::vector<std::array<std::uint32_t, 2>> pairs{};

    void write(ByteWriter& writer) const;
    static StepHead read(ByteReader& reader);
};

/// Monic polynomials, none of them zero.
template <class Element>
std::vector<Polynomial<Element>> read_elements(ByteReader& reader, const ResidueFormat<Element>& format,
                                               std::size_t variables) {
    Supports supports = read_supports(reader, variables, format.width());
    std::vector<Polynomial<Element>> elements;
    for (std::vector<std::uint32_t>& indices : supports.indices) {
        std::vector<Element> coefficients = format.read(reader, indices.size());
        if (indices.empty() || coefficients.front() != Element(1)) throw Malformed();
        elements.emplace_back(supports.table, std::move(indices), std::move(coefficients));
    }
    reader.expect_end();
    return elements;
}

/// An image of a list of polynomials whose terms are known: for each, one residue a term, or none if it is left out.
struct DenseImage {
    std::uint32_t prime = 0;
    std::vector<std::vector<Residue>> rows{};

    /// Leaves out all but the rows `first`, `first + stride`, ...
    void write(ByteWriter& writer, std::size_t first = 0, std::size_t stride = 1) const;
    static DenseImage read(ByteReader& reader);
};

/// Whether the number is a prime that images may be taken at.
bool is_small_prime(std::uint64_t number);

}  // namespace staircase::engine
