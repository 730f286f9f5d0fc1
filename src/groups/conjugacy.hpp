// Centralisers and conjugating elements in a permutation group, by backtracking on base images.
//
// The base runs along the cycles of the element g, so the image of a cycle's first point forces the
// images of the others. That suits groups with a short base, whatever their degree.
#pragma once

#include "groups/chain.hpp"

namespace monster::groups {

// Thrown when a search has visited more nodes than its budget. The caller then uses another method.
struct SearchTooLong {};

struct Centraliser {
  std::vector<Perm> generators;
  std::vector<size_t> indices;  // their product is the order
};

class ConjugacySearch {
 public:
  // g must lie in the group.
  ConjugacySearch(const PermGroup& group, const Perm& g, uint64_t budget, Random& random);

  // An element x of the group with g^x = h, if there is one. h must lie in the group, and
  // `commuting` holds any elements of the group that commute with it.
  std::optional<Perm> conjugator(const Perm& h, const std::vector<Perm>& commuting);
  Centraliser centraliser();

 private:
  struct Move {
    const Point* up;
    const Point* down;
  };

  Point image(Point point) const;
  Point preimage(Point point) const;
  Perm element() const;
  bool agrees_at(size_t position) const;
  bool try_branch(size_t level, Point point);
  bool search(size_t level);
  const std::vector<Perm>& symmetries(size_t level);

  Perm g_;
  std::vector<Point> g_lengths_;  // the length of the cycle through each point
  std::vector<Point> points_;     // cycle by cycle, the longest first
  std::vector<Level> levels_;
  uint64_t budget_;
  uint64_t nodes_ = 0;
  Random& random_;

  const Perm* h_ = nullptr;
  std::vector<Point> h_lengths_;
  std::vector<Move> word_;  // its `up` moves multiply to the inverse of the element so far
  std::vector<Point> images_;
  // At each level, elements that commute with h and fix the images chosen before it.
  std::vector<std::optional<std::vector<Perm>>> symmetries_;
};

// A hash of the cycle type of x on each set of points of one colour.
uint64_t cycle_type_hash(const Perm& x, const std::vector<Point>& colours);

}  // namespace monster::groups
