// The group Q_x0 = 2^(1+24) and the Leech lattice modulo 2, by mmgroup's numbers.
#include "kernel/monster_objects.hpp"

namespace monster::kernel {

namespace {

// The result is fail outside Q_x0.
Obj number_in_qx0(Obj g) {
  const Element element = element_argument(g, "g");
  const Extraspecial q = element.head().monomial.q;
  return element == Element(N0{Automorphism(), 0, q, 0}) ? INTOBJ_INT(q) : Fail;
}

Obj type_of_number(Obj n) { return INTOBJ_INT(type_of(small_integer(n, "n", 0, (1 << 24) - 1))); }

const Part part([] {
  export_function<number_in_qx0>("NumberInQx0", "g", "MonsterLeechVector");
  export_function<type_of_number>("TypeInLeech2", "n", "MonsterLeechType");
});

}  // namespace

}  // namespace monster::kernel
