#include "monster/double_cosets.hpp"

#include "monster/element.hpp"
#include "runtime/error.hpp"

namespace monster {

namespace {

// The monomial, times the path from the standard frame to `frame`.
struct StoredElement {
  Tableau tableau() const { return Tableau(monomial) * Tableau::from_standard(FramePath(frame)); }

  Tableau::Monomial monomial;
  Leech2 frame;
};

struct StoredCoset {
  int orbit;
  Leech2 frame;
  uint32_t size;
  struct {
    int orbit;
    StoredElement g;
  } neighbours[2];
};

#include "monster/double_cosets.inc"

}  // namespace

const std::vector<DoubleCoset>& double_cosets() {
  static const std::vector<DoubleCoset> cosets = [] {
    std::vector<DoubleCoset> all;
    for (const auto& [orbit, frame, size, next] : kCosets) {
      all.push_back(
          {orbit,
           frame,
           size,
           {{{next[0].orbit, next[0].g.tableau()}, {next[1].orbit, next[1].g.tableau()}}}});
    }
    return all;
  }();
  return cosets;
}

std::vector<Tableau> axis_stabiliser(int orbit) {
  std::vector<Tableau> generators(kStabiliserGenerators);
  for (int i = 0; i < kStabiliserGenerators; ++i) {
    generators[i] = kStabilisers[orbit * kStabiliserGenerators + i].tableau();
  }
  return generators;
}

std::array<Extraspecial, 2> marks() { return kMarks; }

WorkingVector representative_axis(int orbit, int modulus) {
  if (orbit == 0) {
    WorkingVector axis(modulus);
    add_axis(axis, kStandardInvolution, 1);
    return axis;
  }
  for (const DoubleCoset& coset : double_cosets()) {
    for (int exponent : {1, 2}) {
      const AxisCoset& neighbour = coset.neighbours[exponent - 1];
      if (neighbour.orbit != orbit) continue;
      WorkingVector axis = representative_axis(coset.orbit, modulus);
      Step{coset.frame, exponent}.apply_to(axis);
      Element(neighbour.g.inverse()).head().apply_to(axis);
      return axis;
    }
  }
  fail("internal error, please report it: no double coset leads to an orbit of axes");
}

}  // namespace monster
