// Linear equations on the signs that conjugation by an element of Q_x0 gives to the others.
#pragma once

#include "conway/short_vectors.hpp"

namespace monster::conway {

inline int highest_bit(Leech2 v) { return 31 - __builtin_clz(leech_class(v)); }

// Equations f(v) = sign for an unknown linear form f on the Leech lattice modulo 2.
class SignEquations {
 public:
  // False if the equation contradicts the others.
  bool add(Leech2 v, uint32_t sign);
  bool determines(Leech2 v) const;
  // Forms are given as the vectors q with f(v) = <q, v>.
  Leech2 solution() const { return completed(0, 1); }
  std::vector<Leech2> null_space() const;
  // A linear map whose kernel is the span of the vectors v.
  LinearMap<uint32_t> residues() const;

 private:
  Leech2 completed(uint32_t free_values, uint32_t signs) const;

  // Row k is zero or has k as the highest bit of its vector. Bit 24 is the sign.
  std::array<uint32_t, 24> rows_{};
};

// The equations for q to commute with some elements of G_x0, modulo the centre.
SignEquations commuting_with(const std::vector<Element>& elements);

}  // namespace monster::conway
