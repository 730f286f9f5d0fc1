// The product of two tableaux. Each lane of 16 bits holds half of one element of Q_x0. A sign is
// kept as the parity of a whole lane for as long as possible.
#include "monster/tableau.hpp"

#include "monster/sixteen_lanes.hpp"
#include "runtime/isa.hpp"

namespace monster {

struct TableauLanes {
  static constexpr int kHalf = Tableau::kHalf;
  static constexpr int kWitness = Tableau::kWitness;
  static uint16_t* code(Tableau& g) { return g.code_.data(); }
  static uint16_t* cocode(Tableau& g) { return g.cocode_.data(); }
  static const uint16_t* code(const Tableau& g) { return g.code_.data(); }
  static const uint16_t* cocode(const Tableau& g) { return g.cocode_.data(); }
  static Extraspecial get(const Tableau& g, int i) { return g.lane(i); }
};

namespace MONSTER_ISA {
namespace {

using Access = TableauLanes;
constexpr int kWitness = Access::kWitness;
// A spare lane, whose image comes with the others.
constexpr int kProbe = 13;
// The generator x_{0}, a short vector.
constexpr int kOddGenerator = 11;

using Half = Sixteen;
using Eight = uint16_t __attribute__((vector_size(16)));
using Bits = uint16_t;

// Twelve elements of Q_x0. The sign of each is the parity of its lane in `signs`.
struct Elements {
  // Those chosen are multiplied on the right.
  MONSTER_INLINE void multiply(Half chosen, Bits by_code, Bits by_cocode, Bits by_signs) {
    signs ^= (cocode & (chosen & by_code)) ^ (chosen & by_signs);
    code ^= chosen & by_code;
    cocode ^= chosen & by_cocode;
  }
  Half code, cocode, signs;
};

// The conjugates by `by` of the images of the cocode.
MONSTER_INLINE Elements stabiliser(Half code, Half cocode, Extraspecial by) {
  const Half signs = (code & static_cast<Bits>((by & 0xfff) | kMinusOne)) ^
                     (cocode & static_cast<Bits>(by >> 12 & 0xfff));
  const Half twelve = Half::of_lanes([](int k) { return k < 12 ? 0xffff : 0; });
  return {code & twelve & 0xfff, cocode & twelve, signs & twelve};
}

struct Halves {
  Halves() = default;
  MONSTER_INLINE explicit Halves(const Tableau& g) {
    MONSTER_UNROLL
    for (int i = 0; i < 2; ++i) {
      code[i] = Half::at(Access::code(g) + i * Access::kHalf);
      cocode[i] = Half::at(Access::cocode(g) + i * Access::kHalf);
    }
  }
  MONSTER_INLINE void set(int lane, Extraspecial q) {
    code[0] = with_lane(code[0], lane, q >> 12);
    cocode[0] = with_lane(cocode[0], lane, q & 0xfff);
  }
  // An element is the product of its generators in descending order.
  MONSTER_INLINE Halves conjugated_by(const Tableau& h) const {
    Elements images[2] = {};
    // Narrow registers hold only one half at a time.
    constexpr int kTogether = kWidth < 32 ? 1 : 2;
    MONSTER_UNROLL
    for (int first = 0; first < 2; first += kTogether) {
      MONSTER_UNROLL
      for (int source = 1; source >= 0; --source) {
        Half bits[2] = {(source == 1 ? code : cocode)[0] << 4,
                        (source == 1 ? code : cocode)[1] << 4};
#pragma GCC unroll 2
        for (int k = source * Access::kHalf + 11; k >= source * Access::kHalf; --k) {
          MONSTER_UNROLL
          for (int i = first; i < first + kTogether; ++i) {
            images[i].multiply(top_bit(bits[i]), Access::code(h)[k], Access::cocode(h)[k], 0);
            bits[i] = bits[i] + bits[i];
          }
        }
      }
    }
    Halves result;
    MONSTER_UNROLL
    for (int i = 0; i < 2; ++i) {
      result.code[i] = images[i].code ^ ((code[i] ^ folded(images[i].signs) >> 3) & kMinusOne);
      result.cocode[i] = images[i].cocode;
    }
    return result;
  }
  MONSTER_INLINE void store_in(Tableau& g) const {
    MONSTER_UNROLL
    for (int i = 0; i < 2; ++i) {
      code[i].store_at(Access::code(g) + i * Access::kHalf);
      cocode[i].store_at(Access::cocode(g) + i * Access::kHalf);
    }
  }
  Half code[2], cocode[2];
};

// Generators of the same group, each without the leading bits of the earlier ones in its code part.
struct Echelon {
  MONSTER_INLINE explicit Echelon(const Elements& elements) {
    // Spreading a lane is quickest within 16 bytes.
    Eight d[2], c[2], s[2];
    elements.code.store_at(d);
    elements.cocode.store_at(c);
    elements.signs.store_at(s);
    MONSTER_UNROLL
    for (int i = 0; i < 12; ++i) {
      const Eight by_code = spread(d[i / 8], i % 8);
      const Eight by_cocode = spread(c[i / 8], i % 8);
      const Eight by_signs = spread(s[i / 8], i % 8);
      const Eight lead = by_code & -by_code;
      store(&rows[i][0], by_code), store(&rows[i][1], by_cocode);
      store(&rows[i][2], by_signs), store(&rows[i][3], lead);
      MONSTER_UNROLL
      for (int part = (i + 1) / 8; part < 2 && i < 11; ++part) {
        const auto chosen = Eight((d[part] & lead) != 0);
        s[part] ^= ((c[part] & by_code) ^ by_signs) & chosen;
        d[part] ^= by_code & chosen;
        c[part] ^= by_cocode & chosen;
      }
    }
  }
  static MONSTER_INLINE Eight spread(Eight x, int lane) {
#ifdef __AVX2__
    return Eight(_mm_shuffle_epi8(__m128i(x), _mm_set1_epi16(0x100 + 0x202 * lane)));
#else
    return Eight{} + x[lane];
#endif
  }
  Bits code(int i) const { return rows[i][0][0]; }
  Bits cocode(int i) const { return rows[i][1][0]; }
  Bits signs(int i) const { return rows[i][2][0]; }
  Bits lead(int i) const { return rows[i][3][0]; }

  Bits rows[12][4][8];
};

// The sign of the sum of (-1)^F, which must not be zero. Row i of the quadratic form F has its
// polar form, and in the top bit F(e_i). Hyperbolic planes are split off, four rows in a word.
MONSTER_INLINE uint32_t arf_invariant(Half form) {
  constexpr uint64_t kOnes = 0x0001000100010001;
  uint64_t words[4];
  Bits rows[16];
  form.store_at(words);
  form.store_at(rows);
  uint32_t invariant = 0;
  for (uint32_t left = top_bits(nonzero(form & 0xfff)); left != 0;) {
    const int i = lowest_point(left);
    const uint64_t first = rows[i];
    // A row in the radical is paired with the empty row 12.
    const int j = lowest_point(first | 1U << 12);
    const uint64_t second = rows[j];
    left &= ~(1U << i | 1U << j);
    invariant ^= first & second;
    MONSTER_UNROLL
    for (int w = 0; w < 3; ++w) {
      const uint64_t with_first = words[w] >> i & kOnes;
      const uint64_t with_second = words[w] >> j & kOnes;
      words[w] ^= with_second * first ^ with_first * second ^ (with_first & with_second) << 15;
      store(rows + 4 * w, words[w]);
    }
  }
  return invariant >> 15;
}

// With e the vector that the cocode fixes, a w such that e w has a positive product with e summed
// over the group `first` and then over `second`. That sum must not be zero.
MONSTER_INLINE Extraspecial witness_of_sum(Elements first, const Elements& second) {
  const Echelon basis(second);
  uint32_t diagonal = 0;
  MONSTER_UNROLL
  for (int i = 0; i < 12; ++i) diagonal |= uint32_t{basis.code(i) == 0} << i;

  // Only those e t count that the diagonal elements of `second` fix. They are the products of
  // `shift` with what remains of `first`.
  Extraspecial shift = 0;
  for (; diagonal != 0; diagonal &= diagonal - 1) {
    const int i = lowest_point(diagonal);
    const Half moved = top_bit(folded(first.code & basis.cocode(i)));
    const int j = lowest_point(top_bits(moved) | 1U << 12);
    Bits lanes[3][16];
    first.code.store_at(lanes[0]), first.cocode.store_at(lanes[1]), first.signs.store_at(lanes[2]);
    const Extraspecial t = parity(lanes[2][j]) << 24 | lanes[0][j] << 12 | lanes[1][j];
    const uint32_t negated = parity(basis.signs(i) ^ (basis.cocode(i) & shift >> 12));
    shift = extraspecial_product(shift, t & -negated);
    first.multiply(moved, lanes[0][j], lanes[1][j], lanes[2][j]);
  }

  // Each t that remains is a diagonal element times one of `second`. The term of e shift t is the
  // eigenvalue of that diagonal element, which is a quadratic function of t.
  Elements reduced = first;
  MONSTER_UNROLL
  for (int i = 0; i < 12; ++i) {
    reduced.multiply(nonzero(reduced.code & basis.lead(i)), basis.code(i), basis.cocode(i),
                     basis.signs(i));
  }
  Bits codes[16];
  first.code.store_at(codes);
  Half form{};
  MONSTER_UNROLL
  for (int j = 0; j < 12; ++j) form = form >> 1 | (folded(reduced.cocode & codes[j]) & 0x8000);
  const Half values = reduced.signs ^ (reduced.cocode & static_cast<Bits>(shift >> 12));
  return shift ^ arf_invariant(form >> 4 | (folded(values) & 0x8000)) << 24;
}

// One of the two short vectors in a class, modulo 3.
struct ShortVector {
  MONSTER_INLINE explicit ShortVector(Leech2 v) {
    const CodeWord d = v >> 12 & 0xfff;
    const PointSet word = points_of(d & 0x7ff);
    const PointSet octad = set_size(word) == 8 ? word : word ^ kAllPoints;
    const PointSet points = syndrome(cocode_part(v), lowest_point(octad | 1U << 23));
    const uint32_t odd = -bit(v, 11);
    support = octad ^ ((octad ^ kAllPoints ^ points) & odd);
    negative = points ^ ((points ^ word) & odd);
    if ((word | odd) == 0) support = points, negative = d == 0 ? points & (points - 1) : 0;
  }
  // Whether a product that is not zero is -1.
  MONSTER_INLINE uint32_t sign_with(const ShortVector& other) const {
    const PointSet both = support & other.support;
    return (set_size(both) + set_size(both & (negative ^ other.negative))) % 3 >> 1;
  }
  PointSet support, negative;
};

MONSTER_INLINE Leech2 common_neighbour(Leech2 a) {
  static const std::array<Leech2, 24>& neighbours = odd_neighbours();
  int k = 0;
  while (scalar_product(a, neighbours[k]) == 0) ++k;
  return neighbours[k];
}

// Matrices of size 24 have the sign with which they map the short vector of x_{0} to that of its
// image. This says whether that of h negates the short vector a, given the neighbour b of both.
MONSTER_INLINE uint32_t leech_sign(Leech2 a, Leech2 b, const Tableau& h, Leech2 image_of_a,
                                   Leech2 image_of_b) {
  const ShortVector before(b);
  const ShortVector after(image_of_b);
  return before.sign_with(ShortVector(a)) ^ before.sign_with(ShortVector(1U << kOddGenerator)) ^
         after.sign_with(ShortVector(image_of_a)) ^
         after.sign_with(ShortVector(Access::get(h, kOddGenerator)));
}

void multiply(const Tableau& g, const Tableau& h, Tableau& product) {
  const Leech2 a = Access::get(g, kOddGenerator);
  const Leech2 b = common_neighbour(a);
  Halves left(g);
  left.set(kProbe, b);
  Halves result = left.conjugated_by(h);
  result.store_in(product);

  // The image of e under g h is e r, summed over two groups. Both are conjugated past r.
  const Extraspecial of_h = Access::get(h, kWitness);
  const Extraspecial r = extraspecial_product(of_h, Access::get(product, kWitness));
  const uint32_t sign =
      leech_sign(a, b, h, Access::get(product, kOddGenerator), Access::get(product, kProbe));
  const Halves right(h);
  const Extraspecial w = witness_of_sum(stabiliser(right.code[0], right.cocode[0], of_h),
                                        stabiliser(result.code[0], result.cocode[0], r));
  const Extraspecial witness = extraspecial_product(w, r) ^ sign << 24;
  Access::code(product)[kWitness] = witness >> 12;
  Access::cocode(product)[kWitness] = witness & 0xfff;
}

void compose(const Tableau& g, const Tableau& h, Tableau& product) {
  Halves(g).conjugated_by(h).store_in(product);
}

// The action preserves the scalar product.
Leech2 leech_preimage(const Tableau& g, Leech2 v) {
  const Halves images(g);
  const auto products = [&](int i) {
    const Half terms = (images.code[i] & static_cast<Bits>(v & 0xfff)) ^
                       (images.cocode[i] & static_cast<Bits>(v >> 12 & 0xfff));
    return top_bits(folded(terms)) & 0xfff;
  };
  return products(0) << 12 | products(1);
}

Extraspecial conjugate(const Tableau& g, Extraspecial q) {
  uint32_t code = q >> 12 & kMinusOne;
  uint32_t cocode = 0;
  uint32_t signs = 0;
  for (uint32_t rest = (q & 0xfff) | (q >> 12 & 0xfff) << Access::kHalf; rest != 0;
       rest &= rest - 1) {
    const int i = lowest_point(rest);
    signs ^= code & Access::cocode(g)[i];
    code ^= Access::code(g)[i];
    cocode ^= Access::cocode(g)[i];
  }
  return (code << 12 | cocode) ^ parity(signs) << 24;
}

// Lane k of the result has bit k of each of the twelve lanes.
MONSTER_INLINE Half transposed(const uint16_t* lanes) {
  const Half lane_bits = Half::of_lanes([](int k) { return (1U << k) & 0xfff; });
  Half result{};
  MONSTER_UNROLL
  for (int k = 0; k < 12; ++k) {
    result ^= nonzero(lane_bits & lanes[k]) & static_cast<Bits>(1U << k);
  }
  return result;
}

void invert(const Tableau& g, Tableau& inverse) {
  Halves result;
  result.code[0] = transposed(Access::code(g));
  result.cocode[0] = transposed(Access::code(g) + Access::kHalf);
  result.code[1] = transposed(Access::cocode(g));
  result.cocode[1] = transposed(Access::cocode(g) + Access::kHalf);
  // If e g is near e p, then e / g is near e / p', where g maps p' to p.
  const Extraspecial p = extraspecial_inverse(Access::get(g, kWitness));
  const Leech2 a = leech_preimage(g, 1U << kOddGenerator);
  const Leech2 b = common_neighbour(a);
  result.set(kWitness, leech_preimage(g, p) | (p & kCentralInvolution));
  result.set(kProbe, b);
  const Halves back = result.conjugated_by(g);
  back.store_in(inverse);
  const Leech2 image_of_b = Access::get(inverse, kProbe);
  const uint32_t sign = bit(p, 24) ^ leech_sign(a, b, g, 1U << kOddGenerator, image_of_b);
  result.code[0] ^= (back.code[0] & kMinusOne) ^ with_lane(Half{}, kWitness, sign << 12);
  result.code[1] ^= back.code[1] & kMinusOne;
  result.store_in(inverse);
}

}  // namespace
}  // namespace MONSTER_ISA

template <>
const TableauKernels& kernels_for<TableauKernels, Isa::MONSTER_ISA>() {
  static const TableauKernels table = {MONSTER_ISA::multiply, MONSTER_ISA::compose,
                                       MONSTER_ISA::invert, MONSTER_ISA::conjugate,
                                       MONSTER_ISA::leech_preimage};
  return table;
}

}  // namespace monster
