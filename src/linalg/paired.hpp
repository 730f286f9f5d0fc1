// Products over GF(11) and GF(13) by tables of the combinations of two rows. Digits are stored in
// bytes, but a table line holds two vectors of them in its nibbles, so that five tables fit in the
// first-level cache.
#pragma once

#include "linalg/vectors.hpp"
#include "runtime/error.hpp"

namespace monster::linalg {
inline namespace MONSTER_ISA {

template <size_t p>
class Paired {
 public:
  static void add_product(const View& c, const View& a, const View& b) {
    const size_t height = even_share(a.rows, 3072, 1);
    const size_t depth = even_share(a.cols, 960, 8 * kTables);
    add_in_blocks(c, a, b, height, depth, add_block);
  }

 private:
  using Bytes = Vector<uint8_t>;
  using Shorts = Vector<uint16_t>;
  static constexpr size_t kTables = 5, kLines = p * p, kPassRows = 2 * kTables;
  // A fold leaves at most 15 + 15 (16 - p), and a line adds at most p.
  static constexpr size_t kPassesPerFold = 3;
  static_assert(15 + 15 * (16 - p) + kPassesPerFold * kTables * p < 256);

  // The sums, byte by byte, of the lines, and of the lines shifted by four bits in each pair of
  // bytes. The shift also moves a low nibble into a high one, but its sum shows in `all`.
  struct Total {
    static MONSTER_INLINE Total of(Bytes low, Bytes high) {
      const Bytes all = low + up(high);
      return {all, high + stray(all)};
    }
    static MONSTER_INLINE Bytes stray(Bytes all) { return Bytes(Shorts(all) >> 4 & 0xf0); }
    MONSTER_INLINE Bytes high() const { return shifted - stray(all); }
    MONSTER_INLINE Bytes low() const { return all - up(high()); }
    Bytes all, shifted;
  };

  static MONSTER_INLINE Bytes down(Bytes x) { return Bytes(Shorts(x) >> 4) & 15; }
  static MONSTER_INLINE Bytes up(Bytes x) { return Bytes(Shorts(x & 15) << 4); }
  static MONSTER_INLINE Bytes fold(Bytes x) {
    return (x & 15) + Bytes(Shorts(down(x)) * static_cast<uint16_t>(16 - p));
  }
  static MONSTER_INLINE Bytes below(Bytes x, uint8_t bound) {
    return x - bound < x ? x - bound : x;
  }
  static MONSTER_INLINE Bytes reduced(Bytes x) { return below(below(fold(fold(x)), 2 * p), p); }

  // For each pass and each row, the offsets of its lines.
  static void make_offsets(uint16_t* offsets, const View& a, size_t passes) {
    using Pairs = Vector<uint16_t, 8>;
    constexpr Pairs kTableStarts = {0, kLines, 2 * kLines, 3 * kLines, 4 * kLines};
    for (size_t first = 0; first < a.rows; first += 32) {
      for (size_t pass = 0; pass < passes; ++pass) {
        const size_t left = a.cols - pass * kPassRows;
        for (size_t i = first; i < std::min(first + 32, a.rows); ++i) {
          const auto* row = reinterpret_cast<const uint8_t*>(a.row(i)) + pass * kPassRows;
          Pairs pairs = {};
          if (left >= sizeof pairs) {
            pairs = load<Pairs>(row);
          } else {
            std::memcpy(&pairs, row, left);
          }
          const Pairs lines =
              ((pairs & 255) * uint16_t{p} + (pairs >> 8) + kTableStarts) * uint16_t{kVectorBytes};
          std::memcpy(offsets + (pass * a.rows + i) * kTables, &lines, 2 * kTables);
        }
      }
    }
  }

  static void make_table(Bytes* lines, const View& b, size_t first, size_t at) {
    const auto get = [&](size_t row, size_t half) {
      if (row >= b.rows) return Bytes{};
      return bits_as<Bytes>(load_within(b.row(row), at + half * kVectorWords, b.plane_words()));
    };
    const Bytes outer[2] = {get(first, 0), get(first, 1)};
    const Bytes inner[2] = {get(first + 1, 0), get(first + 1, 1)};
    Bytes multiples[p][2] = {};
    for (size_t y = 1; y < p; ++y) {
      MONSTER_UNROLL
      for (size_t h = 0; h < 2; ++h) multiples[y][h] = below(multiples[y - 1][h] + inner[h], p);
    }
    Bytes start[2] = {};
    for (size_t x = 0; x <= p / 2; ++x) {
      MONSTER_UNROLL
      for (size_t y = 0; y < p; ++y) {
        const Bytes high = below(start[1] + multiples[y][1], p);
        const Bytes line = below(start[0] + multiples[y][0], p) | Bytes(Shorts(high) << 4);
        lines[p * x + y] = line;
        if (x != 0) lines[p * (p - x) + (p - y) % p] = static_cast<uint8_t>(17 * p) - line;
      }
      MONSTER_UNROLL
      for (size_t h = 0; h < 2; ++h) start[h] = below(start[h] + outer[h], p);
    }
    for (size_t k = first + kPassRows; k < std::min(first + kPassRows + 2, b.rows); ++k) {
      __builtin_prefetch(b.row(k) + at, 0, 2);
      __builtin_prefetch(b.row(k) + std::min(at + 2 * kVectorWords, b.plane_words()) - 1, 0, 2);
    }
  }

  template <bool folds>
  static void add_lines(Total* totals, size_t rows, const Bytes* tables, const uint16_t* offsets) {
    const auto* lines = reinterpret_cast<const char*>(tables);
#pragma GCC unroll 2
    for (Total* total = totals; total < totals + rows; ++total, offsets += kTables) {
      Total sum = *total;
      if constexpr (folds) sum = Total::of(fold(sum.low()), fold(sum.high()));
      MONSTER_UNROLL
      for (size_t t = 0; t < kTables; ++t) {
        const auto line = *reinterpret_cast<const Bytes*>(lines + offsets[t]);
        sum.all += line;
        sum.shifted += Bytes(Shorts(line) >> 4);
      }
      *total = sum;
    }
  }

  static void add_block(const View& c, const View& a, const View& b) {
    const size_t passes = quotient_up(a.cols, kPassRows);
    const size_t words = b.plane_words();
    thread_local Scratch scratch;
    auto* tables = scratch.get<Bytes>(kTables * kLines + 2 * a.rows +
                                      quotient_up(2 * passes * a.rows * kTables, kVectorBytes));
    auto* totals = reinterpret_cast<Total*>(tables + kTables * kLines);
    auto* offsets = reinterpret_cast<uint16_t*>(totals + a.rows);
    make_offsets(offsets, a, passes);
    for (size_t at = 0; at < words; at += 2 * kVectorWords) {
      poll_interrupt();
      std::fill_n(totals, a.rows, Total{});
      for (size_t pass = 0; pass < passes; ++pass) {
        for (size_t t = 0; t < kTables; ++t) {
          make_table(tables + t * kLines, b, pass * kPassRows + 2 * t, at);
        }
        const auto add =
            pass % kPassesPerFold == 0 && pass > 0 ? add_lines<true> : add_lines<false>;
        add(totals, a.rows, tables, offsets + pass * a.rows * kTables);
      }
      for (size_t i = 0; i < a.rows; ++i) {
        __builtin_prefetch(c.row(std::min(i + 8, a.rows - 1)) + at, 1);
        MONSTER_UNROLL
        for (size_t h = 0; h < 2; ++h) {
          const size_t w = at + h * kVectorWords;
          const Bytes x = bits_as<Bytes>(load_within(c.row(i), w, words)) +
                          reduced(h == 0 ? totals[i].low() : totals[i].high());
          store_within(c.row(i), w, words, bits_as<Words>(below(x, p)));
        }
      }
    }
  }
};

}  // namespace MONSTER_ISA
}  // namespace monster::linalg
