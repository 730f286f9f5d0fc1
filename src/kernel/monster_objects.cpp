#include "kernel/monster_objects.hpp"

#include <cstring>

namespace monster::kernel {

namespace {

Obj element_type = nullptr;
Obj vector_type = nullptr;

uint8_t* contents(Obj object) { return reinterpret_cast<uint8_t*>(ADDR_OBJ(object) + 1); }

Obj new_object(Obj type, size_t size) {
  ensure(type != nullptr, "the package is loaded");
  Obj object = NewBag(T_DATOBJ, sizeof(Obj) + size);
  SetTypeDatObj(object, type);
  return object;
}

// The tableau saves half the time of a product in G_x0.
struct ElementOfGx0 {
  Element element;
  Tableau tableau;
};

template <class Contents>
Obj new_object_with(const Contents& g) {
  static_assert(std::is_trivially_copyable_v<Contents>);
  Obj object = new_object(element_type, sizeof g);
  std::memcpy(contents(object), &g, sizeof g);
  return object;
}

bool has_type(Obj value, Obj type, size_t size) {
  return type != nullptr && TNUM_OBJ(value) == T_DATOBJ && SIZE_OBJ(value) == sizeof(Obj) + size &&
         FAMILY_TYPE(TYPE_DATOBJ(value)) == FAMILY_TYPE(type);
}

Obj set_types(Obj of_elements, Obj of_vectors) {
  if (element_type != nullptr) fail("the types are set already");
  if (TNUM_OBJ(of_elements) != T_POSOBJ || TNUM_OBJ(of_vectors) != T_POSOBJ) {
    fail("the arguments must be types");
  }
  element_type = of_elements;
  vector_type = of_vectors;
  return nullptr;
}

const Part part([] {
  InitGlobalBag(&element_type, "monster:element_type");
  InitGlobalBag(&vector_type, "monster:vector_type");
  export_function<set_types>("SetMonsterTypes", "elements, vectors", "Monster");
});

}  // namespace

Obj new_element(const Element& g) {
  return g.in_gx0() ? new_object_with(ElementOfGx0{g, g.head_tableau()}) : new_object_with(g);
}

Obj new_element_of_gx0(const Tableau& g) { return new_object_with(ElementOfGx0{Element(g), g}); }

Element element_argument(Obj value, const char* argument) {
  // An element with memory stands for the one that it wraps.
  if (TNUM_OBJ(value) == T_COMOBJ && IsbPRec(value, RNamName("el")) != 0) {
    value = ElmPRec(value, RNamName("el"));
  }
  Element g;
  if (!has_type(value, element_type, sizeof g) &&
      !has_type(value, element_type, sizeof(ElementOfGx0))) {
    fail("<", argument, "> must be a Monster element");
  }
  std::memcpy(&g, contents(value), sizeof g);
  return g;
}

std::optional<Tableau> tableau_of(Obj value) {
  if (!has_type(value, element_type, sizeof(ElementOfGx0))) return std::nullopt;
  return reinterpret_cast<const ElementOfGx0*>(contents(value))->tableau;
}

Obj new_vector(int modulus) {
  Obj object = new_object(vector_type, 1 + kDimension);
  *contents(object) = modulus;
  return object;
}

int vector_argument(Obj value, const char* argument) {
  if (!has_type(value, vector_type, 1 + kDimension)) {
    fail("<", argument, "> must be a Monster vector");
  }
  return *contents(value);
}

uint8_t* residues_of(Obj vector) { return contents(vector) + 1; }

int modulus_argument(Obj value) {
  const Int m = IS_INTOBJ(value) ? INT_INTOBJ(value) : 0;
  if (m < 3 || m > 255 || m % 2 == 0) fail("<m> must be an odd integer from 3 to 255");
  return static_cast<int>(m);
}

}  // namespace monster::kernel
