#pragma once

#include <sstream>
#include <string>

/// What `<<` writes.
template <class Result>
std::string printed(const Result& result) {
    std::ostringstream stream;
    stream << result;
    return stream.str();
}
