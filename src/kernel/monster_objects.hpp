// Monster elements and vectors as GAP objects: bags that hold a type and then plain bytes.
#pragma once

#include "kernel/binding.hpp"
#include "monster/element.hpp"

namespace monster::kernel {

Obj new_element(const Element& g);
Obj new_element_of_gx0(const Tableau& g);
// Nothing unless the value is an element of G_x0 without memory.
std::optional<Tableau> tableau_of(Obj value);
Element element_argument(Obj value, const char* argument);

// A vector's bag holds its modulus, and its residues in the linear order.
Obj new_vector(int modulus);
// Returns the modulus.
int vector_argument(Obj value, const char* argument);
// Valid until the next allocation.
uint8_t* residues_of(Obj vector);

int modulus_argument(Obj value);

// The entries of a dense plain list, each converted by `read`.
template <class Read>
auto list_argument(Obj list, const char* argument, const Read& read) {
  if (!IS_PLIST(list)) fail("<", argument, "> must be a plain list");
  std::vector<decltype(read(list, argument))> entries;
  for (Int i = 1; i <= LEN_PLIST(list); ++i) {
    if (ELM_PLIST(list, i) == nullptr) fail("<", argument, "> must have no holes");
    entries.push_back(read(ELM_PLIST(list, i), argument));
  }
  return entries;
}

// `compute` runs after the bag is allocated, so that no C++ owner is alive during a call into GAP.
template <class Function>
Obj computed_vector(int modulus, const Function& compute) {
  Obj result = new_vector(modulus);
  const WorkingVector vector = compute();
  to_linear_order(vector.data(), modulus, residues_of(result));
  return result;
}

}  // namespace monster::kernel
