// How the methods of the Four Russians tabulate and sum rows over GF(2), GF(3), GF(5) and GF(7).
#pragma once

#include <array>

#include "linalg/digits.hpp"

namespace monster::linalg {
inline namespace MONSTER_ISA {

constexpr size_t kLineWords = 8;
constexpr size_t kLineVectors = kLineWords / kVectorWords;

// Moves eight fields of `bits` bits to the bottom of the eight bytes.
template <size_t bits>
MONSTER_INLINE Word spread(Word x) {
#ifdef __BMI2__
  return _pdep_u64(x, repeated((1 << bits) - 1, 8));
#else
  const auto halve = [&x](size_t width, size_t room) {
    const Word mask = repeated((Word{1} << width) - 1, 2 * room);
    x = (x & mask) | (x >> width & mask) << room;
  };
  halve(4 * bits, 32);
  halve(2 * bits, 16);
  halve(bits, 8);
  return x;
#endif
}

// The line of `table` that an index selects. An index is `scale` times the number of the line, so
// that for a scale of 8 the address needs no instruction of its own.
template <size_t scale>
MONSTER_INLINE const Words* line(const Words* table, size_t index) {
  return reinterpret_cast<const Words*>(reinterpret_cast<const char*>(table) + 64 / scale * index);
}

// Each method says how a strip is tabulated and summed. Its `Entry` is one vector's worth of a
// table line; part h of it is at a distance of h * kLines lines.
struct BinaryMethod {
  static constexpr size_t kP = 2, kBits = 1, kDigits = 5, kLines = 32, kTables = 8;
  static constexpr size_t kParts = 1, kTotalParts = 1, kPassesPerFold = 0;
  struct Entry {
    Words part[1];
  };

  explicit BinaryMethod(const Field& /*field*/) {}
  static MONSTER_INLINE void index(uint8_t* out, const uint8_t* digits) {
    store(out, spread<5>(load<Word>(digits)) * 8);
  }
  static Entry encode(Entry x) { return x; }
  static MONSTER_INLINE Entry sum(Entry a, Entry b) { return {{a.part[0] ^ b.part[0]}}; }
  static MONSTER_INLINE void add_lines(Words* total, const Words* tables, const uint8_t* indices) {
    Words sums[kLineVectors];
    MONSTER_UNROLL
    for (size_t v = 0; v < kLineVectors; ++v) sums[v] = total[v];
    // The loads are the bottleneck, so the indices come in one.
    const auto all = load<Word>(indices);
    MONSTER_UNROLL
    for (size_t t = 0; t < kTables; ++t) {
      const Words* x = line<8>(tables + t * kLines * kLineVectors, all >> 8 * t & 255);
      MONSTER_UNROLL
      for (size_t v = 0; v < kLineVectors; ++v) sums[v] ^= x[v];
    }
    MONSTER_UNROLL
    for (size_t v = 0; v < kLineVectors; ++v) total[v] = sums[v];
  }
  static void fold(Words* /*total*/) {}
  static Entry add_total(Entry c, const Words* total) { return sum(c, {{*total}}); }
};

// Two vectors of digits are sliced into two vectors of bits. The second says which digits are 2.
// The first says which are not 0 if there is three-input logic, and otherwise which are 1. Both
// adders were found by exhaustive search.
struct TernaryMethod {
  static constexpr size_t kP = 3, kBits = 2, kDigits = 3, kLines = 27, kTables = 8;
  static constexpr size_t kParts = 2, kTotalParts = 2, kPassesPerFold = 0;
  static constexpr Word kLow = Ternary::kLow;
  struct Entry {
    Words part[2];
  };

  explicit TernaryMethod(const Field& /*field*/) {}
  static MONSTER_INLINE void index(uint8_t* out, const uint8_t* digits) {
    const Word x = spread<6>(load<Word>(digits));
    store(out, (x - (x >> 2 & repeated(15, 8)) - 3 * (x >> 4 & repeated(3, 8))) * 8);
  }
  // Exchanges the high bits of the first part with the low bits of the second.
  static MONSTER_INLINE Entry exchange(Entry x) {
    const Words moved = (x.part[0] >> 1 ^ x.part[1]) & kLow;
    return {{x.part[0] ^ moved << 1, x.part[1] ^ moved}};
  }
#ifdef __AVX512BW__
  static MONSTER_INLINE Entry recode(Entry x) { return {{x.part[0] ^ x.part[1], x.part[1]}}; }
  template <int table>
  static MONSTER_INLINE Words logic(Words x, Words y, Words z) {
    return bits_as<Words>(_mm512_ternarylogic_epi64(bits_as<__m512i>(x), bits_as<__m512i>(y),
                                                    bits_as<__m512i>(z), table));
  }
  static MONSTER_INLINE Entry sum(Entry a, Entry b) {
    const Words t = logic<0x49>(b.part[1], a.part[0], a.part[1]);
    return {{logic<0x7c>(a.part[0], b.part[0], t), logic<0x24>(a.part[1], b.part[0], t)}};
  }
#else
  static MONSTER_INLINE Entry recode(Entry x) { return x; }
  static MONSTER_INLINE Entry sum(Entry a, Entry b) {
    const Words ones = a.part[0] ^ b.part[0];
    const Words twos = a.part[1] ^ b.part[1];
    return {{~twos & (a.part[1] ^ ones), ~ones & (a.part[0] ^ twos)}};
  }
#endif
  static MONSTER_INLINE Entry encode(Entry x) { return recode(exchange(x)); }
  static MONSTER_INLINE void add_lines(Words* total, const Words* tables, const uint8_t* indices) {
    Entry sums[kLineVectors];
    MONSTER_UNROLL
    for (size_t v = 0; v < kLineVectors; ++v) sums[v] = {{total[v], total[kLineVectors + v]}};
    MONSTER_UNROLL
    for (size_t t = 0; t < kTables; ++t) {
      const Words* x = line<8>(tables + 2 * t * kLines * kLineVectors, indices[t]);
      MONSTER_UNROLL
      for (size_t v = 0; v < kLineVectors; ++v) {
        sums[v] = sum(sums[v], {{x[v], x[kLines * kLineVectors + v]}});
      }
    }
    MONSTER_UNROLL
    for (size_t v = 0; v < kLineVectors; ++v) {
      total[v] = sums[v].part[0];
      total[kLineVectors + v] = sums[v].part[1];
    }
  }
  static void fold(Words* /*total*/) {}
  static MONSTER_INLINE Entry add_total(Entry c, const Words* total) {
    return exchange(recode(sum(encode(c), {{total[0], total[kLineVectors]}})));
  }
};

// Without three-input logic, the negative of an entry has the same two parts in the other order. So
// a table needs only the combinations whose last digit is 1, and has room for a fourth digit. The
// parts of an entry are adjacent lines.
struct SignedTernaryMethod : TernaryMethod {
  static constexpr size_t kDigits = 4, kLines = 41, kTables = 5;

  using TernaryMethod::TernaryMethod;
  // The numbers of the combinations that have just one digit
  static constexpr size_t kFirstEntry[kDigits] = {1, 2, 5, 14};
  static MONSTER_INLINE void index(uint8_t* out, const uint8_t* digits) {
    static constexpr auto kIndices = [] {
      std::array<uint8_t, 256> indices{};
      for (size_t byte = 1; byte < 256; ++byte) {
        size_t place = 3;
        while (byte >> 2 * place == 0) --place;
        const size_t last = byte >> 2 * place;
        size_t number = 0;
        for (size_t k = place; k-- > 0;) number = 3 * number + (byte >> 2 * k & 3) * last % 3;
        indices[byte] = 2 * (kFirstEntry[place] + number) + last / 2;
      }
      return indices;
    }();
    MONSTER_UNROLL
    for (size_t t = 0; t < kTables; ++t) out[t] = kIndices[digits[t]];
  }
  static MONSTER_INLINE void add_lines(Words* total, const Words* tables, const uint8_t* indices) {
    Entry sums[kLineVectors];
    MONSTER_UNROLL
    for (size_t v = 0; v < kLineVectors; ++v) sums[v] = {{total[v], total[kLineVectors + v]}};
    MONSTER_UNROLL
    for (size_t t = 0; t < kTables; ++t) {
      const auto* table = reinterpret_cast<const char*>(tables + 2 * t * kLines * kLineVectors);
      size_t offset = size_t{64} * indices[t];
      asm("" : "+r"(offset));  // or GCC shifts twice
      const auto* ones = reinterpret_cast<const Words*>(table + offset);
      const auto* twos = reinterpret_cast<const Words*>(table + (offset ^ 64));
      MONSTER_UNROLL
      for (size_t v = 0; v < kLineVectors; ++v) sums[v] = sum(sums[v], {{ones[v], twos[v]}});
    }
    MONSTER_UNROLL
    for (size_t v = 0; v < kLineVectors; ++v) {
      total[v] = sums[v].part[0];
      total[kLineVectors + v] = sums[v].part[1];
    }
  }
};

// A few lines are added within their nibbles. A total has a byte for each digit: its second part is
// the sum of the odd digits, and its first the sum of the words, from which the even ones follow.
template <size_t p>
struct NibbleMethod {
  static constexpr size_t kP = p, kBits = 4, kDigits = 2, kLines = p * p, kTables = 48 / (p - 1);
  static constexpr size_t kParts = 1, kTotalParts = 2, kPassesPerFold = 4;
  static constexpr size_t kScale = p == 5 ? 8 : 4, kUnreduced = 15 / (p - 1);
  static constexpr Word kLow = repeated(15, 8);
  struct Entry {
    Words part[1];
  };

  explicit NibbleMethod(const Field& field) : digits(field) {}
  static MONSTER_INLINE void index(uint8_t* out, const uint8_t* digits) {
    for (size_t t = 0; t < kTables; t += 8) {
      const auto x = load<Word>(digits + t);
      const Word indices = ((x & kLow) + p * (x >> 4 & kLow)) * kScale;
      std::memcpy(out + t, &indices, std::min<size_t>(8, kTables - t));
    }
  }
  static Entry encode(Entry x) { return x; }
  MONSTER_INLINE Entry sum(Entry a, Entry b) const { return {{digits.sum(a.part[0], b.part[0])}}; }
  static MONSTER_INLINE void add_lines(Words* total, const Words* tables, const uint8_t* indices) {
    Words all[kLineVectors];
    Words odd[kLineVectors];
    MONSTER_UNROLL
    for (size_t v = 0; v < kLineVectors; ++v) all[v] = total[v], odd[v] = total[kLineVectors + v];
    MONSTER_UNROLL
    for (size_t first = 0; first < kTables; first += kUnreduced) {
      MONSTER_UNROLL
      for (size_t v = 0; v < kLineVectors; ++v) {
        Words x = {};
        MONSTER_UNROLL
        for (size_t t = first; t < first + kUnreduced; ++t) {
          x += line<kScale>(tables + t * kLines * kLineVectors, indices[t])[v];
        }
        all[v] += x;
        odd[v] += x >> 4 & kLow;
      }
    }
    MONSTER_UNROLL
    for (size_t v = 0; v < kLineVectors; ++v) total[v] = all[v], total[kLineVectors + v] = odd[v];
  }
  // 16 is 1 modulo 5 and 8 is 1 modulo 7. Each byte drops to at most 38, and a pass adds 48.
  static MONSTER_INLINE Words fold_bytes(Words x) {
    constexpr size_t kShift = p == 5 ? 4 : 3;
    return (x & repeated((1 << kShift) - 1, 8)) + (x >> kShift & repeated(255 >> kShift, 8));
  }
  static MONSTER_INLINE void fold(Words* total) {
    const Words odd = fold_bytes(total[kLineVectors]);
    total[0] = fold_bytes(total[0] - (total[kLineVectors] << 4)) + (odd << 4);
    total[kLineVectors] = odd;
  }
  static MONSTER_INLINE Words reduce_bytes(Words x) {
    auto bytes = bits_as<Vector<uint8_t>>(fold_bytes(fold_bytes(x)));
    for (const uint8_t multiple : {2 * p, p}) {
      bytes = bytes - multiple < bytes ? bytes - multiple : bytes;
    }
    return bits_as<Words>(bytes);
  }
  MONSTER_INLINE Entry add_total(Entry c, const Words* total) const {
    const Words odd = total[kLineVectors];
    return sum(c, {{reduce_bytes(total[0] - (odd << 4)) | reduce_bytes(odd) << 4}});
  }

  Narrow<4> digits;
};

}  // namespace MONSTER_ISA
}  // namespace monster::linalg
