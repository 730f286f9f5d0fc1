// Prints src/monster/double_cosets.inc; "make double-cosets" runs it. See the manual, "Axes without
// coordinates". The orbits of G_x0 are found one by one, each from an earlier one, on long vectors.
#include <algorithm>
#include <cstdio>
#include <map>
#include <random>
#include <set>

#include "monster/double_cosets.hpp"
#include "monster/element.hpp"
#include "runtime/error.hpp"

namespace monster {
namespace {

WorkingVector times(WorkingVector axis, const Tableau& g, int exponent_of_tau = 0) {
  Element(g).head().apply_to(axis);
  axis.tau(exponent_of_tau);
  return axis;
}

int orbit_of(WorkingVector axis) {
  std::vector<Step> steps;
  return AxisReducer(axis, kFirstModulus, steps).orbit_after_tau(0);
}

void print_element(const Tableau& g) {
  const Gx0 form = Element(g).head();
  std::printf("{{%u, 0x%x, 0x%x}, 0x%x}", m24_number(form.monomial.automorphism.permutation()),
              form.monomial.f, form.monomial.q, form.frame);
}

// A step from an axis to an earlier orbit, read backwards: the axis is the representative of
// `coset`, times tau^exponent, times `rest`.
struct Descent {
  size_t coset;
  int exponent;
  Tableau rest;
};

class Search {
 public:
  void run() {
    for (int orbit = 0; orbit < kAxisOrbits; ++orbit) {
      add_representative(orbit);
      for (int i = 0; i < kStabiliserGenerators; ++i) {
        const Tableau g = random_element();
        orbits_[orbit].stabiliser.push_back(g * locate(times(orbits_[orbit].axis, g)).inverse());
      }
      add_cosets(orbit);
    }
    std::printf("// Written by \"make double-cosets\"; double_cosets.hpp has the meaning.\n");
    print_stabilisers();
    print_cosets();
    print_marks();
  }

 private:
  struct Orbit {
    WorkingVector axis;
    Descent origin;
    std::vector<Tableau> stabiliser;
    // For each frame, 1 + the generator that leads back towards its orbit's root, or kRoot.
    std::vector<uint8_t> tree;
  };
  static constexpr uint8_t kRoot = 255;
  struct Coset {
    int orbit;
    Leech2 frame;
    size_t size;
  };

  Tableau random_element() {
    Leech2 frame = 0;
    while (type_of(frame) != 4) frame = leech_class(random_());
    const Tableau::Monomial n = {below(kOrderOfM24), below(1 << 11), below(1 << 25)};
    return Tableau(n) * Tableau::from_standard(FramePath(frame));
  }
  uint32_t below(size_t bound) { return static_cast<uint32_t>(random_() % bound); }

  WorkingVector neighbour(size_t coset, int exponent) const {
    const Coset& c = cosets_[coset];
    return times(orbits_[c.orbit].axis, Tableau::to_standard(FramePath(c.frame)), exponent);
  }

  void add_representative(int orbit) {
    if (orbit == 0) {
      WorkingVector axis(kFirstModulus);
      add_axis(axis, kStandardInvolution, 1);
      orbits_.push_back({axis, {}, {}, {}});
      return;
    }
    size_t i = 0;
    while (orbit_of(neighbour(i / 2, 1 + static_cast<int>(i % 2))) != orbit) ++i;
    const Descent origin = descend(neighbour(i / 2, 1 + static_cast<int>(i % 2)));
    orbits_.push_back({neighbour(origin.coset, origin.exponent), origin, {}, {}});
  }

  Descent descend(WorkingVector axis) {
    std::vector<Step> steps;
    const int orbit = orbit_of(axis);
    const std::vector<Leech2> frames =
        candidate_frames(orbit, AxisReducer(axis, kFirstModulus, steps).seeds(orbit));
    for (;;) {
      const Leech2 frame = frames[below(frames.size())];
      if (type_of(frame) != 4) continue;
      const Tableau path = Tableau::to_standard(FramePath(frame));
      const int exponent = 1 + static_cast<int>(below(2));
      const WorkingVector lower = times(axis, path, exponent);
      const int parent = orbit_of(lower);
      if (steps_left(parent) >= steps_left(orbit)) continue;

      const Orbit& known = orbits_[parent];
      Tableau g = locate(lower);
      for (int i = 0; i < 20; ++i) g = known.stabiliser[below(kStabiliserGenerators)] * g;
      Leech2 root = g.leech_preimage(kStandardFrame);
      for (; known.tree[root] != kRoot; root = g.leech_preimage(kStandardFrame)) {
        g = known.stabiliser[known.tree[root] - 1].inverse() * g;
      }
      size_t coset = 0;
      while (cosets_[coset].orbit != parent || cosets_[coset].frame != root) ++coset;
      g = Tableau::from_standard(FramePath(root)) * g;
      const int before = g.pass_tau(3 - exponent);
      return {coset, before, g * path.inverse()};
    }
  }

  // An element that maps the representative of its orbit to the axis.
  Tableau locate(WorkingVector axis) {
    const int orbit = orbit_of(axis);
    if (orbit == 0) {
      std::vector<Step> steps;
      const Gx0 g = standard_involution_to(AxisReducer(axis, kFirstModulus, steps).run());
      return Tableau(g.monomial) * Tableau::from_standard(FramePath(g.frame));
    }
    const Descent& origin = orbits_[orbit].origin;
    for (;;) {
      const Tableau g = random_element();
      const Descent found = descend(times(axis, g));
      if (found.coset == origin.coset && found.exponent == origin.exponent) {
        return found.rest * g.inverse();
      }
    }
  }

  void add_cosets(int number) {
    Orbit& orbit = orbits_[number];
    orbit.tree.resize(size_t{1} << 24);
    for (Leech2 root = 0; root < 1U << 24; ++root) {
      if (orbit.tree[root] != 0 || type_of(root) != 4) continue;
      std::vector<Leech2> frames = {root};
      orbit.tree[root] = kRoot;
      for (size_t i = 0; i < frames.size(); ++i) {
        for (int k = 0; k < kStabiliserGenerators; ++k) {
          const Leech2 frame = orbit.stabiliser[k].leech_preimage(frames[i]);
          if (orbit.tree[frame] == 0) orbit.tree[frame] = 1 + k, frames.push_back(frame);
        }
      }
      cosets_.push_back({number, root, frames.size()});
    }
  }

  void print_stabilisers() const {
    std::printf("constexpr StoredElement kStabilisers[] = {\n");
    for (const Orbit& orbit : orbits_) {
      for (const Tableau& g : orbit.stabiliser) print_element(g), std::printf(",\n");
    }
    std::printf("};\n");
  }

  void print_cosets() {
    std::printf("constexpr StoredCoset kCosets[] = {\n");
    for (size_t i = 0; i < cosets_.size(); ++i) {
      std::printf("{%d, 0x%x, %zu, {", cosets_[i].orbit, cosets_[i].frame, cosets_[i].size);
      for (int exponent : {1, 2}) {
        std::printf("{%d, ", orbit_of(neighbour(i, exponent)));
        print_element(locate(neighbour(i, exponent)));
        std::printf(exponent == 1 ? "}, " : "}}},\n");
      }
    }
    std::printf("};\n");
  }

  // A base of the stabiliser of the last axis, with the shortest orbits.
  void print_marks() {
    const std::vector<Tableau>& generators = orbits_.back().stabiliser;
    std::vector<std::map<Extraspecial, Tableau>> transversals;
    std::vector<Extraspecial> shorts;
    for (uint32_t position = kOffsetB; position < kOffsetZ; ++position) {
      const Extraspecial q = short_element_at(position);
      if (q == 0) continue;
      shorts.push_back(q);
      const auto has_it = [q](const auto& t) { return t.count(q) + t.count(q ^ 1U << 24) != 0; };
      if (std::any_of(transversals.begin(), transversals.end(), has_it)) continue;
      auto& transversal = transversals.emplace_back();
      std::vector<Extraspecial> points = {q};
      transversal[q] = Tableau();
      for (size_t i = 0; i < points.size(); ++i) {
        for (const Tableau& g : generators) {
          if (transversal.count(g(points[i])) != 0) continue;
          transversal[g(points[i])] = transversal[points[i]] * g;
          points.push_back(g(points[i]));
        }
      }
    }
    const auto cost = [](const auto& t) { return t.size() + kMarkerStabiliser / t.size(); };
    std::stable_sort(transversals.begin(), transversals.end(),
                     [&](const auto& a, const auto& b) { return cost(a) < cost(b); });
    for (const auto& transversal : transversals) {
      const auto& [first, to_first] = *transversal.begin();
      std::vector<Tableau> fixers;
      for (Tableau g; fixers.size() < 8; g *= generators[below(generators.size())]) {
        if (below(20) == 0) fixers.push_back(g * transversal.at(g(first)).inverse() * to_first);
      }
      for (int attempt = 0; attempt < 300; ++attempt) {
        std::vector<Extraspecial> points = {shorts[below(shorts.size())]};
        std::set<Extraspecial> seen = {points[0]};
        for (size_t i = 0; i < points.size(); ++i) {
          for (const Tableau& g : fixers) {
            if (seen.insert(g(points[i])).second) points.push_back(g(points[i]));
          }
        }
        if (transversal.size() * points.size() != kMarkerStabiliser) continue;
        std::printf("constexpr std::array<Extraspecial, 2> kMarks = {0x%x, 0x%x};\n", first,
                    points[0]);
        return;
      }
    }
    fail("the stabiliser has no base of two short elements");
  }

  std::mt19937 random_;
  std::vector<Orbit> orbits_;
  std::vector<Coset> cosets_;
};

}  // namespace
}  // namespace monster

int main() {
  try {
    monster::Search().run();
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
