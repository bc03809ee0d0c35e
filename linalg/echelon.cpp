// Recursive block Gauss-Jordan elimination, which puts nearly all of its arithmetic into matrix products.

#include "linalg/echelon.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <numeric>

#include "base/parallel.hpp"
#include "base/rounding.hpp"
#include "linalg/copying.hpp"

namespace staircase::linalg {

namespace {

// Tuning. Only speed depends on these constants.

/// Gathering so many multipliers, or doing so many multiply-adds, outweighs handing a task to another thread.
constexpr std::size_t multipliers_per_task = 2048;
constexpr std::size_t multiply_adds_per_task = std::size_t{1} << 18;

/// Wide matrices are scanned and multiplied in strips of this many columns, which stay in the cache.
constexpr std::size_t columns_per_strip = 64;

/// Up to so many rows are eliminated one pivot at a time, if they have no more columns than this. The recursion would
/// spend longer on setting up its products than on their arithmetic.
constexpr std::size_t few_rows = 8;
constexpr std::size_t short_row = 256;

/// The number of non-zero columns that very likely hold all the pivots of so many rows.
constexpr std::size_t window_width(std::size_t rows) {
    return 2 * rows + 64;
}

/// A window pays if it is small beside the matrix, even with an identity matrix appended to it.
constexpr bool is_worth_a_window(std::size_t rows, std::size_t columns) {
    return rows >= 4 && columns >= 4 * (window_width(rows) + rows);
}

template <class Entry>
bool is_zero(BasicMatrixView<Entry> matrix) {
    for (std::size_t i = 0; i < matrix.rows; ++i) {
        unsigned seen = 0;
        for (const Entry& entry : matrix.row(i)) seen |= entry != 0 ? 1U : 0U;
        if (seen != 0) return false;
    }
    return true;
}

/// Clears the `pivots` columns of `target` with `reducers`, which are in reduced echelon form.
template <class Field>
void clear_pivots(const Field& field, ViewOver<Field> target, ConstViewOver<Field> reducers,
                  std::span<const std::uint32_t> pivots) {
    if (target.rows == 0 || pivots.empty()) return;
    MatrixOver<Field> multipliers(target.rows, pivots.size());
    base::parallel_each(target.rows, multipliers_per_task / pivots.size() + 1, [&](std::size_t i) {
        const ElementOf<Field>* const row = target.row(i).data();
        std::ranges::transform(pivots, multipliers.row(i).begin(),
                               [&](std::uint32_t j) { return field.negate(row[j]); });
    });
    if (is_zero(multipliers.view())) return;
    const std::size_t first = std::ranges::min(pivots);
    const std::size_t width = target.columns - first;
    multiply_add(field, target.column_range(first, width), multipliers.view(), reducers.column_range(first, width));
}

/// The first `count` columns that are not all zero, or fewer if there are no more.
template <class Entry>
std::vector<std::uint32_t> first_nonzero_columns(BasicMatrixView<Entry> matrix, std::size_t count) {
    std::vector<std::uint32_t> columns;
    for (std::size_t first = 0; first < matrix.columns && columns.size() < count; first += columns_per_strip) {
        const std::size_t length = std::min(columns_per_strip, matrix.columns - first);
        std::array<unsigned, columns_per_strip> seen{};
        for (std::size_t i = 0; i < matrix.rows; ++i) {
            const Entry* const entries = &matrix(i, first);
            for (std::size_t j = 0; j < length; ++j) seen[j] |= entries[j] != 0 ? 1U : 0U;
        }
        for (std::size_t j = 0; j < length && columns.size() < count; ++j) {
            if (seen[j] != 0) columns.push_back(static_cast<std::uint32_t>(first + j));
        }
    }
    return columns;
}

template <class Entry>
void copy_rows(BasicMatrixView<const Entry> source, BasicMatrixView<Entry> target) {
    parallel_column_runs(source, [&](std::size_t i, std::size_t first, std::size_t count) {
        std::copy_n(&source(i, first), count, &target(i, first));
    });
}

/// Calls work(first, count) in parallel for strips that cover the `columns` columns of a product by `left`. The product
/// for one strip stays in the cache, whereas the whole would be fresh memory that one thread has to clear.
template <class View, class Work>
void for_each_strip(View left, std::size_t columns, const Work& work) {
    if (left.rows == 0) return;
    // Reading the right factor costs about as much as four more rows.
    const std::size_t strip_cost = (left.rows + 4) * left.columns * columns_per_strip;
    base::parallel_each(base::divide_up(columns, columns_per_strip), multiply_adds_per_task / strip_cost + 1,
                        [&](std::size_t strip) {
                            const std::size_t first = strip * columns_per_strip;
                            work(first, std::min(columns_per_strip, columns - first));
                        });
}

template <class Field>
bool product_is_zero(const Field& field, ConstViewOver<Field> left, ConstViewOver<Field> right) {
    std::atomic<bool> zero = true;
    for_each_strip(left, right.columns, [&](std::size_t first, std::size_t count) {
        if (zero && !is_zero(multiply(field, left, right.column_range(first, count)).view())) zero = false;
    });
    return zero;
}

}  // namespace

template <class Field>
std::vector<std::uint32_t> Echelon<Field>::absorb(ConstViewOver<Field> rows) {
    return absorb(rows.rows, [&](ViewOver<Field> pending) { copy_rows(rows, pending); });
}

template <class Field>
std::vector<std::uint32_t> Echelon<Field>::absorb(std::size_t count, const std::function<void(ViewOver<Field>)>& fill) {
    const std::size_t old_rank = rank();
    const ViewOver<Field> pending = rows_.append_rows(count);
    const ViewOver<Field> old_rows = rows_.view().row_range(0, old_rank);
    fill(pending);

    std::vector<std::uint32_t> independent;
    clear_pivots(field_, pending, old_rows, pivots_);
    echelonize(pending, 0, independent);
    clear_pivots(field_, old_rows, pending.row_range(0, independent.size()), pivots().subspan(old_rank));
    rows_.resize_rows(rank());
    return independent;
}

template <class Field>
ViewOver<Field> Echelon<Field>::adopt(std::span<const std::uint32_t> pivots) {
    pivots_.insert(pivots_.end(), pivots.begin(), pivots.end());
    return rows_.append_rows(pivots.size());
}

/// Brings `pending`, which is zero in all pivot columns, to reduced echelon form: first its upper half, then its lower
/// half, and each is cleared in the pivot columns of the other. The rows that get a pivot move up to follow those that
/// have one already, and their numbers, counted from `first_index`, are appended to `independent`.
template <class Field>
void Echelon<Field>::echelonize(ViewOver<Field> pending, std::uint32_t first_index,
                                std::vector<std::uint32_t>& independent) {
    if (pending.rows == 1 ||
        (pending.rows <= few_rows && pending.columns <= short_row && sizeof(ElementOf<Field>) <= 8))
        return echelonize_plainly(pending, first_index, independent);
    if (is_zero(pending) || echelonize_by_window(pending, first_index, independent)) return;

    const std::size_t half = pending.rows / 2;
    const ViewOver<Field> lower = pending.row_range(half, pending.rows - half);
    const std::size_t start = rank();
    echelonize(pending.row_range(0, half), first_index, independent);
    const std::size_t middle = rank();
    const ViewOver<Field> upper = rows_.view().row_range(start, middle - start);
    clear_pivots(field_, lower, upper, pivots().subspan(start));
    echelonize(lower, first_index + static_cast<std::uint32_t>(half), independent);
    clear_pivots(field_, upper, rows_.view().row_range(middle, rank() - middle), pivots().subspan(middle));
}

/// Does what `echelonize` does for a few rows, by the textbook's elimination.
template <class Field>
void Echelon<Field>::echelonize_plainly(ViewOver<Field> pending, std::uint32_t first_index,
                                        std::vector<std::uint32_t>& independent) {
    const std::size_t start = rank();
    std::array<ElementOf<Field>, few_rows> multipliers{};
    for (std::uint32_t i = 0; i < pending.rows; ++i) {
        const std::span<ElementOf<Field>> row = pending.row(i);
        const auto is_nonzero = [](const ElementOf<Field>& value) { return value != 0; };
        const auto pivot = static_cast<std::size_t>(std::ranges::find_if(row, is_nonzero) - row.begin());
        if (pivot == row.size()) continue;
        const ViewOver<Field> tails = pending.column_range(pivot, row.size() - pivot);
        scale(field_, tails.row(i), field_.inverse(row[pivot]));
        for (std::size_t j = 0; j < pending.rows; ++j) multipliers[j] = field_.negate(tails(j, 0));
        const std::size_t below = pending.rows - i - 1;
        multiply_add(field_, tails.row_range(0, i), {multipliers.data(), i, 1, 1}, tails.row_range(i, 1));
        multiply_add(field_, tails.row_range(i + 1, below), {multipliers.data() + i + 1, below, 1, 1},
                     tails.row_range(i, 1));
        pivots_.push_back(static_cast<std::uint32_t>(pivot));
        independent.push_back(first_index + i);
    }
    for (std::size_t place = start; place < rank(); ++place) {
        const std::span<ElementOf<Field>> row =
            pending.row(independent[independent.size() - (rank() - place)] - first_index);
        if (row.data() != rows_.row(place).data()) std::ranges::copy(row, rows_.row(place).begin());
    }
}

/// Does what `echelonize` does, in one pass over wide rows where the recursion would make one on each level. The window
/// is the first few non-zero columns, among which the pivots nearly always lie. The row operations are found on the
/// window alone, and then applied to the whole rows as one product. Returns false, with nothing changed, if the rows
/// are too narrow for that to pay or if a pivot lies beyond the window.
template <class Field>
bool Echelon<Field>::echelonize_by_window(ViewOver<Field> pending, std::uint32_t first_index,
                                          std::vector<std::uint32_t>& independent) {
    const std::size_t count = pending.rows;
    if (!is_worth_a_window(count, pending.columns)) return false;
    const std::size_t width = window_width(count);
    const std::vector<std::uint32_t> columns = first_nonzero_columns(pending, width);

    // An identity matrix beside the window records the row operations. Its columns are in reverse order, so that a row
    // which depends on earlier ones gets its pivot in its own column of the identity, and is never added to them.
    MatrixOver<Field> augmented(count, width + count);
    for (std::size_t i = 0; i < count; ++i) {
        for (std::size_t j = 0; j < columns.size(); ++j) augmented(i, j) = pending(i, columns[j]);
        augmented(i, width + count - 1 - i) = 1;
    }
    Echelon<Field> window(field_, augmented.columns());
    window.absorb(augmented.view());

    // The first `found` operations give the rows with a pivot in the window. The others must give zero rows.
    std::vector<std::uint32_t> order;
    std::vector<std::uint32_t> dependent;
    for (std::uint32_t i = 0; i < count; ++i) (window.pivots()[i] < width ? order : dependent).push_back(i);
    const std::size_t found = order.size();
    order.insert(order.end(), dependent.begin(), dependent.end());
    MatrixOver<Field> operations(count, count);
    for (std::size_t i = 0; i < count; ++i) {
        std::ranges::reverse_copy(window.rows().row(order[i]).subspan(width), operations.row(i).begin());
    }
    if (!product_is_zero<Field>(field_, operations.view().row_range(found, count - found), pending)) return false;

    const ConstViewOver<Field> reducing = operations.view().row_range(0, found);
    // These rows may overlap the pending ones, but each strip is read whole before it is written.
    const ViewOver<Field> reduced = rows_.view().row_range(rank(), found);
    for_each_strip(reducing, pending.columns, [&](std::size_t first, std::size_t length) {
        const MatrixOver<Field> part = multiply(field_, reducing, pending.column_range(first, length));
        copy_rows(part.view(), reduced.column_range(first, length));
    });
    for (const std::uint32_t i : std::span(order).first(found)) {
        pivots_.push_back(columns[window.pivots()[i]]);
        independent.push_back(first_index + i);
    }
    return true;
}

template <class Field>
void Echelon<Field>::reduce(ViewOver<Field> rows) const {
    clear_pivots(field_, rows, rows_.view(), pivots_);
}

template <class Field>
std::vector<std::uint32_t> Echelon<Field>::rows_by_pivot() const {
    std::vector<std::uint32_t> order(rank());
    std::iota(order.begin(), order.end(), 0U);
    std::ranges::sort(order, {}, [&](std::uint32_t row) { return pivots_[row]; });
    return order;
}

STAIRCASE_CLASS_FOR_EACH_F4_FIELD(Echelon);

}  // namespace staircase::linalg
