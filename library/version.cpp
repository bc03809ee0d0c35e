#include "staircase/staircase.hpp"

namespace staircase {

const char* version() {
    return STAIRCASE_VERSION;
}

}  // namespace staircase
