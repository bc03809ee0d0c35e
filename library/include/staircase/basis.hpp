#pragma once

#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

#include "staircase/export.hpp"
#include "staircase/ideal.hpp"
#include "staircase/options.hpp"
#include "staircase/order.hpp"

namespace staircase {

/// A reduced Gröbner basis: monic polynomials by increasing leading monomial. Copies share their data.
class STAIRCASE_API Basis {
public:
    const std::vector<std::string>& variables() const { return ideal_.variables(); }
    std::string characteristic() const { return ideal_.characteristic(); }
    const Order& order() const { return order_; }
    Status status() const { return status_; }
    /// `Options::max_degree`, if that has cut something off. The polynomials are then not the reduced basis.
    std::optional<std::uint64_t> truncated_at() const { return truncated_at_; }
    /// 0 for the zero ideal.
    std::size_t size() const { return ideal_.size(); }
    std::vector<std::string> assumed_nonzero() const { return ideal_.assumed_nonzero(); }

    /// The ideal with these generators.
    operator Ideal() const { return ideal_; }

    /// The text reads back as the same ideal. Throws SystemError if the stream fails.
    void write(std::ostream& stream, Format format = Format::text) const;

private:
    friend struct library::Access;
    STAIRCASE_INTERNAL Basis(Ideal ideal, Order order, Status status);

    Ideal ideal_;
    Order order_;
    Status status_;
    std::optional<std::uint64_t> truncated_at_;
};

STAIRCASE_API std::ostream& operator<<(std::ostream& stream, const Basis& basis);

/// The reduced Gröbner basis in `options.order`, as far as `options.max_degree`.
STAIRCASE_API Basis groebner_basis(const Ideal& ideal, const Options& options = {});

/// The leading monomials of that basis. Over Q this is much faster, unless it is to be proved.
STAIRCASE_API Basis leading_ideal(const Ideal& ideal, const Options& options = {});

}  // namespace staircase
