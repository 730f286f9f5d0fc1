// The exact trace of a word with at most three factors tau, from the matrices of its factors. See
// the manual, "Traces and classes".
#pragma once

#include "monster/element.hpp"

namespace monster {

// g must have one, two or three steps.
int trace_of_short_word(const Element& g, unsigned threads);

}  // namespace monster
