#include "engine/f4/f4.hpp"

namespace staircase::engine {

template <class Field>
PolynomialsOver<Field> reduce_by_basis(const RunOver<Field>& run, const PolynomialsOver<Field>& polynomials,
                                       const PolynomialsOver<Field>& basis, const Packing& packing, Program* program) {
    Basis reducers(packing);
    CoefficientStore<Field> store;
    InputLayout tails(supports_of(basis), InputLayout::Form::monic_tail, reducers, store.size());
    tails.load(run.field(), basis, store);
    for (std::size_t i = 0; i < basis.size(); ++i) tails.add_element(i, reducers);

    InputLayout dividends(supports_of(polynomials), InputLayout::Form::whole, reducers, store.size());
    dividends.load(run.field(), polynomials, store);
    std::vector<StoredRow> rows;
    std::vector<std::uint32_t> destinations;
    for (std::uint32_t i = 0; i < polynomials.size(); ++i) {
        rows.push_back(dividends.row(i));
        destinations.push_back(i);
    }
    std::vector<OutputMatrix> outputs;
    outputs.emplace_back(rows, MonomialList(), std::move(destinations), reducers);
    PolynomialsOver<Field> remainders = results_of(outputs, run.field(), store);

    if (program != nullptr) {
        program->inputs.push_back(std::move(tails));
        program->inputs.push_back(std::move(dividends));
        program->outputs = std::move(outputs);
    }
    return remainders;
}

STAIRCASE_FOR_EACH_FIELD(reduce_by_basis);

}  // namespace staircase::engine
