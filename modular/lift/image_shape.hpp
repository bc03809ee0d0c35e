#pragma once

// Splits images into their shape, which all lucky primes share, and their residues, which a lift reconstructs.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "engine/checkpoint/records.hpp"
#include "modular/lift/image.hpp"

namespace staircase::modular {

using engine::DenseImage;

/// The shape of the images of one lift, taken from its model: the image at the learning prime.
///
/// The shape divides an image into rows, which are the units of reconstruction, of progress and of sharing between
/// processes. A polynomial or a coefficient list is a row, with one residue for each coefficient that is not zero in
/// the model. Each monomial, each power, each list of integers and each flag that is set is a row with no residue.
class ImageShape {
public:
    struct Row {
        std::size_t residues = 0;
        /// The row is not finished with fewer images than this, the model included.
        std::size_t least_images = 1;
        bool is_list = false;
    };
    /// Says by its number whether the residues of a row are needed.
    using RowFilter = std::function<bool(std::size_t)>;

    ImageShape(std::uint32_t learning_prime, ModularImage model);

    std::uint32_t learning_prime() const { return learning_prime_; }
    const ModularImage& model() const { return model_; }
    const std::vector<Row>& rows() const { return rows_; }

    /// The residues of an image, or nothing if it has another shape. A coefficient may vanish modulo the prime, unless
    /// it leads a polynomial. With a filter, the rows that it refuses are left empty. May run concurrently.
    std::optional<DenseImage> residues_of(std::uint32_t prime, const ModularImage& image,
                                          const RowFilter& is_needed = {}) const;

    /// The result that has this shape, and these coefficients in place of the residues.
    RationalImage with_coefficients(std::vector<std::vector<engine::Rational>> rows) const;
    /// The same for a shape without polynomials, from its lists. They are cut to the lengths of the model's.
    RationalImage with_lists(std::vector<FractionList> lists) const;

private:
    std::uint32_t learning_prime_;
    ModularImage model_;
    std::vector<Row> rows_;
};

/// How many rows a part takes.
std::size_t row_count(const ModularImage::Part& part);

}  // namespace staircase::modular
