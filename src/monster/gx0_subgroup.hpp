// A subgroup of G_x0 = 2^(1+24).Co1: a stabiliser chain on the short vectors of the Leech lattice
// modulo 2, above its intersection with Q_x0. See the manual, "How orders are proved".
#pragma once

#include <vector>

#include "monster/element.hpp"

namespace monster {

// The values are numbered from 1: the given generators, and then those of `words`. A word lists
// numbers of earlier values, negated for inverses.
struct Gx0Chain {
  using Word = std::vector<int>;

  // The orbit of points[0] under the stabiliser of the earlier base points. For i > 0, the value
  // letters[i] takes the point with the index parents[i] to points[i].
  struct Level {
    std::vector<int> points, parents, letters;
  };

  std::vector<Word> words;
  std::vector<Level> levels;
  // Entry k < 24 is an element of Q_x0 whose vector has the leading bit k, and entry 24 is the
  // central involution: the number of that value, or 0 if the subgroup has none.
  std::array<int, 25> pivots{};
};

// All Schreier generators are sifted (Knuth, Efficient representation of perm groups, 1991), so
// the chain is proved. It depends on the generators alone.
Gx0Chain gx0_chain(const std::vector<Element>& generators);

}  // namespace monster
