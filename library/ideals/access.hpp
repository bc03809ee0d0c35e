#pragma once

#include <cstddef>
#include <memory>
#include <utility>

#include "library/formats/system.hpp"
#include "staircase/basis.hpp"
#include "staircase/ideal.hpp"

namespace staircase::library {

/// The way between the public classes and what they hold.
struct Access {
    static const System& system(const Ideal& ideal) { return *ideal.system_; }
    static std::size_t threads(const Ideal& ideal) { return ideal.threads_; }

    static Ideal ideal(System system, std::size_t threads = 0) {
        return {std::make_shared<const System>(std::move(system)), threads};
    }

    /// `system` is a reduced basis in the order of `options`.
    static Basis basis(System system, const Options& options, Status status) {
        return {ideal(std::move(system), options.threads), options.order, status};
    }
    static void mark_truncated(Basis& basis, std::uint64_t degree) { basis.truncated_at_ = degree; }
};

}  // namespace staircase::library
