// Products over the prime fields up to GF(13) by the method of the Four Russians, Parker's
// "grease". See the manual, "The matrix kernels".
#include "linalg/grease.hpp"
#include "linalg/paired.hpp"
#include "linalg/permuted.hpp"
#include "runtime/error.hpp"

namespace monster::linalg {
namespace {

template <class Method>
class Grease {
 public:
  static void add_product(const View& c, const View& a, const View& b) {
    // The totals stay in the second-level cache.
    constexpr size_t kMaxRows =
        (kVectorBytes == 64 ? 384 : 192) * 1024 / (64 * Method::kTotalParts);
    constexpr size_t kMaxDepth = 192 * kPassRows;
    const size_t height = quotient_up(a.rows, quotient_up(a.rows, kMaxRows));
    add_in_blocks(c, a, b, height, kMaxDepth, add_block);
  }

 private:
  using Entry = typename Method::Entry;
  static constexpr size_t kTables = Method::kTables;
  static constexpr size_t kPassRows = kTables * Method::kDigits;
  static constexpr size_t kPassBytes = kPassRows * Method::kBits / 8;
  static constexpr size_t kStripWords = Method::kParts * kLineWords;
  static constexpr bool kSigned = std::is_same_v<Method, SignedTernaryMethod>;
  static constexpr size_t kPartVectors = (kSigned ? 1 : Method::kLines) * kLineVectors;
  static constexpr size_t kTableVectors = Method::kParts * Method::kLines * kLineVectors;
  static constexpr size_t kTotalVectors = Method::kTotalParts * kLineVectors;

  // The indices of all rows for the first pass, then for the second, and so on.
  static void make_indices(uint8_t* indices, const View& a, size_t passes) {
    constexpr size_t kRead = quotient_up(kPassBytes, 8) * 8;
    const size_t bytes = 8 * a.plane_words();
    const size_t height = a.rows;
    const size_t stride = 8 * a.stride;
    for (size_t first = 0; first < height; first += 16) {
      const size_t rows = std::min<size_t>(16, height - first);
      for (size_t pass = 0; pass < passes; ++pass) {
        uint8_t* out = indices + (pass * height + first) * kTables;
        const uint8_t* in = reinterpret_cast<const uint8_t*>(a.row(first)) + pass * kPassBytes;
        const size_t left = bytes - pass * kPassBytes;
        if (left >= kRead) {
          for (size_t i = 0; i < rows; ++i) Method::index(out + i * kTables, in + i * stride);
          continue;
        }
        for (size_t i = 0; i < rows; ++i) {
          // The row ends with a whole word, so its last words can be read and shifted down.
          const uint8_t* end = in + i * stride + left;
          __uint128_t last = load<Word>(end - 8);
          last = left > 8 ? (last << 64 | load<Word>(end - 16)) >> 8 * (16 - left)
                          : last >> 8 * (8 - left);
          Method::index(out + i * kTables, reinterpret_cast<const uint8_t*>(&last));
        }
      }
    }
  }

  static MONSTER_INLINE Entry load_entry(const Word* row, size_t at, size_t words) {
    Entry x;
    MONSTER_UNROLL
    for (size_t h = 0; h < Method::kParts; ++h) {
      x.part[h] = load_within(row, at + h * kLineWords, words);
    }
    return x;
  }

  // Writes the lines base + (a combination of the first `digits` rows).
  template <size_t digits>
  static MONSTER_INLINE void tabulate(const Method& method, Words* lines, size_t step,
                                      const Entry* rows, Entry base) {
    if constexpr (digits == 0) {
      MONSTER_UNROLL
      for (size_t h = 0; h < Method::kParts; ++h) lines[h * kPartVectors] = base.part[h];
    } else {
      step /= Method::kP;
      MONSTER_UNROLL
      for (size_t c = 0; c < Method::kP; ++c) {
        tabulate<digits - 1>(method, lines + c * step, step, rows, base);
        base = method.sum(base, rows[digits - 1]);
      }
    }
  }

  // The combinations whose last digit is 1, in this place or an earlier one.
  template <size_t place>
  static MONSTER_INLINE void tabulate_signed(const Method& method, Words* lines,
                                             const Entry* rows) {
    constexpr size_t kFirst = Method::kFirstEntry[place];
    constexpr size_t kEntry = 2 * kLineVectors;
    tabulate<place>(method, lines + kFirst * kEntry, (2 * kFirst - 1) * kEntry, rows, rows[place]);
    if constexpr (place > 0) tabulate_signed<place - 1>(method, lines, rows);
  }

  static void make_tables(const Method& method, Words* tables, const View& b, size_t first_row,
                          size_t at) {
    const size_t words = b.plane_words();
    for (size_t t = 0; t < kTables; ++t) {
      const size_t first = first_row + t * Method::kDigits;
      for (size_t v = 0; v < kLineVectors; ++v) {
        Words* lines = tables + t * kTableVectors + v;
        if (first >= b.rows) {
          tabulate<0>(method, lines, 0, nullptr, Entry{});
          continue;
        }
        Entry rows[Method::kDigits];
        MONSTER_UNROLL
        for (size_t k = 0; k < Method::kDigits; ++k) {
          rows[k] = Method::encode(first + k < b.rows
                                       ? load_entry(b.row(first + k), at + v * kVectorWords, words)
                                       : Entry{});
        }
        if constexpr (kSigned) {
          tabulate<0>(method, lines, 0, nullptr, Entry{});
          tabulate_signed<Method::kDigits - 1>(method, lines, rows);
        } else {
          tabulate<Method::kDigits>(method, lines, kPartVectors, rows, Entry{});
        }
      }
    }
    for (size_t k = first_row + kPassRows; k < std::min(first_row + 2 * kPassRows, b.rows); ++k) {
      for (size_t w = 0; w <= kStripWords; w += kLineWords) {
        __builtin_prefetch(b.row(k) + std::min(at + w, words - 1), 0, 2);
      }
    }
  }

  static void add_block(const View& c, const View& a, const View& b) {
    const Method method(*a.field);
    const size_t rows = a.rows;
    const size_t passes = quotient_up(a.cols, kPassRows);
    const size_t words = b.plane_words();
    thread_local Scratch scratch;
    Words* tables = scratch.get<Words>(kTables * kTableVectors + rows * kTotalVectors +
                                       quotient_up(passes * rows * kTables, kVectorBytes));
    Words* totals = tables + kTables * kTableVectors;
    auto* indices = reinterpret_cast<uint8_t*>(totals + rows * kTotalVectors);
    make_indices(indices, a, passes);
    for (size_t at = 0; at < words; at += kStripWords) {
      if (rows * passes > 10000) poll_interrupt();
      std::memset(totals, 0, rows * kTotalVectors * kVectorBytes);
      for (size_t pass = 0; pass < passes; ++pass) {
        make_tables(method, tables, b, pass * kPassRows, at);
        const uint8_t* index = indices + pass * rows * kTables;
        const bool folds = Method::kPassesPerFold != 0 && pass > 0 &&
                           pass % std::max<size_t>(Method::kPassesPerFold, 1) == 0;
        for (Words* total = totals; total < totals + rows * kTotalVectors; total += kTotalVectors) {
          for (size_t v = 0; v < kLineVectors && folds; ++v) Method::fold(total + v);
          MONSTER_UNROLL
          for (size_t h = 0; h < Method::kTotalParts; ++h)
            __builtin_prefetch(total + 8 * kTotalVectors + h * kLineVectors);
          Method::add_lines(total, tables, index);
          index += kTables;
        }
      }
      for (size_t i = 0; i < rows; ++i) {
        Word* row = c.row(i);
        for (size_t v = 0; v < kLineVectors; ++v) {
          const size_t w = at + v * kVectorWords;
          const Entry x =
              method.add_total(load_entry(row, w, words), totals + i * kTotalVectors + v);
          MONSTER_UNROLL
          for (size_t h = 0; h < Method::kParts; ++h) {
            store_within(row, w + h * kLineWords, words, x.part[h]);
          }
        }
      }
    }
  }
};

void add_product(const View& c, const View& a, const View& b) {
#ifdef __AVX512BW__
  if (a.field->p == 2 && a.rows >= 56) return Permuted<BinaryLanes>::add_product(c, a, b);
  if (a.field->p == 3 && a.rows >= 28 && b.cols < 1536) {
    return Permuted<TernaryLanes>::add_product(c, a, b);
  }
#endif
  switch (a.field->p) {
    case 2:
      return Grease<BinaryMethod>::add_product(c, a, b);
    case 3:
      // Few rows do not repay the larger tables.
      if constexpr (kVectorBytes < 64) {
        if (a.rows >= 256) return Grease<SignedTernaryMethod>::add_product(c, a, b);
      }
      return Grease<TernaryMethod>::add_product(c, a, b);
    case 5:
      return Grease<NibbleMethod<5>>::add_product(c, a, b);
    case 11:
      return Paired<11>::add_product(c, a, b);
    case 13:
      return Paired<13>::add_product(c, a, b);
    default:
      return Grease<NibbleMethod<7>>::add_product(c, a, b);
  }
}

}  // namespace
}  // namespace monster::linalg

namespace monster {

template <>
const linalg::GreasedKernels& kernels_for<linalg::GreasedKernels, Isa::MONSTER_ISA>() {
  static constexpr linalg::GreasedKernels kKernels = {linalg::add_product};
  return kKernels;
}

}  // namespace monster
