// The product of dense matrices, on the same kernels as the elimination of sparse ones.
//
// The sum is cut into bands of rows and strips of columns, and each piece is a task. A task turns its piece into a
// panel, with a slot for each row and a lane for each column, and loads a few rows of the right factor at a time into
// further slots, as multipliers. The left factor is read in place, as the coefficients of a `Product`.

#include <algorithm>
#include <array>
#include <cstdint>
#include <type_traits>
#include <utility>

#include "base/parallel.hpp"
#include "base/rounding.hpp"
#include "linalg/matrix.hpp"
#include "linalg/panel.hpp"
#include "linalg/panel_arithmetic.hpp"

namespace staircase::linalg {

namespace {

// Tuning. Only speed depends on these constants.

/// Rows of the sum that one task keeps in accumulators: 96 KB of the widest panel, well inside the second-level cache.
constexpr std::size_t rows_per_task = 384;

/// Multiply-adds that outweigh the cost of handing a task to another thread.
constexpr std::size_t products_per_task = std::size_t{1} << 18;

/// A small product with at most this many rows, or this much depth, goes to the kernel that needs no panel.
constexpr std::size_t thin_side = 8;
/// With at most this many, a product of any size does.
constexpr std::size_t very_thin_side = 4;
/// Threads share a thin product out in multiples of so many columns.
constexpr std::size_t thin_strip = 64;

/// multiply_add for a sum of at most `rows_per_task` rows and one panel's width.
template <class Field>
void multiply_add_strip(const Field& field, ViewOver<Field> sum, ConstViewOver<Field> left, ConstViewOver<Field> right,
                        Panel& panel) {
    const auto rows = static_cast<std::uint32_t>(sum.rows);
    const PanelArithmetic<Field> slots(field, panel.reshape(field.kernel(), sum.rows + rows_per_pass, sum.columns));

    // Entry (i, k) of `left` is the coefficient of factor k for destination i.
    std::array<std::uint32_t, rows_per_task> positions;     // NOLINT(*-member-init): filled as far as it is read
    std::array<std::uint32_t, rows_per_task> destinations;  // NOLINT(*-member-init)
    std::array<Factor, rows_per_pass> factors;              // NOLINT(*-member-init)
    for (std::uint32_t i = 0; i < rows; ++i) {
        positions[i] = static_cast<std::uint32_t>(i * left.stride);
        destinations[i] = i;
    }

    bool started = false;
    for (std::size_t first = 0; first < right.rows; first += rows_per_pass) {
        const auto depth = static_cast<std::uint32_t>(std::min<std::size_t>(rows_per_pass, right.rows - first));
        // Rows of zeros are skipped, and if there are no others the sum is never loaded.
        if (!slots.load(rows, depth, &right(first, 0), right.stride, right.columns)) continue;
        for (std::uint32_t k = 0; k < depth; ++k) factors[k] = {.offset = k, .slot = rows + k};
        if (!std::exchange(started, true)) slots.load(0, rows, sum.data, sum.stride, sum.columns);
        slots.accumulate({&left(0, first), factors.data(), depth, positions.data(), destinations.data(), rows});
    }
    if (started) slots.store(destinations.data(), rows, sum.data, sum.stride, sum.columns);
}

}  // namespace

template <class Field>
void multiply_add(const Field& field, ViewOver<Field> sum, ConstViewOver<Field> left, ConstViewOver<Field> right) {
    if (sum.rows == 0 || sum.columns == 0 || right.rows == 0) return;
    if constexpr (!std::is_same_v<Field, WideField>) {
        const bool is_small = sum.rows * sum.columns * right.rows <= products_per_task;
        if (std::min(sum.rows, right.rows) <= (is_small ? thin_side : very_thin_side)) {
            const std::size_t strips = base::divide_up(sum.columns, thin_strip);
            const std::size_t grain = is_small ? strips : products_per_task / (sum.rows * right.rows * thin_strip) + 1;
            return base::parallel_ranges(strips, grain, [&](std::size_t begin, std::size_t end) {
                const std::size_t first = begin * thin_strip;
                field.kernel().multiply_thin(
                    field.modulus(),
                    {sum.data + first, left.data, right.data + first, sum.stride, left.stride, right.stride, sum.rows,
                     right.rows, std::min(end * thin_strip, sum.columns) - first});
            });
        }
    }
    const std::size_t width = field.kernel().most_lanes;
    const std::size_t strips = base::divide_up(sum.columns, width);
    // The positions of a band's rows in `left` must fit 32 bits.
    const std::size_t tallest = std::clamp<std::size_t>(UINT32_MAX / (left.stride + 1), 1, rows_per_task);
    std::size_t bands = base::divide_up(sum.rows, tallest);
    if (sum.rows * sum.columns * right.rows > products_per_task && strips < base::thread_count()) {
        bands = std::min(sum.rows, base::divide_up(bands, base::thread_count()) * base::thread_count());
    }
    const std::size_t grain = products_per_task / (sum.rows / bands * width * right.rows) + 1;

    base::parallel_ranges(bands * strips, grain, [&](std::size_t begin, std::size_t end) {
        Panel panel;
        for (std::size_t task = begin; task < end; ++task) {
            base::throw_if_stopped();
            const std::size_t top = task / strips * sum.rows / bands;
            const std::size_t height = (task / strips + 1) * sum.rows / bands - top;
            const std::size_t first = task % strips * width;
            const std::size_t columns = std::min(width, sum.columns - first);
            multiply_add_strip(field, sum.row_range(top, height).column_range(first, columns),
                               left.row_range(top, height), right.column_range(first, columns), panel);
        }
    });
}

template <class Field>
MatrixOver<Field> multiply(const Field& field, ConstViewOver<Field> left, ConstViewOver<Field> right) {
    MatrixOver<Field> product(left.rows, right.columns);
    multiply_add(field, product.view(), left, right);
    return product;
}

template <class Field>
void scale(const Field& field, std::span<ElementOf<Field>> values, ElementOf<Field> factor) {
    if constexpr (!std::is_same_v<Field, WideField>) {
        field.kernel().scale(field.modulus(), values.data(), values.size(), factor);
    } else {
        for (ElementOf<Field>& value : values) value = field.multiply(value, factor);
    }
}

STAIRCASE_FOR_EACH_F4_FIELD(multiply_add);
STAIRCASE_FOR_EACH_F4_FIELD(multiply);
STAIRCASE_FOR_EACH_F4_FIELD(scale);

}  // namespace staircase::linalg
