// The 251 orbits of N_x0 on the axes, which are the double cosets of 2.B and N_x0, and what tau
// does to them. See the manual, "Axes without coordinates".
#pragma once

#include <vector>

#include "monster/axes.hpp"
#include "monster/tableau.hpp"

namespace monster {

constexpr int kStabiliserGenerators = 6;
// The order of 2 x S6(2), the stabiliser in G_x0 of an axis in the orbit 12C (Hoehn and Seysen,
// arXiv:2508.01037).
constexpr size_t kMarkerStabiliser = size_t{2} * 1451520;

// The representative of an orbit of G_x0, times g. The first representative is the axis of x_{2,3}.
struct AxisCoset {
  int orbit;
  Tableau g;
};

// Its representative is that of `orbit`, times the path from `frame` to the standard frame.
struct DoubleCoset {
  int orbit;
  Leech2 frame;
  // The length of the frame's orbit under the stabiliser of the axis
  uint32_t size;
  // The representative times tau and tau^2
  std::array<AxisCoset, 2> neighbours;
};
// In the order of their orbits.
const std::vector<DoubleCoset>& double_cosets();

// Elements of G_x0 that fix the representative, and have the same orbits on frames as all that do.
std::vector<Tableau> axis_stabiliser(int orbit);
// Short elements such that only the identity fixes both and the representative of the last orbit.
std::array<Extraspecial, 2> marks();
// The representative's coordinates, scaled by 256.
WorkingVector representative_axis(int orbit, int modulus);

}  // namespace monster
