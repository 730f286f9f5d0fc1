// Characters induced from an elementary subgroup <x> * P.
#pragma once

#include "characters/class_functions.hpp"
#include "groups/p_groups.hpp"

namespace monster::characters {

struct Elementary {
  size_t x;  // its class
  groups::PGroup group;
  std::vector<groups::PClass> classes;  // as monic_classes gives them
  std::vector<size_t> fusion;           // the class of x * y, for each of their representatives y
};

// Induces a random irreducible character. Each has a chance, and small degrees are favoured.
std::optional<Function> random_induced(const ClassFunctions& ring, const Elementary& subgroup,
                                       groups::Random& random);

}  // namespace monster::characters
