// Conjugacy in permutation groups and orbits on vectors, for the character table routines.
#include <algorithm>
#include <cmath>
#include <cstring>

#include "groups/conjugacy.hpp"
#include "groups/orbits.hpp"
#include "groups/p_groups.hpp"
#include "kernel/lists.hpp"
#include "runtime/threads.hpp"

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

// Each query is [g, positions of targets], where g is conjugate to one of those targets. Returns
// that position for each query, or 0 if the budget runs out.
Obj class_positions(Obj group, Obj queries, Obj targets, Obj budget, Obj seed, Obj threads) {
  const PermGroup converted = from_group(group);
  const size_t degree = converted.degree;
  const auto classes = from_list(targets, "targets", [&](Obj target) {
    const std::vector<Obj> parts = from_tuple(target, "target", 2);
    return std::pair(from_perm(parts[0], degree), from_perms(parts[1], degree));
  });
  const auto elements = from_list(queries, "queries", [&](Obj query) {
    const std::vector<Obj> parts = from_tuple(query, "query", 2);
    Vector candidates = from_integers(parts[1], "positions", static_cast<Int>(classes.size()));
    if (candidates.empty() || std::count(candidates.begin(), candidates.end(), 0) != 0) {
      fail("<positions> must be positive, and at least one");
    }
    return std::pair(from_perm(parts[0], degree), std::move(candidates));
  });
  const uint64_t nodes = from_budget(budget);
  const uint64_t first_seed = from_seed(seed)();
  Vector result(elements.size(), 0);
  parallel_for(elements.size(), threads_argument(threads), [&](size_t i) {
    const Vector& candidates = elements[i].second;
    Random random(first_seed + i);
    try {
      ConjugacySearch search(converted, elements[i].first, nodes, random);
      result[i] = *std::find_if(candidates.begin(), candidates.end() - 1, [&](uint32_t c) {
        return search.conjugator(classes[c - 1].first, classes[c - 1].second).has_value();
      });
    } catch (const SearchTooLong&) {
      result[i] = 0;
    }
  });
  return to_integers(result);
}

// [generators, relations] along a central series.
Obj p_group_presentation(Obj group, Obj p) {
  const PermGroup converted = from_group(group);
  const PresentedPGroup presented =
      present_p_group(small_integer(p, "p", 2, 1 << 20), converted.generators, converted.degree);
  Obj generators = to_list(presented.generators, to_perm);
  Obj relations = to_list(presented.group.relations(),
                          [](const auto& row) { return to_list(row, to_integers<Vector>); });
  return NewPlistFromArgs(generators, relations);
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
  export_function<class_positions>("PermClassPositions",
                                   "group, queries, targets, budget, seed, threads", caller);
  export_function<p_group_presentation>("PGroupPresentation", "group, p", caller);
  export_function<cycle_type>("CycleTypeHash", "g, colours", caller);
  export_function<orbits>("VectorOrbits", "action, byGenerator, limit", caller);
  export_function<vector_label>("VectorLabel", "labels, number", caller);
  export_function<counts>("DotProductCounts", "action, seed, forms", caller);
});

}  // namespace
}  // namespace monster::kernel
