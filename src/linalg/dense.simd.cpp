// Products modulo a prime from 11 to 2^64, as exact products of small integers or doubles with the
// reduction delayed. The blocking is that of Goto and van de Geijn, "Anatomy of high-performance
// matrix multiplication".
//
// A method turns a row of the left factor into kLeftParts rows of cells, and kWords words of kGroup
// rows of the right factor into kVectors vectors of cells. It takes the digits out of each lane by
// shifts, which permutes the columns; `finish` puts them back.
#include <array>

#include "linalg/instructions.hpp"
#include "runtime/error.hpp"

namespace monster::linalg {
namespace {

constexpr size_t kMaxSteps = 256;
constexpr size_t kLeftStride = kMaxSteps + 16;
constexpr size_t kTileRows = 6;

// sums[i][v] = the sum over the steps s of left[i][s] * right[s][v], in as many registers as fit.
template <size_t vectors, class Sum, class Cell, class Step, class Keep>
MONSTER_INLINE void multiply_tile(const Cell* left, const Vector<Cell>* right, size_t steps,
                                  const Step& step, const Keep& keep) {
  constexpr size_t kWidth = kVectorBytes == 64 || vectors == 3 ? vectors : 2;
  constexpr size_t kHeight = kVectorBytes < 64 && vectors == 3 ? 3 : kTileRows;
  for (size_t top = 0; top < kTileRows; top += kHeight) {
    for (size_t first = 0; first < vectors; first += kWidth) {
      Sum sums[kHeight][kWidth];
      MONSTER_UNROLL
      for (size_t i = 0; i < kHeight; ++i) {
        MONSTER_UNROLL
        for (size_t v = 0; v < kWidth; ++v) sums[i][v] = Sum{};
      }
      for (size_t s = 0; s < steps; ++s) {
        MONSTER_UNROLL
        for (size_t i = 0; i < kHeight; ++i) {
          const Vector<Cell> x = left[(top + i) * kLeftStride + s] - Vector<Cell>{};
          MONSTER_UNROLL
          for (size_t v = 0; v < kWidth; ++v) {
            sums[i][v] = pinned(step(sums[i][v], x, right[s * vectors + first + v], i));
          }
        }
      }
      MONSTER_UNROLL
      for (size_t i = 0; i < kHeight; ++i) {
        MONSTER_UNROLL
        for (size_t v = 0; v < kWidth; ++v) keep((top + i) * vectors + first + v, sums[i][v]);
      }
    }
  }
}

// What the methods with cells of 32 bits share. A cell holds `group` consecutive digits of a row of
// the left factor, or of a column of the right one, where they range from -p/2 to p/2.
template <size_t bits, size_t group>
struct IntegerCells {
  using Cell = int32_t;
  using Unsigned = Vector<uint32_t>;
  static constexpr size_t kGroup = group, kLeftParts = 1, kVectors = 4;
  static constexpr size_t kPerLane = 32 / bits, kWords = kVectors / kPerLane * kVectorWords;
  static constexpr uint32_t kMask = (1 << bits) - 1;

  explicit IntegerCells(Word p)
      : p(static_cast<int32_t>(p)), inverse(1.0F / static_cast<float>(p)) {}
  size_t max_steps() const {
    return std::min<size_t>(kMaxSteps, INT32_MAX / (group * p * (p / 2)));
  }

  static void pack_left(Cell* cells, const Word* row, size_t words) {
    for (size_t w = 0; w < words; w += kVectorWords) {
      const Words x = load_within(row, w, words);
      if constexpr (bits * group == 32) {
        store(cells + 2 * w, x);
      } else {
        store(cells + 4 * w,
              __builtin_convertvector(bits_as<Vector<uint8_t>>(x), Vector<uint16_t, kVectorBytes>));
      }
    }
  }
  // rows[g * step + u] is vector u of row g.
  MONSTER_INLINE void pack_right(Integers* cells, const Words* rows, size_t step) const {
    using Digits = Vector<std::conditional_t<group == 4, uint8_t, uint16_t>>;
    using Digit = std::decay_t<decltype(Digits{}[0])>;
    MONSTER_UNROLL
    for (size_t v = 0; v < kVectors; ++v) {
      Unsigned cell = {};
      MONSTER_UNROLL
      for (size_t g = 0; g < group; ++g) {
        cell |= (bits_as<Unsigned>(rows[g * step + v / kPerLane]) >> v % kPerLane * bits & kMask)
                << 32 / group * g;
      }
      const auto x = bits_as<Digits>(cell);
      cells[v] = bits_as<Integers>(x > static_cast<Digit>(p / 2) ? x - static_cast<Digit>(p) : x);
    }
  }
  // Adds the sums of a row to vector u of its digits.
  MONSTER_INLINE Words finish(Words digits, const Integers* sums, size_t u) const {
    constexpr float kRounder = 3 << 22;
    Unsigned result = {};
    MONSTER_UNROLL
    for (size_t j = 0; j < kPerLane; ++j) {
      const Integers sum = sums[u * kPerLane + j];
      // The quotient is below 2^20, so its error is below 0.5 + 3 * 2^-4.
      const auto rounded = __builtin_convertvector(sum, Vector<float>) * inverse + kRounder;
      const Unsigned quotient = bits_as<Unsigned>(rounded) - bits_as<uint32_t>(kRounder);
      Unsigned x = bits_as<Unsigned>(sum) - quotient * static_cast<uint32_t>(p) +
                   (bits_as<Unsigned>(digits) >> j * bits & kMask);
      x = x + p < x ? x + p : x;
      x = x - p < x ? x - p : x;
      result |= x << j * bits;
    }
    return bits_as<Words>(result);
  }

  int32_t p;
  float inverse;
};

struct PlainPairs {
  static MONSTER_INLINE Integers add_dot_pairs(Integers total, Integers a, Integers b) {
    return total + dot_pairs(a, b);
  }
};

template <size_t bits, class Instructions>
struct Pairs : IntegerCells<bits, 2> {
  using IntegerCells<bits, 2>::IntegerCells;
  static void multiply(Integers* sums, const int32_t* left, const Integers* right, size_t steps) {
    multiply_tile<4, Integers>(
        left, right, steps,
        [](Integers s, Integers x, Integers y, size_t) {
          return Instructions::add_dot_pairs(s, x, y);
        },
        [=](size_t at, Integers s) { sums[at] = s; });
  }
};

template <class Instructions>
struct Quads : IntegerCells<8, 4> {
  using IntegerCells::IntegerCells;
  static void multiply(Integers* sums, const int32_t* left, const Integers* right, size_t steps) {
    multiply_tile<4, Integers>(
        left, right, steps,
        [](Integers s, Integers x, Integers y, size_t) {
          return Instructions::add_dot_quads(s, x, y);
        },
        [=](size_t at, Integers s) { sums[at] = s; });
  }
};

#ifdef __AVX2__
// Sums in 16 bits, for as many steps as cannot overflow.
struct SmallQuads : IntegerCells<8, 4> {
  static constexpr Word kMaxPrime = 89;
  using IntegerCells::IntegerCells;
  void multiply(Integers* sums, const int32_t* left, const Integers* right, size_t steps) const {
    using Shorts = Vector<int16_t>;
    const size_t run = INT16_MAX / ((p - 1) * (p - 1));
    std::fill_n(sums, kTileRows * kVectors, Integers{});
    for (size_t first = 0; first < steps; first += run) {
      multiply_tile<4, Shorts>(
          left + first, right + first * kVectors, std::min(run, steps - first),
          [](Shorts s, Integers x, Integers y, size_t) { return s + dot_byte_pairs(x, y); },
          [=](size_t at, Shorts s) {
            sums[at] += dot_pairs(bits_as<Integers>(s), Integers{} + 0x10001);
          });
    }
  }
};
#endif

// Integers from 0 to 2^52 - 1 as doubles, and back.
constexpr double kTwoTo52 = 0x1p52;
MONSTER_INLINE Doubles to_doubles(Words x) {
  return bits_as<Doubles>(x | bits_as<Word>(kTwoTo52)) - kTwoTo52;
}
MONSTER_INLINE Words to_words(Doubles x) {
  return bits_as<Words>(x + kTwoTo52) ^ bits_as<Word>(kTwoTo52);
}
MONSTER_INLINE Doubles nearest_integers(Doubles x) { return x + 0x1.8p52 - 0x1.8p52; }

template <size_t vectors>
void multiply_doubles(Doubles* sums, const double* left, const Doubles* right, size_t steps) {
  multiply_tile<vectors, Doubles>(
      left, right, steps,
      [](Doubles s, Doubles x, Doubles y, size_t) { return multiply_add(s, x, y); },
      [=](size_t at, Doubles s) { sums[at] = s; });
}

// Digits from -p/2 to p/2 as doubles. With two parts, a left digit is 2^16 * high + low.
template <size_t bits, size_t parts>
struct Floating {
  using Cell = double;
  static constexpr size_t kGroup = 1, kLeftParts = parts, kVectors = 4;
  static constexpr size_t kPerLane = 64 / bits, kWords = kVectors / kPerLane * kVectorWords;
  static constexpr Word kMask = (Word{1} << bits) - 1;

  explicit Floating(Word p) : p(static_cast<double>(p)), inverse(1 / this->p) {}
  size_t max_steps() const {
    const double largest_product = p / 2 * (parts == 1 ? p / 2 : 0x1p15);
    return static_cast<size_t>(std::min<double>(kMaxSteps, (0x1p53 - 0x1p49) / largest_product));
  }

  MONSTER_INLINE Doubles centred(Words digits) const {
    const Doubles x = to_doubles(digits);
    return x > p / 2 ? x - p : x;
  }
  void pack_left(Cell* cells, const Word* row, size_t words) const {
    using Digits = Vector<std::conditional_t<bits == 16, uint16_t, uint32_t>, kVectorWords>;
    for (size_t w = 0; w < words; w += kVectorWords) {
      const auto pieces = bits_as<std::array<Digits, kPerLane>>(load_within(row, w, words));
      for (size_t j = 0; j < kPerLane; ++j, cells += kVectorWords) {
        const auto widened = __builtin_convertvector(pieces[j], Vector<uint32_t, kVectorWords>);
        const Doubles x = centred(__builtin_convertvector(widened, Words));
        const Doubles high = parts == 1 ? Doubles{} : nearest_integers(x * 0x1p-16);
        store(cells, parts == 1 ? x : x - high * 0x1p16);
        if (parts == 2) store(cells + kLeftStride, high);
      }
    }
  }
  MONSTER_INLINE void pack_right(Doubles* cells, const Words* rows, size_t /*step*/) const {
    MONSTER_UNROLL
    for (size_t v = 0; v < kVectors; ++v) {
      cells[v] = centred(rows[v / kPerLane] >> v % kPerLane * bits & kMask);
    }
  }
  static constexpr auto multiply = multiply_doubles<kVectors>;
  // A residue between -p and p.
  MONSTER_INLINE Doubles reduced(Doubles x) const { return x - nearest_integers(x * inverse) * p; }
  MONSTER_INLINE Words finish(Words digits, const Doubles* sums, size_t u) const {
    Words result = {};
    MONSTER_UNROLL
    for (size_t j = 0; j < kPerLane; ++j) {
      Doubles x = sums[u * kPerLane + j] + to_doubles(digits >> j * bits & kMask);
      if (parts == 2) x += reduced(sums[kVectors + u * kPerLane + j]) * 0x1p16;
      x = reduced(x);
      result |= to_words(x < 0 ? x + p : x) << j * bits;
    }
    return result;
  }

  double p, inverse;
};

// Adds sums of the form x_0 + x_1 2^shift + x_2 2^(2 shift) + ..., with Montgomery's reduction.
template <size_t terms>
class WeightedSum {
 public:
  WeightedSum(Word p, size_t shift) : p_(p), inverse_(p) {
    for (int i = 0; i < 5; ++i) inverse_ *= 2 - p * inverse_;
    weights_[0] = -p % p;
    for (size_t i = 1; i < terms; ++i) weights_[i] = (__uint128_t{weights_[i - 1]} << shift) % p;
  }
  // The terms must add up to less than 2^64.
  MONSTER_INLINE Words add(Words digits, const Words* x) const {
    Words residues;
    for (size_t lane = 0; lane < kVectorWords; ++lane) {
      __uint128_t sum = 0;
      MONSTER_UNROLL
      for (size_t i = 0; i < terms; ++i) sum += __uint128_t{x[i][lane]} * weights_[i];
      const Word high = sum >> 64;
      const Word excess = __uint128_t{static_cast<Word>(sum) * inverse_} * p_ >> 64;
      residues[lane] = high - excess + (-static_cast<Word>(high < excess) & p_);
    }
    return digits < p_ - residues ? digits + residues : digits - (p_ - residues);
  }

 private:
  Word p_, inverse_, weights_[terms];
};

// Digits of a word, cut into pieces of 22 bits.
template <size_t pieces>
struct Pieces {
  using Cell = double;
  static constexpr size_t kGroup = 1, kLeftParts = pieces, kVectors = pieces == 2 ? 4 : 3;
  static constexpr size_t kWords = kVectors / pieces * kVectorWords;

  explicit Pieces(Word p) : weighted(p, 22) {}
  static size_t max_steps() { return kMaxSteps; }
  static MONSTER_INLINE Doubles piece(Words x, size_t j) {
    return to_doubles(x >> 22 * j & ((1 << 22) - 1));
  }
  static void pack_left(Cell* cells, const Word* row, size_t words) {
    for (size_t w = 0; w < words; w += kVectorWords) {
      const Words x = load_within(row, w, words);
      for (size_t j = 0; j < pieces; ++j) store(cells + j * kLeftStride + w, piece(x, j));
    }
  }
  static MONSTER_INLINE void pack_right(Doubles* cells, const Words* rows, size_t /*step*/) {
    for (size_t v = 0; v < kVectors; ++v) cells[v] = piece(rows[v / pieces], v % pieces);
  }
  static constexpr auto multiply = multiply_doubles<kVectors>;
  MONSTER_INLINE Words finish(Words digits, const Doubles* sums, size_t u) const {
    Words terms[2 * pieces - 1] = {};
    MONSTER_UNROLL
    for (size_t i = 0; i < pieces * pieces; ++i) {
      terms[i / pieces + i % pieces] +=
          to_words(sums[i / pieces * kVectors + u * pieces + i % pieces]);
    }
    return weighted.add(digits, terms);
  }

  WeightedSum<2 * pieces - 1> weighted;
};

// Digits below 2^52. Two equal rows of cells collect the low and the high halves of the products.
template <class Instructions>
struct Halves {
  using Cell = Word;
  static constexpr size_t kGroup = 1, kLeftParts = 2, kVectors = 4, kWords = 4 * kVectorWords;

  explicit Halves(Word p) : weighted(p, 52) {}
  static size_t max_steps() { return kMaxSteps; }
  static void pack_left(Cell* cells, const Word* row, size_t words) {
    std::copy_n(row, words, cells);
    std::copy_n(row, words, cells + kLeftStride);
  }
  static void pack_right(Words* cells, const Words* rows, size_t /*step*/) {
    std::copy_n(rows, kVectors, cells);
  }
  static void multiply(Words* sums, const Word* left, const Words* right, size_t steps) {
    multiply_tile<4, Words>(
        left, right, steps,
        [](Words s, Words x, Words y, size_t i) {
          return Instructions::add_product_52(s, x, y, i % 2);
        },
        [=](size_t at, Words s) { sums[at] = s; });
  }
  Words finish(Words digits, const Words* sums, size_t u) const {
    const Words terms[] = {sums[u], sums[kVectors + u]};
    return weighted.add(digits, terms);
  }

  WeightedSum<2> weighted;
};

thread_local Scratch left_scratch;
thread_local Scratch right_scratch;

template <class Method>
class Blocked {
 public:
  static void add_product(const View& c, const View& a, const View& b) {
    const Method method(a.field->p);
    const size_t height = even_share(a.rows, 128 * kRows, kRows);
    const size_t depth = even_share(a.cols, method.max_steps() * Method::kGroup / 8 * 8, 8);
    for (size_t i = 0; i < a.rows; i += height) {
      const size_t rows = std::min(height, a.rows - i);
      for (size_t k = 0; k < a.cols; k += depth) {
        const size_t count = std::min(depth, a.cols - k);
        add_block(method, c.row_range(i, rows), a.row_range(i, rows).column_range(k, count),
                  b.row_range(k, count));
      }
    }
  }

 private:
  using Cell = typename Method::Cell;
  using Cells = Vector<Cell>;
  static constexpr size_t kRows = kTileRows / Method::kLeftParts;
  static constexpr size_t kRowCells = Method::kLeftParts * kLeftStride;
  static constexpr size_t kRowVectors = Method::kWords / kVectorWords;

  static void pack_panels(const Method& method, Cells* right, const View& b, size_t at,
                          size_t panels, size_t steps) {
    const size_t words = b.plane_words();
    for (size_t s = 0; s < steps; ++s) {
      for (size_t panel = 0; panel < panels; ++panel) {
        Words rows[Method::kGroup][kRowVectors];
        MONSTER_UNROLL
        for (size_t g = 0; g < Method::kGroup; ++g) {
          const size_t k = s * Method::kGroup + g;
          MONSTER_UNROLL
          for (size_t u = 0; u < kRowVectors; ++u) {
            const size_t w = at + panel * Method::kWords + u * kVectorWords;
            rows[g][u] = k < b.rows ? load_within(b.row(k), w, words) : Words{};
          }
        }
        method.pack_right(right + (panel * steps + s) * Method::kVectors, &rows[0][0], kRowVectors);
      }
    }
  }

  static void add_block(const Method& method, const View& c, const View& a, const View& b) {
    const size_t steps = quotient_up(a.cols, Method::kGroup);
    const size_t words = b.plane_words();
    const size_t height = quotient_up(a.rows, kRows) * kRows;
    Cell* left = left_scratch.get<Cell>(height * kRowCells);
    for (size_t i = 0; i < height; ++i) {
      method.pack_left(left + i * kRowCells, a.row(std::min(i, a.rows - 1)), a.plane_words());
    }
    // The panels of the right factor stay in the second-level cache.
    const size_t max_panels = 6 * kMaxSteps / std::max<size_t>(steps, 32);
    Cells* right = right_scratch.get<Cells>(max_panels * steps * Method::kVectors);
    for (size_t at = 0; at < words; at += max_panels * Method::kWords) {
      if (height > 100) poll_interrupt();
      const size_t panels = std::min(max_panels, quotient_up(words - at, Method::kWords));
      pack_panels(method, right, b, at, panels, steps);
      for (size_t top = 0; top < a.rows; top += kRows) {
        const size_t rows = std::min(kRows, a.rows - top);
        for (size_t panel = 0; panel < panels; ++panel) {
          const size_t first = at + panel * Method::kWords;
          for (size_t i = 0; i < rows; ++i) {
            __builtin_prefetch(c.row(top + i) + std::min(first + Method::kWords, words) - 1);
          }
          Cells sums[kTileRows * Method::kVectors];
          method.multiply(sums, left + top * kRowCells, right + panel * steps * Method::kVectors,
                          steps);
          for (size_t i = 0; i < rows; ++i) {
            Word* row = c.row(top + i);
            const Cells* row_sums = sums + i * Method::kLeftParts * Method::kVectors;
            for (size_t u = 0, w = first; u < kRowVectors && w < words; ++u, w += kVectorWords) {
              store_within(row, w, words, method.finish(load_within(row, w, words), row_sums, u));
            }
          }
        }
      }
    }
  }
};

template <class Method>
constexpr ProductKernel kProduct = Blocked<Method>::add_product;

template <class Instructions>
using ShortPairs = Pairs<16, Instructions>;

// The kernel `plain`, or the method with an optional instruction.
template <template <class> class Method>
ProductKernel or_extension([[maybe_unused]] Extension extension, [[maybe_unused]] Word p,
                           ProductKernel plain) {
#ifdef __AVX512BW__
  return choose_form(extension, p, {plain, kProduct<Method<Model>>, kProduct<Method<Hardware>>});
#else
  return plain;
#endif
}

ProductKernel kernel_for(Word p) {
#ifdef __AVX2__
  if (p <= SmallQuads::kMaxPrime)
    return or_extension<Quads>(Extension::vnni, p, kProduct<SmallQuads>);
#endif
  if (p < 256) return or_extension<Quads>(Extension::vnni, p, kProduct<Pairs<8, PlainPairs>>);
  if (p < 8192)
    return or_extension<ShortPairs>(Extension::vnni, p, kProduct<Pairs<16, PlainPairs>>);
  if (p < 65536) return kProduct<Floating<16, 1>>;
  if (p >> 25 == 0) return kProduct<Floating<32, 1>>;
  if (p >> 32 == 0) return kProduct<Floating<32, 2>>;
  if (p >> 44 == 0) return or_extension<Halves>(Extension::ifma, p, kProduct<Pieces<2>>);
  if (p >> 52 == 0) return or_extension<Halves>(Extension::ifma, p, kProduct<Pieces<3>>);
  return kProduct<Pieces<3>>;
}

void add_product(const View& c, const View& a, const View& b) { kernel_for(a.field->p)(c, a, b); }

}  // namespace
}  // namespace monster::linalg

namespace monster {

template <>
const linalg::DenseKernels& kernels_for<linalg::DenseKernels, Isa::MONSTER_ISA>() {
  static constexpr linalg::DenseKernels kKernels = {linalg::add_product};
  return kKernels;
}

}  // namespace monster
