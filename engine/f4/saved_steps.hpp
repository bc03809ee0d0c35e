#pragma once

#include <cstddef>
#include <map>
#include <string_view>

#include "engine/checkpoint/checkpoint.hpp"
#include "engine/checkpoint/residues.hpp"
#include "engine/f4/generator_rows.hpp"
#include "engine/f4/schedule.hpp"

namespace staircase::engine {

/// The digest of what an F4 run computes, and of whether it is randomised.
template <class Field>
Digest run_key(const RunOver<Field>& run, const PolynomialsOver<Field>& generators, const MonomialOrder& order,
               const BasisHints& hints);

/// The steps of one F4 run in a checkpoint. A saved step says which generators and pairs are done and which polynomials
/// they gave, so it holds however the next ones are chosen. Each names the step before it.
template <class Field>
class SavedSteps {
public:
    /// The checkpoint has a folder. All that is referred to outlives this.
    SavedSteps(const Checkpoint& checkpoint, const Digest& key, const Field& field, GeneratorRows generators,
               Basis& basis, CoefficientStore<Field>& store, Schedule& schedule);

    /// Takes all the saved steps that follow the last one, and returns whether there were any.
    bool restore();
    /// The step's elements have entered the basis.
    void save(const Step& step);

private:
    bool restore_step(std::string_view record);
    void insert(const PolynomialsOver<Field>& elements);
    PolynomialsOver<Field> new_elements() const;

    const Checkpoint& checkpoint_;
    const Field& field_;
    ResidueFormat<ElementOf<Field>> format_;
    GeneratorRows generators_;
    Basis& basis_;
    CoefficientStore<Field>& store_;
    Schedule& schedule_;

    Journal journal_;
    /// The first record that follows each step.
    std::map<Digest, Journal::Place> successors_;
    Digest last_step_;
    ElementIndex saved_elements_ = 0;
};

}  // namespace staircase::engine
