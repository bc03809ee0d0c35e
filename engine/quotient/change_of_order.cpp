#include "engine/quotient/change_of_order.hpp"

namespace staircase::engine {

ModularPolynomials reduced_basis(ModularRun& run, const ModularPolynomials& generators, const MonomialOrder& order) {
    return run.groebner_basis(generators, order);
}

}  // namespace staircase::engine
