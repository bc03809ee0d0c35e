// Hands out the pairs and generators step by step, and drops the pairs that are proved needless.
#include "engine/f4/pending_pairs.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "base/parallel.hpp"
#include "engine/f4/tuning.hpp"

namespace staircase::engine {

namespace {

std::vector<std::uint64_t> degree_weights(const MonomialOrder& order, const BasisHints& hints) {
    if (!hints.weights.empty()) return hints.weights;
    return order.is_graded() ? order.keys().front().weights : std::vector<std::uint64_t>(order.variables(), 1);
}

/// Whether this is an ideal whose monomials and pairs both go by total degree, as the Hilbert bound requires.
bool goes_by_total_degree(const MonomialOrder& order, const BasisHints& hints) {
    const auto is_one = [](std::uint64_t weight) { return weight == 1; };
    return hints.module_rank == 0 && order.is_graded() && std::ranges::all_of(order.keys().front().weights, is_one) &&
           std::ranges::all_of(hints.weights, is_one);
}

bool uses_sugar(const MonomialOrder& order, const BasisHints& hints, Selection selection) {
    // A basis is cut off by the true degree of the pairs.
    if (hints.max_degree) return false;
    return selection == Selection::automatic ? !order.is_graded() : selection == Selection::sugar;
}

}  // namespace

PendingPairs::PendingPairs(const Basis& basis, std::span<const Support> generators, const Grading& grading,
                           const MonomialOrder& order, const BasisHints& hints, Selection selection)
    : basis_(basis),
      generators_(generators),
      grading_(grading),
      hints_(hints),
      may_mix_degrees_(grading.is_trivial() && !uses_sugar(order, hints, selection) && !hints.is_complete &&
                       !hints.max_degree),
      queue_(basis, degree_weights(order, hints), uses_sugar(order, hints, selection), hints.module_rank),
      bound_(basis, goes_by_total_degree(order, hints)) {
    for (std::uint32_t number = 0; number < generators.size(); ++number) {
        const Support& generator = generators[number];
        if (generator.is_zero()) continue;
        std::uint64_t degree = 0;
        for (std::size_t term = 0; term < generator.size(); ++term) {
            degree = std::max(degree, queue_.degree(generator.monomial(term)));
        }
        bound_.add_generator(degree);
        waiting_generators_[degree].push_back(number);
    }
}

std::uint64_t PendingPairs::lowest_degree() const {
    return std::min(waiting_generators_.empty() ? UINT64_MAX : waiting_generators_.begin()->first,
                    queue_.empty() ? UINT64_MAX : queue_.lowest_degree());
}

bool PendingPairs::empty() const {
    return is_unit_ideal_ || (waiting_generators_.empty() && queue_.empty()) ||
           lowest_degree() > hints_.max_degree.value_or(UINT64_MAX);
}

StepStart PendingPairs::enter_degree(std::uint64_t degree) {
    bound_.enter_degree(degree);
    return {degree, count_bits(basis_.live()), bound_.most_new_elements(),
            std::max<std::size_t>(basis_.packing().variables(), 1)};
}

bool PendingPairs::is_complete_by_hints(std::uint64_t degree) const {
    if (!hints_.is_complete) return false;
    MonomialList leads(basis_.packing().variables());
    for (const ElementIndex element : basis_.live_elements()) leads.push_back(basis_.leading_monomial(element));
    return hints_.is_complete(leads, degree);
}

/// The parts come in the sequence in which their multidegrees first occur. A multidegree is hashed to one residue, and
/// a collision only merges two matrices.
std::vector<StepPart> PendingPairs::split_by_multidegree(std::span<const std::uint32_t> generators,
                                                         std::span<const Pair> pairs) const {
    std::vector<Residue> multidegrees(pairs.size());
    base::parallel_ranges(pairs.size(), tuning::lcms_per_task, [&](std::size_t begin, std::size_t end) {
        Monomial lcm(basis_.packing().variables());
        for (std::size_t i = begin; i < end; ++i) {
            lcm_of(basis_, pairs[i], lcm);
            multidegrees[i] = grading_.degree(lcm);
        }
    });
    std::vector<StepPart> parts;
    std::unordered_map<Residue, std::size_t> part_numbers;
    const auto part_of = [&](Residue multidegree) -> StepPart& {
        const auto [entry, is_new] = part_numbers.try_emplace(multidegree, parts.size());
        return is_new ? parts.emplace_back() : parts[entry->second];
    };
    for (const std::uint32_t number : generators) {
        part_of(grading_.degree(generators_[number].monomial(0))).generators.push_back(number);
    }
    for (std::size_t i = 0; i < pairs.size(); ++i) part_of(multidegrees[i]).pairs.push_back(pairs[i]);
    return parts;
}

Step PendingPairs::take_step(Strategy& strategy) {
    const StepStart start = enter_degree(lowest_degree());
    std::vector<std::uint32_t> generators;
    if (auto due = waiting_generators_.extract(start.degree)) {
        generators = std::move(due.mapped());
    } else if (is_complete_by_hints(start.degree) || start.most_new_elements == 0) {
        queue_.drop(start.degree);
    }
    PairChoice pairs(basis_, queue_.take(start.degree));
    strategy.choose_pairs(start, pairs);
    queue_.put_back(pairs.postponed(), start.degree);
    Step step{start};
    std::vector<Pair> chosen(pairs.chosen().begin(), pairs.chosen().end());
    if (may_mix_degrees_ && !start.most_new_elements && waiting_generators_.empty() && pairs.postponed().empty()) {
        while (!chosen.empty() && !queue_.empty()) {
            const std::uint64_t degree = queue_.lowest_degree();
            if (!strategy.takes_ahead(start, degree, chosen.size() + queue_.waiting().at(degree).size())) break;
            for (const Pair pair : queue_.take(degree)) {
                chosen.push_back(pair);
                step.degree = degree;
            }
        }
    }
    step.parts = split_by_multidegree(generators, chosen);
    step.pairs = generators.size() + chosen.size();
    step.postponed_pairs = pairs.postponed().size();
    return step;
}

bool PendingPairs::take_saved_step(Step& step) {
    std::vector<Pair> pairs;
    std::vector<char> is_taken;
    std::size_t count = 0;
    for (const StepPart& part : step.parts) {
        count += part.generators.size() + part.pairs.size();
        pairs.insert(pairs.end(), part.pairs.begin(), part.pairs.end());
        for (const std::uint32_t number : part.generators) {
            if (number >= generators_.size()) return false;
            is_taken.resize(generators_.size());
            is_taken[number] = 1;
        }
    }
    const bool has_generators = !is_taken.empty();
    if (!has_generators && is_complete_by_hints(step.degree)) return false;

    // A checkpoint has no step for the degrees that the Hilbert bound skipped, so skip them again.
    while (!queue_.empty() && queue_.lowest_degree() < step.degree &&
           enter_degree(queue_.lowest_degree()).most_new_elements == 0) {
        queue_.drop(queue_.lowest_degree());
    }
    static_cast<StepStart&>(step) = enter_degree(step.degree);
    step.pairs = count;
    if (const auto due = waiting_generators_.find(step.degree); has_generators && due != waiting_generators_.end()) {
        std::erase_if(due->second, [&](std::uint32_t number) { return is_taken[number] != 0; });
        if (due->second.empty()) waiting_generators_.erase(due);
    }
    queue_.remove(std::move(pairs), step.degree);
    return true;
}

std::vector<std::uint64_t> PendingPairs::paired_elements() {
    queue_.drop_all_chained();
    std::vector<std::uint64_t> elements(basis_.live().begin(), basis_.live().end());
    for (const auto& entry : queue_.waiting()) {
        for (const Pair pair : entry.second) {
            set_bit(elements, pair.older);
            set_bit(elements, pair.newer);
        }
    }
    return elements;
}

StepResult PendingPairs::update(const Step& step, std::vector<MatrixSize> matrices) {
    const std::size_t rank = basis_.size() - known_elements_;
    for (; known_elements_ < basis_.size(); ++known_elements_) {
        is_unit_ideal_ |= basis_.leading_variables(known_elements_).empty();
        bound_.note_element(total_degree(basis_.leading_monomial(known_elements_)));
    }
    if (!is_unit_ideal_) queue_.update(step.degree);
    return {rank, bound_.most_new_elements(), std::move(matrices)};
}

}  // namespace staircase::engine
