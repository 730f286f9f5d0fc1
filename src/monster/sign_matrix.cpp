#include "monster/sign_matrix.hpp"

#include <cstdlib>

namespace monster {

SignMatrix::SignMatrix(const Gx0& g) : shifted_(64) {
  Gx0Product product;
  g.apply_to(product);
  action_ = product.conjugation();
  const std::array<int, 4096> entries = product.all_entries();
  for (uint32_t column = 0; column < 4096; ++column) {
    if (entries[column] == 0) continue;
    scale_ = std::abs(entries[column]) / double{Gx0Product::kRowScale};
    for (uint32_t shift = 0; shift < 64; ++shift) {
      Signs& signs = shifted_[shift][column / 2048];
      signs.support[column % 2048 / 64] |= uint64_t{1} << (column ^ shift) % 64;
      signs.negative[column % 2048 / 64] |= uint64_t{entries[column] < 0} << (column ^ shift) % 64;
    }
  }
}

// The matrix is orthogonal, so that of the inverse is the transpose up to sign.
SignMatrix SignMatrix::transposed(const Gx0& inverse) const {
  SignMatrix result(inverse);
  uint32_t column = 0;
  while (shifted_[0][column / 2048][column % 2048] == 0) ++column;
  const int entry = row(Gx0Product::kStartRow, block_of(column))[column % 2048];
  result.negated_ = result.row(column, kBlockZ)[Gx0Product::kStartRow] != entry ? 1 : 0;
  return result;
}

// If the start row is the row in question times q, its image is that of this row times q^g.
Signs SignMatrix::row(uint32_t number, Block columns) const {
  const uint32_t shift = number ^ Gx0Product::kStartRow;
  const Extraspecial q = (shift & 0x7ff) << 12 | (shift & 0x800);
  const Extraspecial back = extraspecial_inverse(action_(q));
  const SignedRow source = image_under_inverse(columns == kBlockY ? 2048 : 0, 0, back);
  const uint32_t sign =
      bit(source ^ image_under_inverse(Gx0Product::kStartRow, 0, q), 12) ^ negated_;
  const CocodeWord linear = inverse_row_map(columns, 0, back).linear;
  uint64_t within_word = -uint64_t{sign} & 1;
  for (int k = 0; k < 6; ++k) {
    const uint64_t half = (uint64_t{1} << (1 << k)) - 1;
    within_word |= (within_word ^ (half & -uint64_t{bit(linear, k)})) << (1 << k);
  }
  const Signs& start = shifted_[source % 64][bit(source, 11)];
  Signs signs;
  for (uint32_t w = 0; w < Signs::kWords; ++w) {
    const uint32_t from = w ^ source % 2048 / 64;
    signs.support[w] = start.support[from];
    signs.negative[w] = start.negative[from] ^ within_word ^ -uint64_t{pairing(64 * w, linear)};
  }
  return signs;
}

}  // namespace monster
