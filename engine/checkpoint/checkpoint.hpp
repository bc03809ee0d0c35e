#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "engine/checkpoint/folder.hpp"
#include "engine/checkpoint/row_choices.hpp"

namespace staircase::engine {

/// Work that the runs of one call need not do again. Members may run concurrently.
class Checkpoint {
public:
    /// Holds only choices of rows, in memory.
    Checkpoint() : choices_(nullptr) {}
    /// `log` may be empty. It is told what is resumed, from any thread.
    Checkpoint(Folder folder, std::function<void(std::string_view)> log)
        : folder_(std::move(folder)), choices_(&*folder_), log_(std::move(log)) {}

    /// May be null.
    const Folder* folder() const { return folder_ ? &*folder_ : nullptr; }
    RowChoices& row_choices() { return choices_; }

    void note_resumed(std::size_t count, std::string_view what) const {
        if (log_ && count > 0) log_("checkpoint: resumed " + std::string(what) + ": " + std::to_string(count));
    }

private:
    std::optional<Folder> folder_;
    RowChoices choices_;
    std::function<void(std::string_view)> log_;
};

}  // namespace staircase::engine
