#include "base/resources.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>
#include <algorithm>
#include <array>
#include <atomic>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <fstream>
#include <iomanip>
#include <limits>
#include <sstream>
#include <string>
#include <string_view>
#include "base/errors.hpp"

namespace staircase::base {

namespace {

namespace fs = std::filesystem;

constexpr double kibibyte = 1024;
constexpr double unlimited = std::numeric_limits<double>::infinity();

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
    std::int64_t number = 0;
    if (begin == text.npos || std::from_chars(&text[begin], text.data() + text.size(), number).ec != std::errc()) {
        return std::nullopt;
    }
    return static_cast<double>(number);
}

/// The folders of the control groups that may limit one resource, in either version of their interface. A limit on any
/// group above a process binds it too, and a container sees its own group as the topmost.
std::vector<fs::path> control_groups(const fs::path& root, const std::string& controller) {
    std::vector<fs::path> folders;
    if (root.empty()) return folders;
    std::ifstream memberships(root / "proc/self/cgroup");
    // A line is NUMBER:CONTROLLERS:/GROUP, with no controllers in the second version.
    for (std::string line; std::getline(memberships, line);) {
        const std::size_t first = line.find(':');
        const std::size_t second = line.find(":/");
        if (second == line.npos || second == first) continue;
        const std::string controllers = line.substr(first + 1, second - first - 1);
        if (!controllers.empty() && ("," + controllers + ",").find("," + controller + ",") == line.npos) continue;

        folders.push_back(root / "sys/fs/cgroup" / (controllers.empty() ? "" : controller));
        for (const fs::path& name : fs::path(line.substr(second + 2))) folders.push_back(folders.back() / name);
    }
    return folders;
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

std::optional<std::size_t> processor_quota(const fs::path& root) {
    double least = unlimited;
    for (const fs::path& group : control_groups(root, "cpu")) {
        // So many microseconds of processor time in each period. No quota is `max`, or -1 in the first version.
        const bool is_unified = number_in(group / "cpu.max").has_value();
        const auto quota = number_in(group / (is_unified ? "cpu.max" : "cpu.cfs_quota_us"));
        if (quota.value_or(0) <= 0) continue;
        const auto period = is_unified ? number_in(group / "cpu.max", " ") : number_in(group / "cpu.cfs_period_us");
        if (period.value_or(0) > 0) least = std::min(least, *quota / *period);
    }
    if (least == unlimited) return std::nullopt;
    return static_cast<std::size_t>(std::ceil(least));
}

MemoryGauge::MemoryGauge(const fs::path& root)
    : process_(root.empty() ? root : root / "proc/self/statm"),
      machine_(root.empty() ? root : root / "proc/meminfo"),
      physical_(kibibyte * number_in(machine_, "\nMemTotal:").value_or(unlimited)) {
    for (const fs::path& group : control_groups(root, "memory")) {
        const auto limit_in = [&](const char* file) { return number_in(group / file).value_or(unlimited); };
        // Above memory.high a process is not killed, but slowed down until it is of no use.
        const double unified = std::min(limit_in("memory.max"), limit_in("memory.high"));
        const double limit = std::min(unified, limit_in("memory.limit_in_bytes"));
        if (limit >= physical_) continue;
        groups_.push_back(
            {group / (limit == unified ? "memory.current" : "memory.usage_in_bytes"), group / "memory.stat", limit});
    }
}

double MemoryGauge::resident() const {
    // The second of the file's numbers.
    const std::optional<double> pages = number_in(process_, " ");
    return pages ? *pages * static_cast<double>(::sysconf(_SC_PAGESIZE)) : peak_resident_bytes();
}

double MemoryGauge::free_swap() const {
    return kibibyte * number_in(machine_, "\nSwapFree:").value_or(0);
}

double MemoryGauge::left_in(const Group& group) const {
    return group.limit - number_in(group.usage).value_or(0) + file_cache(group.statistics) + free_swap();
}

double MemoryGauge::left_in_machine() const {
    return kibibyte * number_in(machine_, "\nMemAvailable:").value_or(unlimited) + free_swap();
}

double MemoryGauge::left() const {
    double least = left_in_machine();
    for (const Group& group : groups_) least = std::min(least, left_in(group));
    return least;
}

bool MemoryGauge::is_exhausted(double held) const {
    for (const Group& group : groups_) {
        if (2 * held > group.limit && left_in(group) < margin(group.limit)) return true;
    }
    return 2 * held > physical_ && left_in_machine() < margin(physical_);
}

double MemoryGauge::safe_size() const {
    double least = physical_;
    for (const Group& group : groups_) least = std::min(least, group.limit);
    return least / 2;
}

namespace {

/// Asking the kernel takes longer than filling a small block.
constexpr double always_available_bytes = 32 << 20;

std::atomic<double> resident_limit = unlimited;

template <class Resource>
double limit_on(Resource resource) {
    rlimit limit{};
    const bool is_limited = ::getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
    return is_limited ? static_cast<double>(limit.rlim_cur) : unlimited;
}

double memory_left() {
    return std::min(MemoryGauge().left(), limit_on(RLIMIT_AS));
}

std::string gigabytes(double bytes) {
    std::ostringstream text;
    text << std::setprecision(bytes < 1e12 ? 3 : 2) << bytes / (1 << 30) << " GB";
    return text.str();
}

}  // namespace

bool has_memory_for(double bytes) {
    return bytes <= always_available_bytes || bytes <= memory_left();
}

void note_resident_limit(double bytes) {
    resident_limit = bytes;
}

bool can_spare_memory(double bytes) {
    return 4 * bytes <= std::min({resident_limit.load(), limit_on(RLIMIT_AS), limit_on(RLIMIT_DATA)}) &&
           has_memory_for(2 * bytes);
}

void require_memory(double bytes, const std::string& what) {
    if (has_memory_for(bytes)) return;
    throw SizeLimitReached(what + " needs about " + gigabytes(bytes) + " of memory, and " + gigabytes(memory_left()) +
                           " are free");
}

}  // namespace staircase::base
