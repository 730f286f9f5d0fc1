// All generalised characters that follow from given ones and the power maps, and what is missing.
#pragma once

#include "characters/elementary.hpp"
#include "characters/lattice.hpp"

namespace monster::characters {

using groups::Random;

// Adds the functions, and characters induced from cyclic subgroups while the rank is not full. Then
// adds characters induced from the subgroups, until `patience` in a row from each bring nothing
// new; and products, symmetrisations and Adams operations, until random ones bring nothing new.
void extend(const ClassFunctions& ring, Lattice& lattice, const std::vector<Function>& functions,
            const std::vector<Elementary>& subgroups, size_t patience, Random& random);

// The elements whose p'-part is algebraically conjugate to x. Over the p-adic integers, the
// generalised characters are a direct sum over these sections, and the summand is induced from
// <x> times a Sylow p-subgroup of C(x) (Serre, Linear Representations of Finite Groups, 10.3).
struct Section {
  uint32_t p;
  size_t x;
};

// Sections where the lattice lacks something. This is advice: it may name too many or too few.
std::vector<Section> deficient_sections(const ClassFunctions& ring, const Lattice& lattice,
                                        Random& random);

}  // namespace monster::characters
