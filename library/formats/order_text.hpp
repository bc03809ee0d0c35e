#pragma once

#include <cstddef>

#include "engine/poly/order.hpp"
#include "staircase/order.hpp"

namespace staircase::library {

/// The order on that many variables. Throws InputError if it does not fit them.
engine::MonomialOrder resolve(const Order& order, std::size_t variables);

}  // namespace staircase::library
