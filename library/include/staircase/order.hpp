#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "staircase/export.hpp"

namespace staircase {

/// A monomial order, in which an ideal's first variable is the greatest. An operation throws InputError if the order
/// does not fit the number of variables.
class STAIRCASE_API Order {
public:
    static Order grevlex() { return Order("grevlex"); }
    static Order grlex() { return Order("grlex"); }
    static Order lex() { return Order("lex"); }
    /// Also reads `elim:2`, `blocks:lex(2),grevlex(3)`, `weights:1,2,3` and `matrix:1,1;0,-1`. Throws InputError.
    static Order parse(std::string_view text);

    /// As `parse` reads it, without spaces.
    const std::string& text() const { return text_; }

    bool operator==(const Order&) const = default;

private:
    explicit Order(std::string text) : text_(std::move(text)) {}

    std::string text_;
};

}  // namespace staircase
