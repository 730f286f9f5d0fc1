// The Four Russians with their tables in registers, over GF(2) and GF(3). It needs AVX-512.
//
// The 16 lanes of a vector stand for 16 rows of the left factor and of the product, and hold 32
// bits of each. A table has the combinations of a few rows of the right factor in those 32 bits, so
// that one permutation looks up all 16 rows. Unlike those of Grease, the totals stay in registers.
#pragma once

#include "linalg/grease.hpp"
#include "runtime/error.hpp"

#ifdef __AVX512BW__
namespace monster::linalg {
inline namespace MONSTER_ISA {

constexpr size_t kLanes = 16;
using Lanes = Vector<uint32_t>;
constexpr Lanes kLaneNumbers = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

// These read only the last four or five bits of an index.
MONSTER_INLINE Lanes look_up(Lanes table, Lanes indices) {
  return bits_as<Lanes>(
      _mm512_maskz_permutexvar_epi32(0xffff, bits_as<__m512i>(indices), bits_as<__m512i>(table)));
}
MONSTER_INLINE Lanes look_up(Lanes low, Lanes high, Lanes indices) {
  return bits_as<Lanes>(_mm512_permutex2var_epi32(bits_as<__m512i>(low), bits_as<__m512i>(indices),
                                                  bits_as<__m512i>(high)));
}

// Four perfect shuffles transpose a square of 16 x 16 lanes.
MONSTER_INLINE void transpose_lanes(Lanes* rows) {
  const Lanes interleaved = kLaneNumbers >> 1 | (kLaneNumbers & 1) << 4;
  MONSTER_UNROLL
  for (size_t round = 0; round < 4; ++round) {
    Lanes next[kLanes];
    MONSTER_UNROLL
    for (size_t i = 0; i < kLanes; ++i) {
      next[i] = look_up(rows[i / 2], rows[8 + i / 2], i % 2 == 0 ? interleaved : interleaved + 8);
    }
    MONSTER_UNROLL
    for (size_t i = 0; i < kLanes; ++i) rows[i] = next[i];
  }
}

// A step takes kDigits rows of the right factor, and a round the kSteps steps whose indices share a
// lane. A method treats kParts lanes of a row at once, and needs kTableVectors for them in each
// step. `add` makes two steps, whose tables are adjacent.
struct BinaryLanes {
  static constexpr size_t kBits = 1, kDigits = 4, kSteps = 8, kParts = 1, kTableVectors = 1;

  static Lanes indices(Lanes digits) { return digits; }
  static Words encode(Words x) { return x; }
  static Words add_total(Words c, Words total) { return c ^ total; }
  static MONSTER_INLINE void tabulate(Lanes* table, const uint32_t* rows) {
    Lanes x = {};
    MONSTER_UNROLL
    for (size_t k = 0; k < 4; ++k) x ^= -(kLaneNumbers >> k & 1) & rows[k * kLanes];
    *table = x;
  }
  static MONSTER_INLINE void add(Lanes* total, const Lanes* table, Lanes first, Lanes second) {
    *total = pinned(*total ^ look_up(table[0], first) ^ look_up(table[1], second));
  }
};

// The two lanes of a word are sliced as in TernaryMethod. Index n up to 13 stands for the digits of
// n in balanced ternary, and 16 + n for their negatives, which are zero in the same places.
struct TernaryLanes {
  static constexpr size_t kBits = 2, kDigits = 3, kSteps = 4, kParts = 2, kTableVectors = 3;
  static constexpr Word kLow = TernaryMethod::kLow >> 32;
  using Entry = TernaryMethod::Entry;

  static MONSTER_INLINE Lanes indices(Lanes digits) {
    digits = (digits & 0xfff) | (digits << 4 & 0xfff0000);
    digits = (digits & 0x3f003f) | (digits << 2 & 0x3f003f00);
    const auto value = [](Lanes x) {
      constexpr uint32_t kOnes = 0x01010101;
      return bits_as<Vector<uint8_t>>((x & kOnes) + 3 * (x >> 2 & kOnes) + 9 * (x >> 4 & kOnes));
    };
    const Vector<uint8_t> n = value(digits) - value(digits >> 1);
    return bits_as<Lanes>(n < 16 ? n : 16 - n);
  }
  static MONSTER_INLINE Words exchange(Words x) {
    const Words moved = (x >> 1 ^ x >> 32) & kLow;
    return x ^ moved << 1 ^ moved << 32;
  }
  static MONSTER_INLINE Words recode(Words x) { return x ^ x >> 32; }
  static MONSTER_INLINE Words encode(Words x) { return recode(exchange(x)); }
  static MONSTER_INLINE Words add_total(Words c, Words total) {
    return Ternary::sum(c, exchange(recode(total)));
  }
  static MONSTER_INLINE Entry entry(Lanes nonzero, Lanes twos) {
    return {{bits_as<Words>(nonzero), bits_as<Words>(twos)}};
  }
  static MONSTER_INLINE void tabulate(Lanes* table, const uint32_t* rows) {
    const auto multiples = [rows](size_t k, uint32_t power) {
      const Lanes shifted = (kLaneNumbers + 13) / power % 3;  // the digit plus 1
      const Lanes nonzero = bits_as<Lanes>(shifted != 1);
      const Lanes row = nonzero & rows[k * kLanes];
      return entry(row, (nonzero & rows[k * kLanes + 1]) ^ (row & bits_as<Lanes>(shifted == 0)));
    };
    const Entry x =
        TernaryMethod::sum(TernaryMethod::sum(multiples(0, 1), multiples(1, 3)), multiples(2, 9));
    table[0] = bits_as<Lanes>(x.part[0]);
    table[1] = bits_as<Lanes>(x.part[1]);
    table[2] = table[0] ^ table[1];
  }
  static MONSTER_INLINE void add(Lanes* total, const Lanes* table, Lanes first, Lanes second) {
    Entry x = entry(total[0], total[1]);
    x = TernaryMethod::sum(x, entry(look_up(table[0], first), look_up(table[1], table[2], first)));
    x = TernaryMethod::sum(x,
                           entry(look_up(table[3], second), look_up(table[4], table[5], second)));
    total[0] = pinned(bits_as<Lanes>(x.part[0]));
    total[1] = bits_as<Lanes>(x.part[1]);
  }
};

template <class Method>
class Permuted {
 public:
  static void add_product(const View& c, const View& a, const View& b) {
    // The totals and a panel of the right factor stay in the second-level cache.
    const size_t height = even_share(a.rows, 1152, kTileRows);
    const size_t depth = even_share(a.cols, 4608 / Method::kBits, 64);
    add_in_blocks(c, a, b, height, depth, add_block);
  }

 private:
  // A tile is kHeight vectors of rows by kWidth lanes of each row. The tables of a pass stay in the
  // first-level cache.
  static constexpr size_t kHeight = 4, kWidth = 4, kTileRows = kHeight * kLanes;
  static constexpr size_t kSteps = Method::kSteps, kRoundRows = kSteps * Method::kDigits;
  static constexpr size_t kGroups = kWidth / Method::kParts;
  static constexpr size_t kPairVectors = 2 * Method::kTableVectors;
  static constexpr size_t kRoundVectors = kSteps / 2 * kGroups * kPairVectors;
  static constexpr size_t kPassRounds = 256 / kRoundVectors;

  // Writes every kHeight-th vector, for the 16 rows from `top` on.
  static void make_indices(Lanes* indices, Lanes* columns, const View& a, size_t top,
                           size_t rounds) {
    const size_t words = a.plane_words();
    for (size_t w = 0; w < words + 2; w += kVectorWords) {
      Lanes square[kLanes];
      MONSTER_UNROLL
      for (size_t i = 0; i < kLanes; ++i) {
        square[i] = bits_as<Lanes>(load_within(a.row(std::min(top + i, a.rows - 1)), w, words));
      }
      transpose_lanes(square);
      MONSTER_UNROLL
      for (size_t i = 0; i < kLanes; ++i) columns[2 * w + i] = square[i];
    }
    for (size_t round = 0; round < rounds; ++round) {
      const size_t bit = round * kRoundRows * Method::kBits;
      const Lanes* from = columns + bit / 32;
      indices[round * kHeight] =
          Method::indices(from[0] >> bit % 32 | from[1] << 1 << (31 - bit % 32));
    }
  }

  // `rows` points into a panel, whose rows are a vector each.
  static void make_tables(Lanes* tables, const uint32_t* rows, size_t rounds) {
    for (size_t pair = 0; pair < kSteps / 2 * rounds; ++pair) {
      MONSTER_UNROLL
      for (size_t i = 0; i < 2 * kGroups; ++i, tables += Method::kTableVectors) {
        Method::tabulate(
            tables, rows + (2 * pair + i % 2) * Method::kDigits * kLanes + i / 2 * Method::kParts);
      }
    }
  }

  // The indices of the next tile are `ahead` vectors further on.
  static void add_tile(Lanes* totals, const Lanes* indices, const Lanes* tables, size_t rounds,
                       bool is_first, size_t ahead) {
    Lanes sums[kHeight][kWidth];
    MONSTER_UNROLL
    for (size_t i = 0; i < kHeight * kWidth; ++i) {
      sums[i / kWidth][i % kWidth] = is_first ? Lanes{} : totals[i / kWidth * kLanes + i % kWidth];
    }
    for (const Lanes* end = indices + rounds * kHeight; indices < end; indices += kHeight) {
      MONSTER_UNROLL
      for (size_t i = 0; i < kHeight; ++i) __builtin_prefetch(indices + ahead + i);
      MONSTER_UNROLL
      for (size_t pair = 0; pair < kSteps / 2; ++pair) {
        Lanes first[kHeight];
        Lanes second[kHeight];
        MONSTER_UNROLL
        for (size_t i = 0; i < kHeight; ++i) {
          first[i] = indices[i] >> 64 / kSteps * pair;
          second[i] = first[i] >> 32 / kSteps;
        }
        MONSTER_UNROLL
        for (size_t g = 0; g < kGroups; ++g, tables += kPairVectors) {
          MONSTER_UNROLL
          for (size_t i = 0; i < kHeight; ++i) {
            Method::add(&sums[i][g * Method::kParts], tables, first[i], second[i]);
          }
        }
      }
    }
    MONSTER_UNROLL
    for (size_t i = 0; i < kHeight * kWidth; ++i) {
      totals[i / kWidth * kLanes + i % kWidth] = sums[i / kWidth][i % kWidth];
    }
  }

  static void add_totals(const View& c, size_t at, Lanes* totals) {
    const size_t words = c.plane_words();
    for (size_t top = 0; top < c.rows; top += kLanes) {
      transpose_lanes(totals + top);
      for (size_t i = top; i < std::min(top + kLanes, c.rows); ++i) {
        __builtin_prefetch(c.row(std::min(i + 16, c.rows - 1)) + std::min(at + 7, words - 1));
        __builtin_prefetch(c.row(std::min(i + 16, c.rows - 1)) + at);
        Word* row = c.row(i);
        store_within(row, at, words,
                     Method::add_total(load_within(row, at, words), bits_as<Words>(totals[i])));
      }
    }
  }

  static void add_block(const View& c, const View& a, const View& b) {
    const size_t rounds = quotient_up(a.cols, kRoundRows);
    const size_t tiles = quotient_up(a.rows, kTileRows);
    const size_t words = b.plane_words();
    const size_t panel_rows = rounds * kRoundRows;
    thread_local Scratch scratch;
    auto* indices = scratch.get<Lanes>(tiles * (rounds * kHeight + kTileRows) +
                                       kPassRounds * kRoundVectors + panel_rows + 2 * kLanes);
    Lanes* totals = indices + tiles * rounds * kHeight;
    Lanes* tables = totals + tiles * kTileRows;
    Lanes* panel = tables + kPassRounds * kRoundVectors;
    for (size_t i = 0; i < tiles * kHeight; ++i) {
      make_indices(indices + i / kHeight * rounds * kHeight + i % kHeight, panel, a, i * kLanes,
                   rounds);
    }
    const size_t pass_rounds = even_share(rounds, kPassRounds, 1);
    for (size_t at = 0; at < words; at += kVectorWords) {
      if (tiles * rounds > 200) poll_interrupt();
      for (size_t k = 0; k < panel_rows; ++k) {
        __builtin_prefetch(b.row(std::min(k + 16, b.rows - 1)) + std::min(at + 7, words - 1));
        __builtin_prefetch(b.row(std::min(k + 16, b.rows - 1)) + at);
        panel[k] =
            k < b.rows ? bits_as<Lanes>(Method::encode(load_within(b.row(k), at, words))) : Lanes{};
      }
      for (size_t lane = 0; lane < std::min(kLanes, 2 * (words - at)); lane += kWidth) {
        for (size_t round = 0; round < rounds; round += pass_rounds) {
          const size_t count = std::min(pass_rounds, rounds - round);
          make_tables(tables, reinterpret_cast<uint32_t*>(panel + round * kRoundRows) + lane,
                      count);
          for (size_t tile = 0; tile < tiles; ++tile) {
            add_tile(totals + tile * kTileRows + lane, indices + (tile * rounds + round) * kHeight,
                     tables, count, round == 0, rounds * kHeight);
          }
        }
      }
      add_totals(c, at, totals);
    }
  }
};

}  // namespace MONSTER_ISA
}  // namespace monster::linalg
#endif
