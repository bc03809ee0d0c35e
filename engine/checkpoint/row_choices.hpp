#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <mutex>
#include <optional>
#include <vector>

#include "engine/checkpoint/journal.hpp"

namespace staircase::engine {

/// Which rows of its matrices a learning run has found independent. Finding them is most of its cost, so a run that is
/// told them, by a checkpoint or by other processes, learns at little more than the cost of a replay. Members may run
/// concurrently.
class RowChoices {
public:
    /// Ascending.
    using Rows = std::vector<std::uint32_t>;

    /// Starts with what the folder holds, and saves there what is added. The folder may be null.
    explicit RowChoices(const Folder* folder);

    /// `matrix` is the digest of a matrix with so many rows to choose from.
    std::optional<Rows> find(const Digest& matrix, std::size_t rows) const;
    void add(const Digest& matrix, Rows rows);

    void write(ByteWriter& writer) const;
    /// Adds what `write` wrote. Throws Malformed.
    void read(ByteReader& reader);

    /// From now on this process is one of `processes` that make the same runs, and chooses rows only in its share of
    /// the steps.
    void share_out(std::size_t process, std::size_t processes);
    /// Then a run's trace is of no use, since it lacks the choices of the others.
    bool is_shared_out() const;
    /// Gives a step to the process with the least work so far, and returns whether that is this one.
    bool takes_step(double cost);

private:
    mutable std::mutex mutex_;
    std::map<Digest, Rows> known_;
    std::optional<Journal> journal_;
    std::size_t process_ = 0;
    std::vector<double> loads_{0};
};

}  // namespace staircase::engine
