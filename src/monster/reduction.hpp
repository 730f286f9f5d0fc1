// Recovers an element of the Monster from its image of one vector modulo 195, the base vector. See
// the manual, "The marker, and why it proves equality".
#pragma once

#include "monster/element.hpp"

namespace monster {

// The image of the base vector under g. That is written down directly, which saves the passes.
WorkingVector base_vector(const Gx0Product& g = {});

// The element g with base_vector() * g = image.
Element reduce(WorkingVector image);

}  // namespace monster
