#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "engine/f4/grading.hpp"
#include "engine/f4/hilbert_bound.hpp"
#include "engine/f4/input.hpp"
#include "engine/f4/pairs.hpp"
#include "engine/f4/run.hpp"

namespace staircase::engine {

/// Generators and pairs of one multidegree, which make one matrix.
struct Task {
    std::vector<StoredRow> generators;
    std::vector<Pair> pairs;
};

struct Step {
    std::uint64_t degree;
    std::vector<Task> tasks;
    /// Of the new elements that a task gives. The expectation leaves out its generators.
    linalg::RankForecast rank;
    /// Whether more pairs of this degree wait, and are likely to be needed.
    bool leaves_pairs = false;
    /// Whether its pairs are spread over all that the degree has left, and are expected to meet the bound.
    bool is_survey = false;
};

/// A generator counts as a pair.
std::size_t pair_count(const Step& step);

/// Decides what each F4 step reduces. A generator waits, like a pair, until its degree is the lowest.
class Schedule {
public:
    /// How the rows of a matrix are reduced: by random combinations, one by one, or one by one for a trace.
    enum class Reduction : std::uint8_t { sampled, exact, learning };

    Schedule(const Basis& basis, const Grading& grading, const MonomialOrder& order, const BasisHints& hints,
             Selection selection, std::uint32_t prime, Reduction reduction);

    void add_generator(const Support& generator, StoredRow row);

    bool finished() const;

    /// May have no tasks.
    Step next_step();

    /// Instead of `next_step`, for a step that an earlier process took. Refuses one that the hints leave out.
    bool skip(const Step& step);

    /// Takes note of the elements that the step added to the basis.
    void update(const Step& step);

private:
    struct Generator {
        StoredRow row;
        Residue multidegree;
    };

    struct PastStep {
        std::uint64_t degree = UINT64_MAX;
        std::size_t matrices = 1;
        std::size_t pairs = 0;
        std::size_t rank = 0;
    };

    std::uint64_t lowest_degree() const;
    void open(std::uint64_t degree);
    bool is_complete(std::uint64_t degree) const;
    bool takes_rest(std::uint64_t degree) const;
    std::optional<std::size_t> survey_size() const;
    bool thin_to_survey(std::vector<Pair>& pairs, std::uint64_t degree);
    std::size_t pair_limit(std::uint64_t degree);
    std::size_t expected_rank(const Step& step) const;

    const Basis& basis_;
    const Grading& grading_;
    const BasisHints& hints_;
    PairQueue pairs_;
    std::map<std::uint64_t, std::vector<Generator>> generators_;
    HilbertBound bound_;
    std::uint64_t bounded_degree_ = UINT64_MAX;
    /// `most_new_elements` for that degree. Nothing from the time that it first does not apply.
    std::optional<std::size_t> most_new_;
    ElementIndex known_elements_ = 0;
    std::size_t first_batch_;
    Reduction reduction_;
    /// Whether the latest survey met the bound. After one that did not, there is no other.
    std::optional<bool> surveys_suffice_;
    PastStep last_;
    /// The latest step that was the first of its degree.
    PastStep last_opening_;
    std::size_t pair_limit_ = 0;
    bool unit_ideal_ = false;
};

}  // namespace staircase::engine
