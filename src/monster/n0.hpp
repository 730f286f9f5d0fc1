// The group N_0 = 2^(2+11+22).(M24 x S3). See the manual, "The two local subgroups".
#pragma once

#include "leech/extraspecial.hpp"

namespace monster {

// tau conjugates x_e to y_e, and y_e to z_e.
enum class LoopGenerator { x, y, z };

// The element automorphism * y_f * q * tau^t. It lies in N_x0 = N_0 meet G_x0 if t = 0.
struct N0 {
  Automorphism automorphism;
  CodeWord f = 0;  // without b_11, because y_Omega and y_-1 lie in Q_x0
  Extraspecial q = 0;
  int t = 0;

  // These multiply on the right.
  void loop(LoopGenerator generator, LoopElement e);
  void diagonal(CocodeWord delta);
  void extraspecial(Extraspecial element);
  void tau(int exponent) { t = (t + exponent) % 3; }
  N0& operator*=(const Automorphism& other);
  N0& operator*=(const N0& other);

  N0 inverse() const;
  // The same element with a standard representative as its automorphism; this form is unique.
  N0 normalised() const;
  bool is_trivial_word() const { return f == 0 && q == 0 && t == 0 && automorphism.is_identity(); }
  // Needs t = 0.
  Extraspecial conjugate(Extraspecial element) const;
};

}  // namespace monster
