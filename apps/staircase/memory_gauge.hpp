#pragma once

#include <filesystem>
#include <vector>

namespace staircase::program {

/// What Linux says about memory, in bytes. Where it says nothing, the process seems to take none.
class MemoryGauge {
public:
    /// `root` holds proc/ and sys/.
    explicit MemoryGauge(const std::filesystem::path& root = "/");

    /// Does not allocate.
    double resident() const;

    /// Whether the kernel is about to kill this process: the machine or a control group has next to nothing left, even
    /// with its file cache and all swap, and this process has `held` over half of it, which makes it the one to go.
    bool is_exhausted(double held) const;

    /// Up to this resident size, `is_exhausted` is false.
    double safe_size() const;

private:
    struct Group {
        std::filesystem::path usage;
        std::filesystem::path statistics;
        double limit;
    };

    void add_groups(std::filesystem::path folder, const std::filesystem::path& member, const char* limit_file,
                    const char* usage_file);

    std::filesystem::path process_;
    std::filesystem::path machine_;
    double physical_;
    /// Those around the process whose limit is below the machine's.
    std::vector<Group> groups_;
};

}  // namespace staircase::program
