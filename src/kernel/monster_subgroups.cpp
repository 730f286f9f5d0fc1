// What the orders of subgroups rest on: chains in G_x0, and orbits of vectors.
#include <cstring>

#include "kernel/monster_objects.hpp"
#include "monster/gx0_subgroup.hpp"
#include "monster/vector_orbit.hpp"

namespace monster::kernel {

namespace {

template <class Entries, class Write>
Obj new_list(const Entries& entries, const Write& write) {
  Obj list = NEW_PLIST(T_PLIST, static_cast<Int>(entries.size()));
  for (const auto& entry : entries) PushPlist(list, write(entry));
  return list;
}

template <class Numbers>
Obj new_numbers(const Numbers& numbers, int offset = 0) {
  return new_list(numbers, [&](auto number) { return ObjInt_Int8(number + offset); });
}

Obj new_triple(Obj a, Obj b, Obj c) {
  return new_list(std::array{a, b, c}, [](Obj entry) { return entry; });
}

// [words, levels, pivots], where a level is [points, parents, letters]. The results here are
// static, so that no owner is on the stack while GAP allocates.
Obj chain_in_gx0(Obj generators) {
  static Gx0Chain chain;
  chain = gx0_chain(list_argument(generators, "generators", element_argument));
  const auto new_level = [](const Gx0Chain::Level& level) {
    return new_triple(new_numbers(level.points), new_numbers(level.parents, 1),
                      new_numbers(level.letters));
  };
  return new_triple(new_list(chain.words, [](const auto& word) { return new_numbers(word); }),
                    new_list(chain.levels, new_level), new_numbers(chain.pivots));
}

// The images of numbered vectors of the Leech lattice modulo 2.
Obj leech_images(Obj numbers, Obj g) {
  const Element element = element_argument(g, "g");
  if (!element.in_gx0()) fail("<g> must lie in 2^(1+24).Co1");
  Conjugation action;
  element.head().apply_to(action);
  static std::vector<Leech2> images;
  images = list_argument(numbers, "numbers", [&](Obj number, const char* argument) {
    return leech_class(action(small_integer(number, argument, 0, (1 << 24) - 1)));
  });
  return new_numbers(images);
}

Obj fingerprint_of_image(Obj v, Obj g) {
  const int m = vector_argument(v, "v");
  const Element element = element_argument(g, "g");
  const uint64_t key = [&] {
    WorkingVector image(residues_of(v), m);
    element.apply_to(image);
    return fingerprint(image);
  }();
  return ObjInt_UInt8(key);
}

// [fingerprints, images, sum], or fail.
Obj orbit_of_vector(Obj v, Obj generators, Obj limit, Obj threads) {
  const int m = vector_argument(v, "v");
  static std::optional<VectorOrbit> orbit;
  orbit = vector_orbit(WorkingVector(residues_of(v), m),
                       list_argument(generators, "generators", element_argument),
                       small_integer(limit, "limit", 1, 1 << 24), threads_argument(threads));
  if (!orbit) return Fail;
  Obj sum = new_vector(m);
  std::memcpy(residues_of(sum), orbit->sum.data(), kDimension);
  return new_triple(new_numbers(orbit->fingerprints),
                    new_list(orbit->images, [](const auto& list) { return new_numbers(list, 1); }),
                    sum);
}

const Part part([] {
  export_function<chain_in_gx0>("Gx0Chain", "generators", "Size");
  export_function<leech_images>("LeechImages", "numbers, g", "Size");
  export_function<fingerprint_of_image>("VectorFingerprint", "v, g", "Size");
  export_function<orbit_of_vector>("VectorOrbit", "v, generators, limit, threads", "Size");
});

}  // namespace

}  // namespace monster::kernel
