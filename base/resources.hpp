#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <vector>

#include <string>
#include "base/platform.hpp"

// How much memory and how many processors the process may use: what the machine has, less what its control groups
// withhold, as under Slurm and in containers. `root` holds the kernel's proc/ and sys/. Where it is empty, or the
// kernel says nothing, there seems to be no limit.

namespace staircase::base {

/// The number of processors that the least CPU quota around the process amounts to, rounded up.
std::optional<std::size_t> processor_quota(const std::filesystem::path& root = kernel_files());

/// All sizes are in bytes.
class MemoryGauge {
public:
    explicit MemoryGauge(const std::filesystem::path& root = kernel_files());

    /// Does not allocate.
    double resident() const;

    /// How much more the process can take before the kernel kills or throttles it, with the file cache and all swap.
    double left() const;

    /// Whether that is about to happen: the machine or a control group has next to nothing left, and this process has
    /// `held` over half of it, which makes it the one to go.
    bool is_exhausted(double held) const;

    /// Up to this resident size, `is_exhausted` is false.
    double safe_size() const;

private:
    struct Group {
        std::filesystem::path usage;
        std::filesystem::path statistics;
        double limit;
    };

    double left_in(const Group& group) const;
    double left_in_machine() const;
    double free_swap() const;

    std::filesystem::path process_;
    std::filesystem::path machine_;
    double physical_;
    /// Those around the process whose limit is below the machine's.
    std::vector<Group> groups_;
};

/// Whether the machine, the control groups and the limit on addresses leave room for so many more bytes.
bool has_memory_for(double bytes);

/// Throws SizeLimitReached if not, with both figures. `what` is the subject of the message.
void require_memory(double bytes, const std::string& what);

/// Records that the program ends itself above this resident size.
void note_resident_limit(double bytes);

/// Whether a method that only saves time may take so many bytes. They must be no more than half of what is left, and a
/// quarter of any limit on the process.
bool can_spare_memory(double bytes);

}  // namespace staircase::base
