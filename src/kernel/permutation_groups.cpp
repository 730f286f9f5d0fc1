// Conjugacy in permutation groups and orbits on vectors, for the character table routines.
#include <algorithm>
#include <cmath>
#include <cstring>

#include "groups/conjugacy.hpp"
#include "groups/orbits.hpp"
#include "groups/p_groups.hpp"
#include "kernel/lists.hpp"

namespace monster::kernel {
namespace {

using namespace groups;

constexpr Int kMaxDegree = Int{1} << 27;

Perm from_perm(Obj perm, size_t degree) {
  if (!IS_PERM(perm)) fail("expected a permutation");
  Perm result = identity_perm(degree);
  if (TNUM_OBJ(perm) == T_PERM2) {
    std::copy_n(CONST_ADDR_PERM2(perm), std::min<size_t>(degree, DEG_PERM2(perm)), result.begin());
  } else {
    std::copy_n(CONST_ADDR_PERM4(perm), std::min<size_t>(degree, DEG_PERM4(perm)), result.begin());
  }
  for (Point image : result) {
    if (image >= degree) fail("a permutation moves points beyond ", degree);
  }
  return result;
}

std::vector<Perm> from_perms(Obj list, size_t degree) {
  return from_list(list, "generators", [&](Obj perm) { return from_perm(perm, degree); });
}

// [degree, generators, factors of the order]
PermGroup from_group(Obj group) {
  const std::vector<Obj> parts = from_tuple(group, "group", 3);
  const size_t degree = small_integer(parts[0], "degree", 0, kMaxDegree);
  double log_order = 0;
  for (uint32_t factor : from_integers(parts[2], "factors", kMaxDegree)) {
    log_order += std::log(factor);
  }
  return {degree, from_perms(parts[1], degree), log_order};
}

Random from_seed(Obj seed) { return Random(small_integer(seed, "seed", 0, INT_INTOBJ_MAX)); }

uint64_t from_budget(Obj budget) { return small_integer(budget, "budget", 0, INT_INTOBJ_MAX); }

Matrix from_rows(Obj rows, uint32_t p, size_t width) {
  return from_list(rows, "rows", [&](Obj row) {
    Vector result = from_integers(row, "row", p - 1);
    if (result.size() != width) fail("<row> must have length ", width);
    return result;
  });
}

// [p, dimension, matrices of integers]
std::pair<VectorAction, size_t> from_action(Obj action) {
  const std::vector<Obj> parts = from_tuple(action, "action", 3);
  const uint32_t p = small_integer(parts[0], "p", 2, 65535);
  const size_t dimension = small_integer(parts[1], "dimension", 0, 32);
  const auto generators = from_list(parts[2], "matrices", [&](Obj rows) {
    Matrix matrix = from_rows(rows, p, dimension);
    if (matrix.size() != dimension) fail("<matrices> must be square");
    return matrix;
  });
  return {VectorAction(p, dimension, generators), dimension};
}

Obj to_perm(const Perm& perm) {
  if (perm.size() <= 65536) {
    Obj result = NEW_PERM2(perm.size());
    std::copy(perm.begin(), perm.end(), ADDR_PERM2(result));
    return result;
  }
  Obj result = NEW_PERM4(perm.size());
  std::copy(perm.begin(), perm.end(), ADDR_PERM4(result));
  return result;
}

// Pairs [base point, length of its basic orbit], with the points from the shortest orbits possible;
// or fail if the generators seem to give a smaller group.
Obj base_in_short_orbits(Obj group, Obj patience, Obj seed) {
  const PermGroup converted = from_group(group);
  Random random = from_seed(seed);
  const auto chain =
      stabiliser_chain(converted, points_by_orbit_length(converted), from_budget(patience), random);
  if (!chain) return Fail;
  return to_list(*chain, [](const Level& level) {
    return NewPlistFromArgs(INTOBJ_INT(level.tree.root() + 1),
                            INTOBJ_INT(level.tree.orbit().size()));
  });
}

// [generators, factors of the order], or fail if the budget runs out.
Obj centralizer(Obj group, Obj g, Obj budget, Obj seed) {
  const PermGroup converted = from_group(group);
  Random random = from_seed(seed);
  try {
    const Centraliser result =
        ConjugacySearch(converted, from_perm(g, converted.degree), from_budget(budget), random)
            .centraliser();
    Obj generators = to_list(result.generators, to_perm);
    Obj indices = to_integers(result.indices);
    return NewPlistFromArgs(generators, indices);
  } catch (const SearchTooLong&) {
    return Fail;
  }
}

// Each target is [h, generators of its centraliser]. Returns [i, x] where g^x is the i-th h, false
// if there is none, or fail if the budget runs out.
Obj conjugator(Obj group, Obj g, Obj targets, Obj budget, Obj seed) {
  const PermGroup converted = from_group(group);
  const size_t degree = converted.degree;
  Random random = from_seed(seed);
  try {
    ConjugacySearch search(converted, from_perm(g, degree), from_budget(budget), random);
    Int position = 0;
    for (Obj target : from_list(targets, "targets", [](Obj each) { return each; })) {
      const std::vector<Obj> parts = from_tuple(target, "target", 2);
      const auto x = search.conjugator(from_perm(parts[0], degree), from_perms(parts[1], degree));
      ++position;
      if (!x) continue;
      Obj perm = to_perm(*x);
      return NewPlistFromArgs(INTOBJ_INT(position), perm);
    }
    return False;
  } catch (const SearchTooLong&) {
    return Fail;
  }
}

// [generators, relations, pairs [exponents, logarithm of the size] for the monic classes], or fail
// if these are more than `limit`.
Obj p_group_classes(Obj group, Obj p, Obj limit) {
  const PermGroup converted = from_group(group);
  const PresentedPGroup presented =
      present_p_group(small_integer(p, "p", 2, 1 << 20), converted.generators, converted.degree);
  const auto classes = monic_classes(presented.group, from_budget(limit));
  if (!classes) return Fail;
  Obj generators = to_list(presented.generators, to_perm);
  Obj relations = to_list(presented.group.relations(),
                          [](const auto& row) { return to_list(row, to_integers<Vector>); });
  Obj pairs = to_list(*classes, [](const PClass& each) {
    Obj exponents = to_integers(each.representative);
    return NewPlistFromArgs(exponents, INTOBJ_INT(each.log_size));
  });
  return NewPlistFromArgs(generators, relations, pairs);
}

Obj cycle_type(Obj g, Obj colours) {
  const Vector converted = from_integers(colours, "colours", kMaxDegree);
  return INTOBJ_INT(cycle_type_hash(from_perm(g, converted.size()), converted) >> 36);
}

// [representatives, lengths, labels packed in a string], or fail if there are too many orbits.
Obj orbits(Obj action, Obj by_generator, Obj limit) {
  const auto result = vector_orbits(from_action(action).first,
                                    by_generator == True ? Label::generator : Label::orbit,
                                    small_integer(limit, "limit", 0, 65535));
  if (!result) return Fail;
  Obj representatives = to_integers(result->representatives);
  Obj lengths = to_integers(result->lengths);
  Obj labels = NEW_STRING(2 * result->labels.size());
  std::memcpy(CHARS_STRING(labels), result->labels.data(), 2 * result->labels.size());
  return NewPlistFromArgs(representatives, lengths, labels);
}

Obj vector_label(Obj labels, Obj number) {
  if (!IS_STRING_REP(labels)) fail("<labels> must be a string");
  const Int index = small_integer(number, "number", 0, Int(GET_LEN_STRING(labels) / 2) - 1);
  uint16_t label = 0;
  std::memcpy(&label, CONST_CHARS_STRING(labels) + 2 * index, 2);
  return INTOBJ_INT(label);
}

Obj counts(Obj action, Obj seed, Obj forms) {
  const auto [converted, dimension] = from_action(action);
  return to_list(dot_product_counts(converted, small_integer(seed, "seed", 0, converted.size() - 1),
                                    from_rows(forms, converted.prime(), dimension)),
                 to_integers<Vector>);
}

const Part part([] {
  const char* caller = "Monster's character table routines";
  export_function<base_in_short_orbits>("BaseInShortOrbits", "group, patience, seed", caller);
  export_function<centralizer>("PermCentralizer", "group, g, budget, seed", caller);
  export_function<conjugator>("PermConjugator", "group, g, targets, budget, seed", caller);
  export_function<p_group_classes>("PGroupClasses", "group, p, limit", caller);
  export_function<cycle_type>("CycleTypeHash", "g, colours", caller);
  export_function<orbits>("VectorOrbits", "action, byGenerator, limit", caller);
  export_function<vector_label>("VectorLabel", "labels, number", caller);
  export_function<counts>("DotProductCounts", "action, seed, forms", caller);
});

}  // namespace
}  // namespace monster::kernel
