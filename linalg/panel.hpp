#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <memory>

#include "linalg/buffer.hpp"
#include "linalg/kernel/kernel.hpp"

namespace staircase::linalg {

/// Owns the memory behind a `PanelView`, and keeps it from one use to the next.
class Panel {
public:
    /// A panel with undefined contents, of `lanes` rounded up to the kernel's step. Invalidates earlier views.
    PanelView reshape(const PanelFormat& kernel, std::size_t slots, std::size_t lanes) {
        constexpr std::size_t cache_line = 64;
        lanes = (lanes + kernel.lane_step - 1) / kernel.lane_step * kernel.lane_step;
        bytes_ = slots * lanes * kernel.accumulator_bytes;
        std::size_t space = bytes_ + cache_line;
        if (space > capacity_) {
            memory_.reset();
            memory_.reset(allocate_buffer(space));
            capacity_ = space;
        }
        start_ = memory_.get();
        std::align(cache_line, bytes_, start_, space);
        return {start_, static_cast<std::uint32_t>(lanes)};
    }

    void set_to_zero() { std::memset(start_, 0, bytes_); }

private:
    struct Release {
        void operator()(void* memory) const noexcept { release_buffer(memory); }
    };

    std::unique_ptr<void, Release> memory_;
    std::size_t capacity_ = 0;
    void* start_ = nullptr;
    std::size_t bytes_ = 0;
};

}  // namespace staircase::linalg
