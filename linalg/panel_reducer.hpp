#pragma once

// Reduces one panel of rows by the pivot rows of a sparse matrix. Each lane is a linear combination of the matrix's
// targets, and a single target is the combination with one multiplier of 1.

#include <cstddef>
#include <cstdint>
#include <memory>

#include "base/random.hpp"
#include "linalg/grouped_matrix.hpp"
#include "linalg/matrix.hpp"
#include "linalg/offloading.hpp"
#include "linalg/panel.hpp"

namespace staircase::linalg {

/// Belongs to one thread, and keeps its memory from one panel to the next. Each `reduce` function does one panel, with
/// a lane for each row of `remainders`, whose columns are the matrix's free columns.
template <class Field>
class PanelReducer {
public:
    PanelReducer(const Field& field, const GroupedMatrix& matrix, Blocks<Field> blocks, bool offloads)
        : field_(field),
          matrix_(matrix),
          blocks_(blocks),
          offloading_(offloads ? std::make_unique<Offloading<Field>>(field, matrix) : nullptr) {}

    /// Row i of `remainders` becomes the remainder of target `first + i`.
    void reduce_targets(std::size_t first, ViewOver<Field> remainders);

    /// Each row of `remainders` becomes the remainder of a uniformly random combination of the first targets.
    void reduce_combinations(base::Random random, std::size_t targets, ViewOver<Field> remainders);

    /// Row i of `remainders` becomes the remainder of the combination that row i of `multipliers` gives.
    void reduce_combinations(ConstViewOver<Field> multipliers, ViewOver<Field> remainders);

    /// Lets another thread assist with the next panel. A reducer that offloads needs this call before each panel.
    void admit_assistant(std::size_t lanes) { offloading_->open(lanes); }

    /// If `other` admits an assistant and has none yet, assists it until its panel is finished.
    void try_to_assist(PanelReducer& other) { other.offloading_->try_to_assist(panel_); }

private:
    void start(std::size_t lanes);
    void load_multipliers(std::size_t first_target, ConstViewOver<Field> multipliers);
    void finish(ViewOver<Field> remainders);
    void eliminate();
    void store_columns(std::size_t first, ElementOf<Field>* staging, ViewOver<Field> remainders) const;

    const Field& field_;
    const GroupedMatrix& matrix_;
    Blocks<Field> blocks_;
    /// Null unless it offloads.
    std::unique_ptr<Offloading<Field>> offloading_;
    Panel panel_;
    PanelView view_{};
    /// The scratch space of an `Elimination`.
    base::Buffer<Factor> factors_;
    base::Buffer<std::uint32_t> factor_counts_;
    /// Residues on their way into the panel or out of it, with a row for each slot.
    base::Buffer<ElementOf<Field>> staging_;
};

}  // namespace staircase::linalg
