#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <utility>

#include "staircase/export.hpp"

namespace staircase {

/// The base of the library's exceptions. what() is a complete message for a person, and may have several lines.
class STAIRCASE_API Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A place in a text. Lines and columns count characters from 1, and are 0 for a fault that has no place.
struct Location {
    std::string file{};
    std::size_t line = 0;
    std::size_t column = 0;
};

/// The input or an option is wrong.
class STAIRCASE_API InputError : public Error {
public:
    explicit InputError(const std::string& message, Location location = {})
        : Error(message), location_(std::move(location)) {}

    const Location& location() const { return location_; }

private:
    Location location_;
};

/// The problem needs more memory than there is, or passes a limit on size.
class STAIRCASE_API LimitError : public Error {
public:
    using Error::Error;
};

/// The operation's stop token asked it to end.
class STAIRCASE_API Stopped : public Error {
public:
    using Error::Error;
};

/// Reading or writing failed.
class STAIRCASE_API SystemError : public Error {
public:
    using Error::Error;
};

}  // namespace staircase
