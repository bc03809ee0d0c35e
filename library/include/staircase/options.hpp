#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

#include "staircase/order.hpp"

namespace staircase {

/// Which pairs F4 reduces next: those of least degree, those of least sugar, or whichever suits the order.
enum class Selection { automatic, normal, sugar };

/// The settings of one operation. Only `order` changes the polynomials of a result.
struct Options {
    Order order = Order::grevlex();
    /// At most this many threads work on the call; 0 means all that are available.
    std::size_t threads = 0;
    /// For the random choices. By default each call draws its own.
    std::optional<std::uint64_t> seed{};
    /// Reduces every row, not random combinations of rows. This is slower, and proves a result modulo a prime.
    bool exact = false;
    Selection selection = Selection::automatic;
    /// Receives progress a line at a time, without the line end: from any thread, but never from two at once. An
    /// exception that it throws ends the operation and reaches the caller.
    std::function<void(std::string_view)> log{};
};

/// Whether a result is certain, or rests on random choices that fail with negligible probability.
enum class Status { proved, probable };

enum class Format { text, json };

}  // namespace staircase
