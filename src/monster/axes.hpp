// Moves the axis of a 2A involution into Q_x0, one factor tau at a time. See the manual, "The
// twelve orbits of axes".
#pragma once

#include <vector>

#include "monster/gx0.hpp"
#include "monster/working_vector.hpp"

namespace monster {

constexpr int kFirstModulus = 15;
constexpr int kSecondModulus = 13;
constexpr int kPairModulus = kFirstModulus * kSecondModulus;

// x_{2,3}, whose centraliser is the standard copy of 2.B.
constexpr Extraspecial kStandardInvolution = 0x200;

// The word: path from `frame` to the standard frame, then tau^exponent.
struct Step {
  Leech2 frame;
  int exponent;

  template <class Target>
  void apply_to(Target& target) const {
    FramePath(frame).to_standard(target);
    target.tau(exponent);
  }
  // q must stay in Q_x0.
  Extraspecial conjugate(Extraspecial q) const {
    return conjugate_by_tau(FramePath(frame).conjugate(q), exponent);
  }
};

// Adds factor times the axis of a short element, scaled by 256.
void add_axis(WorkingVector& vector, Extraspecial q, int factor);
// The inner product with that axis, up to a multiple of the modulus.
int product_with_axis(const int8_t* coordinates, Extraspecial q);
inline int product_with_axis(const WorkingVector& vector, Extraspecial q) {
  return product_with_axis(vector.data(), q);
}

// The orbits are numbered as in the manual's table, from 2A to 12C.
constexpr int kAxisOrbits = 12;
int steps_left(int orbit);
// The seeds of an axis are a few vectors of the lattice modulo 2, which move with it under G_x0.
// These are the frames that they offer for a step, among other vectors.
std::vector<Leech2> candidate_frames(int orbit, std::vector<Leech2> seeds);
// The choice depends on the set alone, which makes the reduced form canonical.
Leech2 nearest_frame(const std::vector<Leech2>& candidates, Extraspecial partner);

// The axis that is part of a working vector modulo p. It must be scaled by 256.
class AxisReducer {
 public:
  // With `partner`, a short element of Q_x0 whose product with the axis's involution is in 2B, the
  // steps keep that element in Q_x0, and coordinates that it negates are ignored.
  AxisReducer(WorkingVector& vector, int p, std::vector<Step>& steps, Extraspecial partner = 0);

  // Applies steps to the vector, and records them. Returns the axis's involution, then in Q_x0.
  Extraspecial run();
  Extraspecial partner() const { return partner_; }
  // The name of the axis's orbit under G_x0.
  const char* orbit_name() const;

  int orbit_after_tau(int exponent) const;
  std::vector<Leech2> seeds(int orbit) const;

 private:
  std::vector<Extraspecial> short_elements(int entry) const;

  WorkingVector& vector_;
  int p_;
  std::vector<Step>& steps_;
  Extraspecial partner_;
};

// An element that conjugates x_{2,3} to the short element q.
Gx0 standard_involution_to(Extraspecial q);

// The step that conjugates an element of type 4 in Q_x0 to the central involution.
Step step_to_centre(Extraspecial q);

}  // namespace monster
