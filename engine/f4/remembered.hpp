#pragma once

#include "engine/f4/run.hpp"

namespace staircase::engine {

/// RunOver::remember for a truth value or an enumerator.
template <class Field, class Decide>
auto remembered(RunOver<Field>& run, const Decide& decide) {
    return static_cast<decltype(decide())>(
        run.remember([&] { return std::vector{static_cast<std::int64_t>(decide())}; })[0]);
}

}  // namespace staircase::engine
