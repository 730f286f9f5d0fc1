// Words that take any frame of the Leech lattice to the standard one: a transversal of N_x0 in G_x0
// (Seysen, arXiv:2203.04223, appendix A). See the manual, "Frames".
#pragma once

#include "leech/extraspecial.hpp"

namespace monster {

// An automorphism that moves a sextet to the columns of the MOG, and its inverse, which is the
// standard representative of its permutation.
struct SextetMove {
  Automorphism to_columns, from_columns;
};
// The sextet is a cocode word of weight 4.
const SextetMove& sextet_move(CocodeWord sextet);

// How many factors xi the frame needs, from 0 to 3; or kNotAFrame.
constexpr int kNotAFrame = 4;
int frame_distance(Leech2 v);

// A word goes to a target that has `*= Automorphism` and `xi(exponent)`.
class FramePath {
 public:
  // The move of the sextet to the columns, and then xi^exponent.
  struct Step {
    CocodeWord sextet;
    int exponent;
  };

  explicit FramePath(Leech2 frame);
  int length() const { return length_; }
  const Step& step(int i) const { return steps_[i]; }

  template <class Target>
  void to_standard(Target& target) const {
    for (int i = 0; i < length_; ++i) {
      target *= sextet_move(steps_[i].sextet).to_columns;
      target.xi(steps_[i].exponent);
    }
  }

  template <class Target>
  void from_standard(Target& target) const {
    for (int i = length_ - 1; i >= 0; --i) {
      target.xi(3 - steps_[i].exponent);
      target *= sextet_move(steps_[i].sextet).from_columns;
    }
  }

  Extraspecial conjugate(Extraspecial q) const;

 private:
  std::array<Step, 3> steps_{};
  int length_ = 0;
};

}  // namespace monster
