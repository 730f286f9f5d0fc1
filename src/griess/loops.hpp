// The loops over all coordinates of real vectors in the linear order.
#pragma once

#include "griess/layout.hpp"
#include "runtime/isa.hpp"

namespace monster::griess {

template <class Real>
struct Loops {
  // The invariant inner product.
  double (*dot)(const Real* v, const Real* w);
  // v += factor * w
  void (*add_multiple)(Real* v, Real factor, const Real* w);
  // Rounds scale * v to integers, and gives their multiples by `factor` modulo m.
  void (*residues)(const Real* v, double scale, int factor, int m, uint8_t* residues);
  // v becomes `scale` times the residue of least size of sum weights[n] * residues[n]. The vectors
  // of residues follow each other.
  void (*combine)(const uint8_t* residues, const double* weights, size_t count, double modulus,
                  double scale, Real* v);
};

template <class Real>
double dot(const Real* v, const Real* w) {
  return kernels<Loops<Real>>().dot(v, w);
}

template <class Real>
void add_multiple(Real* v, Real factor, const Real* w) {
  kernels<Loops<Real>>().add_multiple(v, factor, w);
}

}  // namespace monster::griess
