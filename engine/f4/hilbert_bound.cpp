#include "engine/f4/hilbert_bound.hpp"

#include <algorithm>

#include "engine/poly/rational_field.hpp"
#include "linalg/parallel.hpp"

namespace staircase::engine {

namespace {

/// Bounds the depth of the count's recursion and the length of the series.
constexpr std::uint64_t highest_bounded_degree = 256;

/// Counts the monomials that no leading monomial divides, by degree.
class StandardMonomials {
public:
    StandardMonomials(const Basis& basis, std::uint64_t degree)
        : basis_(basis), monomial_(basis.packing().variables()), counts_(degree + 1) {
        // A dense basis has most of these monomials in its supports, and a few multiples of each are tried.
        constexpr std::size_t tries_per_monomial = 16;
        for (std::uint32_t block = 0; block < basis.block_count(); ++block) {
            tries_left_ += tries_per_monomial * basis.block(block).monomials.size();
        }
    }

    std::optional<std::vector<std::size_t>> counts() && {
        return visit(0, 0) ? std::optional(std::move(counts_)) : std::nullopt;
    }

private:
    /// Counts `monomial_` and its multiples by the variables from `first` on. Returns false on giving up.
    bool visit(std::size_t degree, std::size_t first) {
        linalg::throw_if_stopped();
        if (tries_left_-- == 0) return false;
        basis_.index().prepare(query_, [&](std::size_t variable) { return monomial_[variable]; });
        if (basis_.index().first_divisor(query_, basis_.live())) return true;
        ++counts_[degree];
        for (std::size_t variable = first; variable < monomial_.size() && degree + 1 < counts_.size(); ++variable) {
            ++monomial_[variable];
            if (!visit(degree + 1, variable)) return false;
            --monomial_[variable];
        }
        return true;
    }

    const Basis& basis_;
    Monomial monomial_;
    DivisorIndex::Query query_;
    std::vector<std::size_t> counts_;
    std::size_t tries_left_ = 1;
};

/// The coefficients of prod (1 - t^d) / (1 - t)^variables, up to `degree`.
std::vector<Integer> regular_series(std::size_t variables, std::span<const std::uint64_t> generator_degrees,
                                    std::uint64_t degree) {
    std::vector<Integer> series(degree + 1, 1);
    for (std::size_t i = 1; i <= degree; ++i) series[i] = series[i - 1] * (variables + i - 1) / i;
    for (const std::uint64_t shift : generator_degrees) {
        for (std::size_t i = degree + 1; i-- > shift;) series[i] -= series[i - shift];
    }
    return series;
}

}  // namespace

std::optional<std::size_t> most_new_elements(const Basis& basis, std::span<const std::uint64_t> generator_degrees,
                                             std::uint64_t degree) {
    if (degree > highest_bounded_degree) return std::nullopt;
    const std::optional<std::vector<std::size_t>> counts = StandardMonomials(basis, degree).counts();
    if (!counts) return std::nullopt;
    const std::vector<Integer> series = regular_series(basis.packing().variables(), generator_degrees, degree);
    if (!std::equal(series.begin(), series.end() - 1, counts->begin())) return std::nullopt;
    const Integer excess = counts->back() - series.back();
    return excess.fits_ulong_p() ? std::optional<std::size_t>(excess.get_ui()) : std::nullopt;
}

}  // namespace staircase::engine
