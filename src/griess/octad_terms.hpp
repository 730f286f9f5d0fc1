// The terms of a square that involve the block T.
#pragma once

#include "griess/lanes.hpp"
#include "griess/matrices.hpp"
#include "griess/octads.hpp"

namespace monster::griess {
inline namespace MONSTER_ISA {

// The 64 coordinates of an octad.
template <class Real>
using Suboctads = std::array<Real, kSuboctads>;

// Afterwards entry dual_suboctad(t) is the sum of the entries s, times (-1)^|s meet t|.
template <size_t distance = 1, class Real>
MONSTER_INLINE void walsh_transform(Suboctads<Real>& x) {
  for (size_t start = 0; start < kSuboctads; start += 2 * distance) {
    for (size_t i = 0; i < distance; ++i) {
      const Real other = x[start + distance + i];
      x[start + distance + i] = x[start + i] - other;
      x[start + i] += other;
    }
  }
  if constexpr (2 * distance < kSuboctads) walsh_transform<2 * distance>(x);
}

template <class Real>
Suboctads<Real> after_tau(Suboctads<Real> x) {
  walsh_transform(x);
  Suboctads<Real> image;
  for (uint32_t t = 0; t < kSuboctads; ++t) {
    // The suboctad t has set_size(t) points besides p_0.
    image[t] = x[dual_suboctad(t)] * Real(0.125 - 0.25 * bit(set_size(t) + 1, 1));
  }
  return image;
}

// Matrix k with an octad twice. The diagonal, which tau fixes, goes with k = 0.
template <class Real>
void add_matrix_on_octad(const OctadOnRows& o, const Matrices& m, size_t k,
                         const Suboctads<Real>& t, Matrices& m_out, Suboctads<Real>& t_out) {
  Suboctads<Real> weights{}, squares;
  for (size_t s = 0; s < kSuboctads; ++s) squares[s] = t[s] * t[s] / 32;
  walsh_transform(squares);
  for (int i = 0; i < 8; ++i) {
    if (k == 0) {
      weights[0] += m.diagonal[o.points[i]] / 2;
      m_out.diagonal[o.points[i]] += squares[0];
    }
    for (int j = 0; j < i; ++j) {
      const uint32_t s = dual_suboctad(kDuadNumber[i] ^ kDuadNumber[j]);
      weights[s] = m.off[k][o.points[i]][o.points[j]];
      m_out.add(k, o.points[i], o.points[j], squares[s]);
    }
  }
  walsh_transform(weights);
  for (size_t s = 0; s < kSuboctads; ++s) t_out[s] += weights[s] * t[s] / 8;
}

// An octad with two twisted rows d and d + o. If d meets it in c, the suboctad c + {i, j} joins the
// entries i and j inside the octad, and c joins the entries at the same point outside.
template <class Real>
class OctadBetweenRows {
  using L = Lanes<Real>;
  using Vector = typename L::Vector;
  using Block = typename L::Block;

 public:
  void load(const OctadOnRows& o, const Suboctads<Real>& t) {
    shift_ = o.shift % L::kBlocks;
    for (int i = 0; i < kPoints; ++i) points_[i] = o.points[i] * sizeof(Vector);
    span(&o.suboctads[0], of_block_);
    span(&o.suboctads[lowest_point(L::kBlocks)], of_lane_);
    for (uint32_t lane = 0; lane < L::kCount; ++lane) {
      factor_[lane] = (bit(of_lane_[lane], 6) != 0) != o.negative ? -0.125 : 0.125;
      of_lane_[lane] %= kSuboctads;
    }
    for (uint32_t c = 0; c < kSuboctads; ++c) {
      suboctads_[c] = {factor_ * gather(t, c, std::make_index_sequence<L::kCount>()), Vector{}};
    }
  }

  // `shifted` has its lanes shifted by those of the octad.
  MONSTER_INLINE void run(const L& lanes, uint32_t d, const Block& x,
                          const typename L::Rows& shifted, Block& out) {
    const Block& y = shifted[d ^ shift_];
    const size_t c = of_block_[d] % kSuboctads * sizeof(Suboctad);
    const Vector sign = lanes.sign(of_block_[d] / kSuboctads);
    Vector inside[8], sums[8];
    MONSTER_UNROLL
    for (int i = 0; i < 8; ++i) {
      inside[i] = sign * at(y, points_[i]);
      sums[i] = at(out, points_[i]);
    }
    MONSTER_UNROLL
    for (int j = 1; j < 8; ++j) {
      const Vector own = at(x, points_[j]);
      MONSTER_UNROLL
      for (int i = 0; i < j; ++i) {
        Suboctad& s = at(suboctads_, c ^ (kDuadNumber[i] ^ kDuadNumber[j]) * sizeof(Suboctad));
        sums[i] = linalg::pinned(sums[i] + s.weight * inside[j]);
        sums[j] = linalg::pinned(sums[j] + s.weight * inside[i]);
        s.gain += own * inside[i];
      }
    }
    MONSTER_UNROLL
    for (int i = 0; i < 8; ++i) at(out, points_[i]) = sums[i];
    const Vector weight = sign * at(suboctads_, c).weight;
    Vector dots[2] = {};
    MONSTER_UNROLL
    for (int i = 8; i < kPoints; ++i) {
      const Vector other = at(y, points_[i]);
      dots[i % 2] += at(x, points_[i]) * other;
      at(out, points_[i]) -= weight * other;
    }
    at(suboctads_, c).gain -= sign * (dots[0] + dots[1]) / 2;  // the row d + o counts these again
  }

  Suboctads<Real> result() const {
    Suboctads<Real> t{};
    for (uint32_t c = 0; c < kSuboctads; ++c) {
      const Vector gain = suboctads_[c].gain * factor_;
      MONSTER_UNROLL
      for (uint32_t lane = 0; lane < L::kCount; ++lane) t[c ^ of_lane_[lane]] += gain[lane];
    }
    return t;
  }

 private:
  struct Suboctad {
    Vector weight, gain;
  };

  // With offsets in bytes, an address costs no instruction. They would outnumber the arithmetic.
  template <class Array>
  static MONSTER_INLINE auto at(Array& array, size_t offset) -> decltype(array[0]) {
    using Byte = std::conditional_t<std::is_const_v<Array>, const char, char>;
    return *reinterpret_cast<decltype(array.data())>(reinterpret_cast<Byte*>(array.data()) +
                                                     offset);
  }

  template <size_t size>
  static void span(const uint8_t* basis, std::array<uint8_t, size>& sums) {
    sums[0] = 0;
    for (uint32_t n = 1; n < size; ++n) sums[n] = sums[n & (n - 1)] ^ basis[lowest_point(n)];
  }
  template <size_t... lane>
  Vector gather(const Suboctads<Real>& t, uint32_t c, std::index_sequence<lane...>) const {
    return Vector{t[c ^ of_lane_[lane]]...};
  }

  std::array<Suboctad, kSuboctads> suboctads_;
  Vector factor_;
  uint32_t shift_;
  std::array<uint32_t, kPoints> points_;  // in bytes
  std::array<uint8_t, L::kBlocks> of_block_;
  std::array<uint8_t, L::kCount> of_lane_;
};

// Three octads. Each half of a triangle is the trace of a product of three 4 x 4 matrices over the
// group algebra of order 2. A lane takes one triangle.
template <class Real>
void add_octad_triangles(const OctadTriangle* triangles, size_t count, const Real* t, Real* out) {
  using Vector = typename Lanes<Real>::Vector;
  constexpr size_t kCount = Lanes<Real>::kCount;
  alignas(Vector) Real in[3][kSuboctads][kCount] = {}, gain[3][kSuboctads][kCount];
  const auto for_each_coordinate = [&](size_t lanes, const auto& use) {
    for (size_t lane = 0; lane < lanes; ++lane) {
      for (size_t a = 0; a < 3; ++a) {
        const OctadTriangle::Side side = triangles[lane].sides[a];
        for (size_t high = 0; high < 8; ++high) {
          const size_t start = side.start + side.high[high];
          MONSTER_UNROLL
          for (size_t low = 0; low < 8; ++low) use(a, 8 * high + low, lane, start ^ side.low[low]);
        }
      }
    }
  };
  for (size_t lanes = 0; count > 0; count -= lanes, triangles += lanes) {
    lanes = std::min(count, kCount);
    for_each_coordinate(
        lanes, [&](size_t a, size_t n, size_t lane, size_t at) { in[a][n][lane] = t[at]; });
    Vector factor{};
    for (size_t lane = 0; lane < lanes; ++lane) {
      factor[lane] = triangles[lane].negative ? -0.125 : 0.125;
    }
    for (size_t half = 0; half < kSuboctads; half += 32, factor = -factor) {
      for (size_t row = 0; row < 12; ++row) {
        const size_t a = row / 4, beta = row % 4;
        Vector sums[8] = {};
        MONSTER_UNROLL
        for (size_t n = 0; n < 8; ++n) {
          const auto left = linalg::load<Vector>(in[(a + 1) % 3][half + 4 * n + beta]);
          MONSTER_UNROLL
          for (size_t m = 0; m < 8; ++m) {
            sums[m] +=
                left * linalg::load<Vector>(in[(a + 2) % 3][half + 4 * (m ^ (n & 4)) + n % 4]);
          }
        }
        MONSTER_UNROLL
        for (size_t m = 0; m < 8; ++m) {
          linalg::store(gain[a][half + m / 4 * 16 + 4 * beta + m % 4], factor * sums[m]);
        }
      }
    }
    for_each_coordinate(
        lanes, [&](size_t a, size_t n, size_t lane, size_t at) { out[at] += gain[a][n][lane]; });
  }
}

}  // namespace MONSTER_ISA
}  // namespace monster::griess
