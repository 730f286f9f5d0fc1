// An element of G_x0 = 2^(1+24).Co1 in the form that multiplies fastest. See the manual,
// "Tableaux".
#pragma once

#include "leech/frames.hpp"
#include "monster/n0.hpp"

namespace monster {

// The images of the 24 generators of Q_x0, and a witness that tells g from g z. Equal elements may
// have different witnesses.
class Tableau {
 public:
  // The standard representative of the permutation with this number, times y_f q.
  struct Monomial {
    uint32_t permutation;
    CodeWord f;
    Extraspecial q;
  };

  Tableau();
  explicit Tableau(const Monomial& n);
  explicit Tableau(const Permutation& standard_representative);
  // Needs t = 0.
  explicit Tableau(const N0& n);
  static const Tableau& xi(int exponent);
  static Tableau to_standard(const FramePath& path);
  static Tableau from_standard(const FramePath& path);

  Tableau operator*(const Tableau& other) const;
  Tableau& operator*=(const Tableau& other) { return *this = *this * other; }
  Tableau inverse() const;
  Tableau power(int exponent) const;
  int order() const;

  // The conjugate of the generator numbered 2^k.
  Extraspecial image(int k) const { return lane(k / 12 * kHalf + k % 12); }
  // The conjugate of q by this, and by its inverse.
  Extraspecial operator()(Extraspecial q) const;
  Extraspecial preimage(Extraspecial q) const;
  Leech2 leech_preimage(Leech2 v) const;

  // The image of the standard frame, which names the coset of N_x0.
  Leech2 frame() const { return leech_class(image(23)); }
  bool is_identity() const;
  bool operator==(const Tableau& other) const { return (*this * other.inverse()).is_identity(); }

  // The rest is for elements of N_x0.
  Monomial monomial() const;
  // Whether it inverts tau modulo the largest normal 2-subgroup of N_0.
  bool is_odd() const { return bit(image(23), 24) != 0; }
  // Replaces n by the element m of N_x0 with n tau^exponent = tau^k m, and returns k.
  int pass_tau(int exponent);

 private:
  friend struct TableauLanes;
  // The generators from the cocode fill the first 12 lanes, and those from the code the first 12 of
  // the second half. The sign is bit 12 of `code_`.
  static constexpr int kHalf = 16;
  static constexpr int kWitness = 12;
  struct Uninitialised {};
  explicit Tableau(Uninitialised /*tag*/) {}

  Extraspecial lane(int i) const { return uint32_t{code_[i]} << 12 | cocode_[i]; }
  void set_lane(int i, Extraspecial q) { code_[i] = q >> 12, cocode_[i] = q & 0xfff; }
  static const Tableau& y(CodeWord f);
  void multiply_by_extraspecial(Extraspecial q);
  std::pair<CodeWord, Extraspecial> tail() const;

  std::array<uint16_t, 32> code_, cocode_;
};

struct TableauKernels {
  void (*multiply)(const Tableau& g, const Tableau& h, Tableau& product);
  // The same for the images alone. The witness is conjugated like one of them.
  void (*compose)(const Tableau& g, const Tableau& h, Tableau& product);
  void (*invert)(const Tableau& g, Tableau& inverse);
  Extraspecial (*conjugate)(const Tableau& g, Extraspecial q);
  Leech2 (*leech_preimage)(const Tableau& g, Leech2 v);
};

// For each k, a short vector whose scalar products are odd with x_{0}. They form a basis.
const std::array<Leech2, 24>& odd_neighbours();

}  // namespace monster
