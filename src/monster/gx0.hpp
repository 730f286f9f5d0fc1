// Words in G_x0 = 2^(1+24).Co1, and their actions on small modules. See the manual, "Frames".
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "leech/frames.hpp"
#include "monster/n0.hpp"

namespace monster {

// The unique form monomial * (path from the standard frame to `frame`), with monomial in N_x0.
struct Gx0 {
  N0 monomial;
  Leech2 frame = kStandardFrame;

  template <class Target>
  void apply_to(Target& target) const {
    target *= monomial;
    FramePath(frame).from_standard(target);
  }
};

// A vector of the Leech lattice, scaled to have integer entries. A word in G_x0 acts on it up to a
// sign, which it shares with its action on the 4096 rows.
struct LeechVector {
  LeechVector& operator*=(const Automorphism& automorphism);
  LeechVector& operator*=(const N0& n);
  void negate(PointSet points);
  void xi(int exponent);

  std::array<int, kPoints> entries{};
};

// The action of a word in G_x0 on Q_x0, as the images of the elements numbered 2^k.
struct Conjugation {
  Conjugation();
  Conjugation& operator*=(const Automorphism& automorphism);
  Conjugation& operator*=(const N0& n);
  void xi(int exponent);

  Extraspecial operator()(Extraspecial q) const;
  // One of the two elements that act in this way.
  Gx0 lift() const;
  // Nothing if the images modulo the centre are not those of an element of Co1.
  std::optional<Gx0> try_lift() const;

  Generators images{};
};

// The action of a word in G_x0 on Q_x0, and its image of the row kStartRow: a vector of length
// 4096, of which one coordinate is enough. Its sign goes with that of the word on a LeechVector.
class Gx0Product {
 public:
  // x_{2,3} negates this row of Z.
  static constexpr uint32_t kStartRow = 0x200;
  // A coordinate is the product of entries of the two factors, each scaled to be an integer.
  static constexpr int kRowScale = 64;
  static constexpr int kLeechScale = 8;

  Gx0Product& operator*=(const Automorphism& automorphism);
  Gx0Product& operator*=(const N0& n);
  void xi(int exponent);

  const Conjugation& conjugation() const { return conjugation_; }

  // The image of the start row. Its nonzero entries are equal up to sign.
  std::array<int, 4096> all_entries() const;

 private:
  void move_coordinate(const Automorphism& automorphism);
  void move_coordinate(const N0& n);
  std::array<Extraspecial, 12> stabiliser_basis() const;
  // The entries in the rows that agree with the known one in all but the lowest bits.
  template <size_t size>
  void fill_entries(std::array<int, size>& entries) const;

  Conjugation conjugation_;
  uint32_t row_ = kStartRow;
  int entry_ = kRowScale;
};

}  // namespace monster
