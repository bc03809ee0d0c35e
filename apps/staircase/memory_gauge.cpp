#include "memory_gauge.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <fstream>
#include <optional>
#include <string>
#include <string_view>

namespace staircase::program {

namespace {

namespace fs = std::filesystem;

constexpr double kibibyte = 1024;

/// The number that follows the first `label` in a file of the kernel's.
std::optional<double> number_in(const fs::path& file, std::string_view label = {}) {
    // The line end in front lets a label ask for the start of a line.
    std::array<char, 4096> bytes{'\n'};
    const int descriptor = ::open(file.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) return std::nullopt;
    const ssize_t count = ::read(descriptor, &bytes[1], bytes.size() - 1);
    ::close(descriptor);
    const std::string_view text(bytes.data(), count > 0 ? static_cast<std::size_t>(count) + 1 : 0);
    const std::size_t place = text.find(label);
    const std::size_t begin = place == text.npos ? place : text.find_first_not_of(" \n", place + label.size());
    double number = 0;
    if (begin == text.npos || std::from_chars(&text[begin], text.data() + text.size(), number).ec != std::errc()) {
        return std::nullopt;
    }
    return number;
}

/// The first version of control groups counts a group's descendants under other labels.
double file_cache(const fs::path& statistics) {
    const auto either = [&](std::string_view first, std::string_view second) {
        return number_in(statistics, first).value_or(number_in(statistics, second).value_or(0));
    };
    return either("\ntotal_active_file ", "\nactive_file ") + either("\ntotal_inactive_file ", "\ninactive_file ");
}

/// Enough for all threads to go on touching new pages until the next look.
double margin(double total) {
    return std::clamp(total / 64, 32 * kibibyte * kibibyte, 2 * kibibyte * kibibyte * kibibyte);
}

}  // namespace

MemoryGauge::MemoryGauge(const fs::path& root)
    : process_(root / "proc/self/statm"),
      machine_(root / "proc/meminfo"),
      physical_(kibibyte * number_in(machine_, "\nMemTotal:").value_or(0)) {
    std::ifstream memberships(root / "proc/self/cgroup");
    for (std::string line; std::getline(memberships, line);) {
        const fs::path member = fs::path(line.substr(line.find(":/") + 1)).relative_path();
        if (line.starts_with("0::/")) {
            add_groups(root / "sys/fs/cgroup", member, "memory.max", "memory.current");
        } else if (line.find(":memory:/") != line.npos) {
            add_groups(root / "sys/fs/cgroup/memory", member, "memory.limit_in_bytes", "memory.usage_in_bytes");
        }
    }
}

/// A limit on any group above a process binds it too. A container sees its own group as the topmost.
void MemoryGauge::add_groups(fs::path folder, const fs::path& member, const char* limit_file, const char* usage_file) {
    for (auto next = member.begin();; folder /= *next++) {
        const double limit = number_in(folder / limit_file).value_or(physical_);
        if (limit < physical_) groups_.push_back({folder / usage_file, folder / "memory.stat", limit});
        if (next == member.end()) return;
    }
}

double MemoryGauge::resident() const {
    // The second of the file's numbers.
    return number_in(process_, " ").value_or(0) * static_cast<double>(::sysconf(_SC_PAGESIZE));
}

double MemoryGauge::safe_size() const {
    double least = physical_;
    for (const Group& group : groups_) least = std::min(least, group.limit);
    return least / 2;
}

bool MemoryGauge::is_exhausted(double held) const {
    const auto leaves_little = [&](double total, double left) {
        return left + kibibyte * number_in(machine_, "\nSwapFree:").value_or(0) < margin(total);
    };
    const auto is_full = [&](const Group& group) {
        return 2 * held > group.limit && leaves_little(group.limit, group.limit - number_in(group.usage).value_or(0) +
                                                                        file_cache(group.statistics));
    };
    if (std::ranges::any_of(groups_, is_full)) return true;
    if (2 * held <= physical_) return false;
    const std::optional<double> available = number_in(machine_, "\nMemAvailable:");
    return available && leaves_little(physical_, kibibyte * *available);
}

}  // namespace staircase::program
