#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "linalg/panel_reducer.hpp"

namespace staircase::linalg {

/// Cuts lanes into panels and shares those among threads. On a large matrix, a thread that finds no panel left becomes
/// the partner of one that is still at work.
template <class Field>
class PanelTeam {
public:
    using Work = std::function<void(PanelReducer<Field>& reducer, std::size_t first, std::size_t count)>;

    PanelTeam(const Field& field, const GroupedMatrix& matrix, Blocks<Field> blocks);
    PanelTeam(const PanelTeam&) = delete;
    PanelTeam& operator=(const PanelTeam&) = delete;
    ~PanelTeam();

    /// The fewest panels that keep all threads busy.
    std::size_t fewest_panels() const { return has_partners_ ? (reducers_.size() + 1) / 2 : reducers_.size(); }

    /// The lanes of that many full panels.
    std::size_t short_round() const { return fewest_panels() * widest_; }

    /// The lanes of one full panel for each thread. A lane costs least in such a round.
    std::size_t round() const { return reducers_.size() * widest_; }

    /// As many lanes as take the same time as these, as far as they are worth their memory.
    std::size_t rounded_up(std::size_t lanes) const;

    /// The same, and more if they cost little: for a caller that may come back for more.
    std::size_t with_spare(std::size_t lanes) const;

    /// Calls `work` for panels that cover `lanes` lanes and keep the threads equally busy. Each call reduces one panel.
    void share(std::size_t lanes, const Work& work);

private:
    std::size_t step_;
    std::size_t widest_;
    bool is_thrifty_;
    bool has_partners_ = false;
    std::vector<PanelReducer<Field>> reducers_;
};

}  // namespace staircase::linalg
