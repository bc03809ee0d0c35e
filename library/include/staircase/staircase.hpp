#pragma once

// Everything that the library offers. Every function may be called from several threads at once.

#include "staircase/basis.hpp"
#include "staircase/division.hpp"
#include "staircase/errors.hpp"
#include "staircase/gcd.hpp"
#include "staircase/ideal.hpp"
#include "staircase/operations.hpp"
#include "staircase/optimize.hpp"
#include "staircase/options.hpp"
#include "staircase/order.hpp"
#include "staircase/points.hpp"
#include "staircase/quotient.hpp"
#include "staircase/solve.hpp"
