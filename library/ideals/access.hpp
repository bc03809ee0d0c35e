#pragma once

#include <cstddef>
#include <memory>
#include <utility>

#include "library/fields/coefficient_field.hpp"
#include "library/formats/system.hpp"
#include "staircase/basis.hpp"
#include "staircase/ideal.hpp"

namespace staircase::library {

/// The way between the public classes and what they hold.
struct Access {
    /// Over Q or GF(p). Throws InputError for an extension or parameters, which keeps them from every operation that
    /// does not ask for them.
    static const System& system(const Ideal& ideal) {
        if (has_field(ideal)) refuse_field(*ideal.system_, "this operation");
        return *ideal.system_;
    }
    static const System& system_over_any_field(const Ideal& ideal) { return *ideal.system_; }
    /// Whether the ideal has a CoefficientField.
    static bool has_field(const Ideal& ideal) { return ideal.system_->field != nullptr; }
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
