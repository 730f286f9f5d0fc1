// The matrix of size 4096 by which an element of G_x0 acts on the rows of Z and Y. Its nonzero
// entries are equal up to sign, so two bits hold one.
#pragma once

#include <vector>

#include "monster/gx0.hpp"
#include "monster/rows.hpp"

namespace monster {

// The entries of one row in the columns of Z, or in those of Y.
struct Signs {
  static constexpr int kWords = 32;
  int operator[](uint32_t d) const {
    return with_sign(static_cast<int>(support[d / 64] >> d % 64 & 1),
                     negative[d / 64] >> d % 64 & 1);
  }
  std::array<uint64_t, kWords> support, negative;
};

class SignMatrix {
 public:
  // The sign of the matrix goes with that of g's action on a LeechVector.
  explicit SignMatrix(const Gx0& g);
  SignMatrix transposed(const Gx0& inverse) const;

  Signs row(uint32_t number, Block columns) const;
  // The size of the nonzero entries.
  double scale() const { return scale_; }

 private:
  Conjugation action_;
  // The start row, with the lowest six bits of the columns' numbers changed in each way
  std::vector<std::array<Signs, 2>> shifted_;
  double scale_ = 0;
  uint32_t negated_ = 0;
};

struct SignKernels {
  void (*products)(const Signs& x, const Signs* others, size_t count, int16_t* products);
};

}  // namespace monster
