#include <algorithm>
#include <cmath>
#include <set>

#include "groups/conjugacy.hpp"
#include "groups/orbits.hpp"
#include "testing.hpp"

namespace monster::groups {
namespace {

Perm product(Perm x, const Perm& y) {
  multiply(x, y);
  return x;
}

std::vector<Perm> all_elements(const std::vector<Perm>& generators) {
  std::vector<Perm> list{identity_perm(generators[0].size())};
  std::set<Perm> seen{list[0]};
  for (size_t i = 0; i < list.size(); ++i) {
    for (const Perm& generator : generators) {
      const Perm x = product(list[i], generator);
      if (seen.insert(x).second) list.push_back(x);
    }
  }
  return list;
}

TEST_CASE("conjugacy in random subgroups of S6 agrees with a search of all elements") {
  for (uint64_t seed = 0; seed < 40; ++seed) {
    Random random(seed);
    std::vector<Perm> generators(2, identity_perm(6));
    for (Perm& x : generators) std::shuffle(x.begin(), x.end(), random);
    const std::vector<Perm> elements = all_elements(generators);
    const Perm& g = elements[random() % elements.size()];
    const Perm& h = elements[random() % elements.size()];
    const auto conjugating = [&](const Perm& target) -> size_t {
      return std::count_if(elements.begin(), elements.end(),
                           [&](const Perm& x) { return product(g, x) == product(x, target); });
    };
    ConjugacySearch search({6, generators, std::log(elements.size())}, g, 1 << 20, random);
    size_t order = 1;
    for (size_t index : search.centraliser().indices) order *= index;
    CHECK(order == conjugating(g));
    const std::optional<Perm> x = search.conjugator(h, {});
    CHECK(x.has_value() == (conjugating(h) > 0));
    if (x) CHECK(product(g, *x) == product(*x, h));
  }
}

TEST_CASE("the orbits of a cyclic shift on vectors are the necklaces") {
  const Matrix shift{{0, 1, 0}, {0, 0, 1}, {1, 0, 0}};
  for (const uint32_t p : {2, 3, 7}) {
    const VectorAction action(p, 3, {shift});
    const VectorOrbits orbits = vector_orbits(action, Label::orbit, 200).value_or(VectorOrbits{});
    CHECK(orbits.lengths.size() == (p * p * p + 2 * p) / 3);
    CHECK_FALSE(vector_orbits(action, Label::orbit, 3));
    Vector counts(p, 0);
    counts[0] = 2;
    counts[1] = 1;
    CHECK(dot_product_counts(action, 1, {{0, 0, 1}}) == Matrix{counts});
  }
}

}  // namespace
}  // namespace monster::groups
