#include "groups/p_groups.hpp"

#include <cmath>
#include <map>
#include <set>

#include "testing.hpp"

namespace monster::groups {
namespace {

// A random element of the Sylow p-subgroup of the symmetric group on `degree` points, a power of p.
Perm random_tree_automorphism(uint32_t p, size_t degree, Random& random) {
  if (degree == 1) return {0};
  const size_t block = degree / p;
  const size_t shift = random() % p;
  Perm x;
  for (size_t i = 0; i < p; ++i) {
    for (Point point : random_tree_automorphism(p, block, random)) {
      x.push_back(point + (i + shift) % p * block);
    }
  }
  return x;
}

Perm value(const PresentedPGroup& presented, const PGroup::Element& x, size_t degree) {
  Perm result = identity_perm(degree);
  for (size_t i = 0; i < x.size(); ++i) {
    for (uint32_t e = 0; e < x[i]; ++e) multiply(result, presented.generators[i]);
  }
  return result;
}

std::set<Perm> conjugates(const Perm& g, const std::vector<Perm>& generators) {
  std::vector<Perm> list{g};
  std::set<Perm> seen{g};
  for (size_t i = 0; i < list.size(); ++i) {
    for (const Perm& generator : generators) {
      Perm x = inverse(generator);
      multiply(x, list[i]);
      multiply(x, generator);
      if (seen.insert(x).second) list.push_back(x);
    }
  }
  return seen;
}

TEST_CASE("products and classes in random p-groups agree with those of permutations") {
  for (const auto& [p, degree] : std::map<uint32_t, size_t>{{2, 16}, {3, 9}, {5, 25}}) {
    for (uint64_t seed = 0; seed < 6; ++seed) {
      Random random(seed);
      const std::vector<Perm> generators{random_tree_automorphism(p, degree, random),
                                         random_tree_automorphism(p, degree, random)};
      const PresentedPGroup presented = present_p_group(p, generators, degree);
      const PGroup& group = presented.group;
      PGroup::Element x = group.one();
      PGroup::Element y = group.one();
      for (size_t i = 0; i < group.length(); ++i) {
        x[i] = random() % p;
        y[i] = random() % p;
      }
      Perm product = value(presented, x, degree);
      multiply(product, value(presented, y, degree));
      REQUIRE(value(presented, group.product(x, y), degree) == product);
      REQUIRE(group.left_quotient(x, group.product(x, y)) == y);

      std::set<Perm> all;
      size_t total = 0;
      const std::vector<PClass> classes =
          monic_classes(group, 100000).value_or(std::vector<PClass>{});
      for (const PClass& each : classes) {
        for (uint32_t k = 1; k < (each.representative == group.one() ? 2 : p); ++k) {
          std::set<Perm> members =
              conjugates(value(presented, group.power(each.representative, k), degree), generators);
          REQUIRE(members.size() == std::pow(p, each.log_size));
          total += members.size();
          all.merge(members);
        }
      }
      REQUIRE(all.size() == total);
      REQUIRE(total == std::pow(p, group.length()));
      REQUIRE(all.count(generators[0]) + all.count(generators[1]) == 2);
    }
  }
}

TEST_CASE("a group that is no p-group is refused") {
  REQUIRE_THROWS(present_p_group(2, {{1, 0, 2}, {0, 2, 1}}, 3));
}

}  // namespace
}  // namespace monster::groups
