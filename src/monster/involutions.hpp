// Conjugating an involution to x_{2,3} in 2A or to the central involution of G_x0 in 2B, and
// conjugating any element to one with a short word.
//
// The searches have a fixed seed, so a result depends on the argument alone. See the manual,
// "Conjugating involutions" and "Traces and classes".
#pragma once

#include <optional>

#include "monster/element.hpp"

namespace monster {

// t must be an involution.
Element standardising_element(const Element& t);

// The involution of an axis modulo 15. A vector that is no axis gives nothing, or any involution.
std::optional<Element> involution_of_axis(WorkingVector axis);

// A conjugate of g with at most three factors tau, where a random element has six.
Element short_conjugate(Element g);

}  // namespace monster
