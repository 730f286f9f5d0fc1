// The action of the generators on the 196884 coordinates, one coordinate at a time and straight
// from the formulas (Seysen, arXiv:2002.10921, sections 7 to 9).
#pragma once

#include <vector>

#include "monster/coordinates.hpp"
#include "monster/gx0.hpp"
#include "monster/rows.hpp"

namespace monster {

class ReferenceVector {
 public:
  ReferenceVector(const int8_t* data, int m) : m_(m), v_(data, data + kVectorSize) {}

  // n must lie in G_x0.
  void operator*=(const N0& n) {
    const Matrix matrix = leech_matrix([&](LeechVector& r) { r *= n; });
    std::vector<int> w = on_short_part(matrix, [&](Extraspecial q) { return n.conjugate(q); });
    const Automorphism inverse = n.automorphism.inverse();
    for (uint32_t row = 0; row < 4096; ++row) {
      const SignedRow middle = image_under_inverse(row, n.f, n.q);
      const SignedRow source = signed_row(block_of(middle), inverse(middle & 0x7ff));
      add_row(w, row, source & 0xfff, matrix, with_sign(1, bit(middle ^ source, 12)), 8);
    }
    v_ = w;
  }

  void xi() {
    const Matrix matrix = leech_matrix([](LeechVector& r) { r.xi(1); });
    std::vector<int> w =
        on_short_part(matrix, [](Extraspecial q) { return conjugate_by_xi(q, 1); });
    for (uint32_t row = 0; row < 4096; ++row) {
      for (uint32_t h = 0; h < 16; ++h) {
        const int sign = with_sign(1, xi_sign(row % 16) ^ xi_sign((row % 16) ^ h));
        add_row(w, xi_target_row(row) / 16 * 16 + h, row, matrix, sign, 32);
      }
    }
    v_ = w;
  }

  void tau() {
    std::vector<int> w = v_;
    for (uint32_t place = 0; place < kMatrixSize; ++place) {
      if (place == mirror_position(place)) continue;
      const int a = v_[kOffsetA + place];
      const int b = v_[kOffsetB + place];
      const int c = v_[kOffsetC + place];
      w[kOffsetA + place] = divided(b + c, 2);
      w[kOffsetB + place] = divided(b - c + 2 * a, 2);
      w[kOffsetC + place] = divided(b - c - 2 * a, 2);
    }
    for (uint32_t o = 0; o < kOctads; ++o) {
      std::array<uint32_t, 64> sets{};
      for (uint32_t s = 0; s < 64; ++s)
        sets[s] = suboctad_positions(o < kEvenOctads ? kEvenBasis : kOddBasis, s);
      for (uint32_t s = 0; s < 64; ++s) {
        int sum = 0;
        for (uint32_t t = 0; t < 64; ++t)
          sum += with_sign(v_[kOffsetT + 64 * o + t], parity(sets[s] & sets[t]));
        w[kOffsetT + 64 * o + s] = divided(with_sign(sum, bit(set_size(sets[s]), 1)), 8);
      }
    }
    for (uint32_t place = 0; place < kBlockSize; ++place) {
      const uint32_t in_word = bit(points_of(place / kRow), static_cast<int>(place % kRow));
      const uint32_t dodecad = power_map(place / kRow);
      w[kOffsetY + place] = with_sign(v_[kOffsetX + place], in_word);
      w[kOffsetZ + place] = with_sign(v_[kOffsetY + place], in_word ^ dodecad);
      w[kOffsetX + place] = with_sign(v_[kOffsetZ + place], dodecad);
    }
    v_ = w;
  }

  std::vector<int8_t> bytes() const {
    std::vector<int8_t> result(kVectorSize);
    for (uint32_t i = 0; i < kVectorSize; ++i) result[i] = static_cast<int8_t>(balanced(v_[i], m_));
    return result;
  }

 private:
  // Eight times the orthogonal matrix, as its nonzero entries.
  struct Entry {
    uint32_t from, to;
    int value;
  };
  using Matrix = std::vector<Entry>;

  template <class Action>
  static Matrix leech_matrix(const Action& action) {
    Matrix matrix;
    for (uint32_t i = 0; i < kPoints; ++i) {
      LeechVector r;
      r.entries[i] = 8;
      action(r);
      for (uint32_t j = 0; j < kPoints; ++j) {
        if (r.entries[j] != 0) matrix.push_back({i, j, r.entries[j]});
      }
    }
    return matrix;
  }

  int divided(int value, int power_of_two) const {
    for (; power_of_two > 1; power_of_two /= 2) value = (value + (value & 1) * m_) / 2;
    return value % m_;
  }

  template <class Action>
  std::vector<int> on_short_part(const Matrix& matrix, const Action& conjugate) const {
    std::vector<int> w(kVectorSize);
    for (const Entry& i : matrix) {
      for (const Entry& j : matrix) {
        w[i.to * kRow + j.to] += divided(i.value * j.value * v_[i.from * kRow + j.from], 64);
      }
    }
    for (uint32_t position = kOffsetB; position < kOffsetZ; ++position) {
      if (short_element_at(position) == 0) continue;
      const SignedPosition to = position_of(conjugate(short_element_at(position)));
      w[to.position] = w[mirror_position(to.position)] = to.negative ? -v_[position] : v_[position];
    }
    return w;
  }

  void add_row(std::vector<int>& w, uint32_t to, uint32_t from, const Matrix& matrix, int sign,
               int denominator) const {
    const int factor = divided(sign, denominator);
    for (const Entry& e : matrix) {
      int& sum = w[kOffsetZ + to * kRow + e.to];
      sum = (sum + factor * e.value * v_[kOffsetZ + from * kRow + e.from]) % m_;
    }
  }

  int m_;
  std::vector<int> v_;
};

}  // namespace monster
