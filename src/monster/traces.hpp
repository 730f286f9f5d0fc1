// Traces on the 196884-dimensional representation and on parts of it. See the manual, "Traces and
// classes".
#pragma once

#include "monster/element.hpp"

namespace monster {

// The exact trace, from the structure 300 + 98280 + 24 x 4096 of the module for G_x0.
int trace_in_gx0(const Gx0& g);

// The exact trace of any element.
int trace(const Element& g, unsigned threads);

// g must commute with x_{2,3}. Its trace modulo m on the 4371-dimensional submodule for 2.B.
int baby_monster_trace(const Element& g, int m, unsigned threads);

}  // namespace monster
