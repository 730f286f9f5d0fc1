// Traces on the 196884-dimensional representation and on parts of it. See the manual, "Traces and
// classes".
#pragma once

#include "monster/element.hpp"

namespace monster {

// The exact trace, from the structure 300 + 98280 + 24 x 4096 of the module for G_x0.
int trace_in_gx0(const Gx0& g);

// The trace modulo m is the sum of one term for each index below kDimension. This is the sum from
// `first` to before `last`.
int partial_trace(const Element& g, int m, uint32_t first, uint32_t last, unsigned threads);
// In proportion to the time that all terms take.
int trace_cost(const Element& g);

// g must commute with x_{2,3}. Its trace modulo m on the 4371-dimensional submodule for 2.B.
int baby_monster_trace(const Element& g, int m, unsigned threads);

}  // namespace monster
