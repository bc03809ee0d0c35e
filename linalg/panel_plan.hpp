#pragma once

// Decides how many threads reduce a sparse matrix, and how wide their panels are. Only speed and memory depend on it.

#include <cstddef>

#include "linalg/grouped_matrix.hpp"
#include "linalg/kernel/kernel.hpp"

namespace staircase::linalg {

/// A *round* is a set of panels that are reduced at the same time. Its size is its total number of lanes.
class PanelPlan {
public:
    /// Plans for the threads of the calling arena.
    PanelPlan(const PanelFormat& format, const GroupedMatrix& matrix);

    std::size_t threads() const { return threads_; }

    /// Panels have a multiple of so many lanes.
    std::size_t lane_step() const { return step_; }

    /// Whether a thread that finds no panel left assists another with its panel; see offloading.hpp.
    bool offloads() const { return offloads_; }

    bool is_short_of_memory() const { return is_short_of_memory_; }

    /// The lanes of one widest panel for each thread. A lane costs least in such a round.
    std::size_t full_round() const { return threads_ * widest_; }

    /// The lanes of the fewest widest panels that keep all threads busy. With offloading, that is half a full round.
    std::size_t narrow_round() const { return fewest_panels() * widest_; }

    /// The most lanes that take the same time as `lanes`, as far as they are worth their memory.
    std::size_t rounded_up(std::size_t lanes) const;

    /// The same, and more if they cost little: for a caller to whom they may save another round.
    std::size_t with_spare(std::size_t lanes) const;

    /// The number of panels among which to divide so many lanes evenly. None is then wider than the kernel allows.
    std::size_t panels_for(std::size_t lanes) const;

private:
    std::size_t fewest_panels() const { return offloads_ ? (threads_ + 1) / 2 : threads_; }

    std::size_t step_;
    /// The most lanes in a panel.
    std::size_t widest_;
    std::size_t threads_;
    /// Whether even the narrowest panel takes more memory than the matrix's arithmetic justifies.
    bool is_short_of_memory_;
    bool offloads_;
};

}  // namespace staircase::linalg
