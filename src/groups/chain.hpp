// Stabiliser chains of a permutation group of known order, along a prescribed order of the points.
#pragma once

#include <cstdint>
#include <optional>
#include <random>
#include <vector>

namespace monster::groups {

using Point = uint32_t;
using Perm = std::vector<Point>;  // the images of 0, 1, ...; products are read left to right
using Random = std::mt19937_64;

Perm identity_perm(size_t degree);
Perm inverse(const Perm& x);
void multiply(Perm& x, const Perm& y);  // x becomes x * y; they must be two objects
bool is_identity(const Perm& x);

struct PermGroup {
  size_t degree;
  std::vector<Perm> generators;
  double log_order;  // tells a complete chain from any other, which is short by 1 / degree or more
};

// Random elements by product replacement with an accumulator.
class RandomElements {
 public:
  RandomElements(const std::vector<Perm>& generators, size_t degree, Random& random);
  const Perm& next();

 private:
  std::vector<Perm> slots_;
  Perm accumulator_;
  Random& random_;
};

// The orbit of a point, with a path from each of its points back to that one.
class SchreierTree {
 public:
  SchreierTree(Point root, size_t degree);
  void add_generators(const std::vector<Perm>& generators);

  Point root() const { return orbit_[0]; }
  const std::vector<Point>& orbit() const { return orbit_; }
  bool contains(Point point) const { return edge_[point] != kOutside; }
  size_t generator_count() const { return moves_.size() / 2; }
  bool is_shallow() const;

  // The first move on the path from `point` to the root, and its inverse.
  const Perm& move_up(Point point) const { return moves_[edge_[point]]; }
  const Perm& move_down(Point point) const { return moves_[edge_[point] ^ 1]; }
  // Multiplies x by moves until it fixes the root.
  void strip(Perm& x) const;

 private:
  static constexpr uint16_t kOutside = 0xffff;
  std::vector<Perm> moves_;  // each generator, then its inverse
  std::vector<Point> orbit_;
  std::vector<uint16_t> edge_;
  size_t depth_ = 0;
};

// `tree` is the orbit of points[position] under the stabiliser of all the points before it.
struct Level {
  size_t position;
  SchreierTree tree;
};

// The levels whose orbit is not trivial, by the random Schreier-Sims method. The order proves the
// result. There is none if `patience` random elements in a row bring it no nearer to that order.
std::optional<std::vector<Level>> stabiliser_chain(const PermGroup& group,
                                                   const std::vector<Point>& points,
                                                   size_t patience, Random& random);

// All points, orbit by orbit, the shortest orbits first.
std::vector<Point> points_by_orbit_length(const PermGroup& group);

}  // namespace monster::groups
