#pragma once

/// Marks what the shared library exports.
#define STAIRCASE_API __attribute__((visibility("default")))

namespace staircase::library {
struct Access;
struct System;
}  // namespace staircase::library
