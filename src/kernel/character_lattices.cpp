// The lattice of generalised characters, for CharacterTableByInduction.
#include <algorithm>

#include "characters/closure.hpp"
#include "kernel/lists.hpp"

namespace monster::kernel {
namespace {

using namespace characters;

Integer from_integer(Obj x) {
  if (IS_INTOBJ(x)) return INT_INTOBJ(x);
  if (!IS_LARGEINT(x) || SIZE_INT(x) > 2 || (SIZE_INT(x) == 2 && CONST_ADDR_INT(x)[1] >> 40 != 0)) {
    fail("expected an integer below 2^104");
  }
  Integer size = CONST_ADDR_INT(x)[0];
  if (SIZE_INT(x) == 2) size += Integer{CONST_ADDR_INT(x)[1]} << 64;
  return IS_NEG_INT(x) ? -size : size;
}

Obj to_integer(Integer x) {
  const Integer size = x < 0 ? -x : x;
  const UInt limbs[] = {static_cast<UInt>(size), static_cast<UInt>(size >> 64)};
  if (size <= INT_INTOBJ_MAX) return INTOBJ_INT(static_cast<Int>(x));
  return MakeObjInt(limbs, x < 0 ? -2 : 2);
}

// Pairs [centraliser order, classes of the powers].
ClassFunctions from_classes(Obj classes) {
  return ClassFunctions(from_list(classes, "classes", [](Obj pair) {
    const std::vector<Obj> parts = from_tuple(pair, "class", 2);
    return Class{from_integer(parts[0]), from_list(parts[1], "powers", [](Obj power) -> uint32_t {
                   return small_integer(power, "power", 1, 1 << 30) - 1;
                 })};
  }));
}

// A value is an integer, or the argument of CycList.
std::vector<Function> from_functions(const ClassFunctions& ring, Obj functions) {
  return from_list(functions, "functions", [&](Obj values) {
    return ring.from_values(from_list(values, "values", [](Obj x) {
      return IS_INT(x) ? Cyclotomic{from_integer(x)} : from_list(x, "value", from_integer);
    }));
  });
}

Obj to_values(const ClassFunctions& ring, const Function& f) {
  Obj values = NEW_PLIST(T_PLIST, ring.class_count());
  for (size_t i = 0; i < ring.class_count(); ++i) {
    const Cyclotomic x = ring.value(f, i);
    const bool is_rational = std::all_of(x.begin() + 1, x.end(), [](Integer c) { return c == 0; });
    PushPlist(values, is_rational ? to_integer(x[0]) : to_list(x, to_integer));
  }
  return values;
}

groups::PGroup from_relations(uint32_t p, Obj relations) {
  auto rows = from_list(relations, "relations", [&](Obj row) {
    return from_list(row, "relations", [&](Obj x) { return from_integers(x, "element", p - 1); });
  });
  groups::PGroup group(p, rows.size());
  for (size_t i = rows.size(); i-- > 0;) group.set_relations(i, std::move(rows[i]));
  return group;
}

// Pairs [exponents, logarithm of the size] for the monic classes, or fail if they exceed `limit`.
Obj p_group_classes(Obj p, Obj relations, Obj limit) {
  const auto classes = monic_classes(from_relations(small_integer(p, "p", 2, 1 << 20), relations),
                                     small_integer(limit, "limit", 0, 1 << 24));
  if (!classes) return Fail;
  return to_list(*classes, [](const groups::PClass& each) {
    Obj exponents = to_integers(each.representative);
    return NewPlistFromArgs(exponents, INTOBJ_INT(each.log_size));
  });
}

// [class of x, p, relations, classes as PGroupClasses returns them, their fusion]
Elementary from_subgroup(const ClassFunctions& ring, Obj subgroup) {
  const std::vector<Obj> parts = from_tuple(subgroup, "subgroup", 5);
  const auto from_class = [&](Obj position) -> size_t {
    return small_integer(position, "class", 1, static_cast<Int>(ring.class_count())) - 1;
  };
  const uint32_t p = small_integer(parts[1], "p", 2, 1 << 20);
  if (!std::binary_search(ring.primes().begin(), ring.primes().end(), p)) {
    fail("<p> must be a prime that divides the order");
  }
  Elementary result{from_class(parts[0]), from_relations(p, parts[2]), {}, {}};
  const size_t n = result.group.length();
  result.classes = from_list(parts[3], "classes", [&](Obj pair) {
    const std::vector<Obj> both = from_tuple(pair, "class", 2);
    groups::PClass converted{from_integers(both[0], "element", p - 1), 0};
    converted.log_size = small_integer(both[1], "size", 0, static_cast<Int>(n));
    if (converted.representative.size() != n) fail("<element> must have length ", n);
    return converted;
  });
  result.fusion = from_list(parts[4], "fusion", from_class);
  if (result.fusion.size() != result.classes.size()) fail("<fusion> must cover the classes");
  return result;
}

// `known` is empty, or the irreducibles and the basis from an earlier call. Returns [irreducibles,
// basis, sections], where a section is [class, p].
Obj extend_lattice(Obj classes, Obj known, Obj functions, Obj subgroups, Obj patience, Obj seed) {
  const ClassFunctions ring = from_classes(classes);
  Random random(small_integer(seed, "seed", 0, INT_INTOBJ_MAX));
  Lattice lattice(ring);
  for (Function& f : from_functions(ring, known)) lattice.insert(std::move(f));
  extend(ring, lattice, from_functions(ring, functions),
         from_list(subgroups, "subgroups", [&](Obj each) { return from_subgroup(ring, each); }),
         small_integer(patience, "patience", 0, INT_INTOBJ_MAX), random);
  Obj irreducibles = NEW_PLIST(T_PLIST, 0);
  for (size_t i = 0; i < lattice.irreducible_count(); ++i) {
    PushPlist(irreducibles, to_values(ring, lattice.irreducible(i)));
  }
  Obj basis = NEW_PLIST(T_PLIST, 0);
  for (size_t i = 0; i < lattice.rank(); ++i) {
    PushPlist(basis, to_values(ring, lattice.basis_vector(i)));
  }
  Obj sections = to_list(deficient_sections(ring, lattice, random), [](const Section& section) {
    return NewPlistFromArgs(INTOBJ_INT(section.x + 1), INTOBJ_INT(section.p));
  });
  return NewPlistFromArgs(irreducibles, basis, sections);
}

const Part part([] {
  export_function<p_group_classes>("PGroupClasses", "p, relations, limit",
                                   "CharacterTableByInduction");
  export_function<extend_lattice>("ExtendCharacterLattice",
                                  "classes, known, functions, subgroups, patience, seed",
                                  "CharacterTableByInduction");
});

}  // namespace
}  // namespace monster::kernel
