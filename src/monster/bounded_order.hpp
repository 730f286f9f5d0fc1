// The order of an element, if it is one of those wanted. See the manual, "Searching".
#pragma once

#include <vector>

#include "monster/element.hpp"

namespace monster {

// The order of g if `wanted` has it, and otherwise 0.
int order_among(const Element& g, std::vector<int> wanted);

}  // namespace monster
