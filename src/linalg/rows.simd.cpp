// Sums and multiples of rows, and the products and eliminations that are too small for blocking.
#include <gmp.h>

#include <vector>

#include "linalg/digits.hpp"
#include "runtime/error.hpp"

namespace monster::linalg {
namespace {

constexpr size_t kShortWords = 2;

// target[i] = operation(a[i], b[i]), for the words of a row.
template <class Operation>
MONSTER_INLINE void map_words(Word* target, const Word* a, const Word* b, size_t words,
                              const Operation& operation) {
  size_t w = 0;
  for (; w + kVectorWords <= words; w += kVectorWords) {
    store(target + w, operation(load<Words>(a + w), load<Words>(b + w)));
  }
  const size_t rest = words - w;
  if (rest == 1) {
    target[w] = operation(a[w], b[w]);
  } else if (rest > 1) {
    store_first(target + w, rest, operation(load_first(a + w, rest), load_first(b + w, rest)));
  }
}

// Arithmetic on rows whose digits have at most a word.
template <class Digits>
struct PackedRows {
  using Digit = Word;

  explicit PackedRows(const Field& field) : digits(field), p(field.p) {}
  static Digit at(const Word* plane, size_t j) { return digit(plane, j, Digits::kBits); }
  static bool is_zero(Digit c) { return c == 0; }
  Digit negative(Digit c) const { return c == 0 ? 0 : p - c; }

  MONSTER_INLINE void sum(Word* target, const Word* a, const Word* b, size_t words) const {
    map_words(target, a, b, words, [d = digits](auto x, auto y) { return d.sum(x, y); });
  }
  void difference(Word* target, const Word* a, const Word* b, size_t words) const {
    map_words(target, a, b, words, [d = digits](auto x, auto y) { return d.difference(x, y); });
  }
  void negate(Word* a, size_t words) const {
    map_words(a, a, a, words,
              [d = digits](auto x, auto y) { return d.difference(decltype(x){}, y); });
  }
  MONSTER_INLINE void add_multiple(Word* target, const Word* source, size_t words, Digit c) const {
    // A short row costs less than a mispredicted branch.
    if (words > 2 * kVectorWords && c == 0) return;
    map_words(target, target, source, words, [d = digits, f = digits.factor(c)](auto x, auto y) {
      return d.sum(x, d.product(y, f));
    });
  }

  // target += the combination of the rows of b with the digits of `plane` as coefficients
  void add_combination(Word* target, const Word* plane, const View& b, size_t words) const {
    const Digits d = digits;
    if (words == 1) {
      *target = combination(*target, plane, b, [](const Word* row) { return *row; });
    } else if (words <= kVectorWords) {
      const auto get = [words](const Word* row) { return load_first(row, words); };
      store_first(target, words, combination(get(target), plane, b, get));
    } else {
      constexpr size_t kBatch = 16;
      typename Digits::Factor factors[kBatch];
      const Word* rows[kBatch];
      for (size_t k = 0; k < b.rows;) {
        size_t count = 0;
        for (; count < kBatch && k < b.rows; ++k) {
          const Digit c = at(plane, k);
          factors[count] = d.factor(c);
          rows[count] = b.row(k);
          count += c != 0;
        }
        size_t w = 0;
        for (; w + 4 * kVectorWords <= words; w += 4 * kVectorWords) {
          Words totals[4];
          MONSTER_UNROLL
          for (size_t v = 0; v < 4; ++v) totals[v] = load<Words>(target + w + v * kVectorWords);
          for (size_t i = 0; i < count; ++i) {
            MONSTER_UNROLL
            for (size_t v = 0; v < 4; ++v) {
              const auto x = load<Words>(rows[i] + w + v * kVectorWords);
              totals[v] = d.sum(totals[v], d.product(x, factors[i]));
            }
          }
          MONSTER_UNROLL
          for (size_t v = 0; v < 4; ++v) store(target + w + v * kVectorWords, totals[v]);
        }
        for (; w < words; w += kVectorWords) {
          Words total = load_within(target, w, words);
          for (size_t i = 0; i < count; ++i) {
            total = d.sum(total, d.product(load_within(rows[i], w, words), factors[i]));
          }
          store_within(target, w, words, total);
        }
      }
    }
  }

  void set_combination(Word* target, const Word* plane, const View& b, size_t words) const {
    if (words > kVectorWords) {
      std::fill_n(target, words, 0);
      return add_combination(target, plane, b, words);
    }
    const auto get = [words](const Word* row) { return load_first(row, words); };
    store(target, combination(Words{}, plane, b, get));
  }

  // Word by word, because a load of a vector waits for the overlapping stores before it.
  MONSTER_INLINE void add_short(Word* target, const Word* source, size_t words) const {
    if (words > kVectorWords) return sum(target, target, source, words);
    for (size_t w = 0; w < words; ++w) target[w] = digits.sum(target[w], source[w]);
  }

  // Clears a column with the row i, in rows of whole vectors or of at most kShortWords words.
  void clear_column(const View& a, size_t i, size_t pivot) const {
    if (a.stride == 1) return clear_column_by<Word, 1>(a, i, pivot);
    if (a.stride == kShortWords) return clear_column_by<Word, kShortWords>(a, i, pivot);
    if (a.stride == kVectorWords) return clear_column_by<Words, 1>(a, i, pivot);
    const size_t skipped = pivot * Digits::kBits / 64 / kVectorWords * kVectorWords;
    for (size_t k = 0; k < a.rows; ++k) {
      if (k == i) continue;
      add_multiple(a.row(k) + skipped, a.row(i) + skipped, a.stride - skipped,
                   negative(at(a.row(k), pivot)));
    }
  }

  template <class W, size_t count>
  MONSTER_INLINE void clear_column_by(const View& a, size_t i, size_t pivot) const {
    constexpr size_t kStep = std::is_same_v<W, Word> ? 1 : kVectorWords;
    const Digits d = digits;
    W source[count];
    W negated[count];
    for (size_t w = 0; w < count; ++w) {
      source[w] = load<W>(a.row(i) + w * kStep);
      negated[w] = d.difference(W{}, source[w]);
    }
    for (Word *row = a.data, *end = a.row(a.rows); row < end; row += count * kStep) {
      const auto factor = d.factor(at(row, pivot));
      for (size_t w = 0; w < count; ++w) {
        store(row + w * kStep, d.sum(load<W>(row + w * kStep), d.product(negated[w], factor)));
      }
    }
    store(a.row(i), source);
  }

  template <class W, class Get>
  MONSTER_INLINE W combination(W total, const Word* plane, const View& b, const Get& get) const {
    const Digits d = digits;
    const Word* row = b.data;
    if constexpr (Digits::kBits == 1) {
      for (size_t k = 0; k < b.rows; k += 64, row += 64 * b.stride) {
        for (Word ones = plane[k / 64]; ones != 0; ones &= ones - 1) {
          total ^= get(row + __builtin_ctzll(ones) * b.stride);
        }
      }
    } else {
      for (size_t k = 0; k < b.rows; ++k, row += b.stride) {
        total = d.sum(total, d.product(get(row), d.factor(at(plane, k))));
      }
    }
    return total;
  }

  Digits digits;
  Word p;
};

// The same for digits of several words.
struct LongRows {
  using Digit = std::vector<mp_limb_t>;
  static_assert(sizeof(mp_limb_t) == sizeof(Word));

  explicit LongRows(const Field& field)
      : n(static_cast<mp_size_t>(field.limbs)),
        p(limbs(field.characteristic.data())),
        work(5 * n + 3) {}
  static const mp_limb_t* limbs(const Word* x) { return reinterpret_cast<const mp_limb_t*>(x); }
  static mp_limb_t* limbs(Word* x) { return reinterpret_cast<mp_limb_t*>(x); }

  Digit at(const Word* plane, size_t j) const { return {plane + j * n, plane + (j + 1) * n}; }
  bool is_zero(const Digit& c) const { return mpn_zero_p(c.data(), n) != 0; }
  Digit negative(Digit c) const {
    if (!is_zero(c)) mpn_sub_n(c.data(), p, c.data(), n);
    return c;
  }

  void sum(Word* target, const Word* a, const Word* b, size_t words) const {
    for (size_t w = 0; w < words; w += n) {
      mp_limb_t* x = limbs(target + w);
      if (mpn_add_n(x, limbs(a + w), limbs(b + w), n) != 0 || mpn_cmp(x, p, n) >= 0) {
        mpn_sub_n(x, x, p, n);
      }
    }
  }
  void difference(Word* target, const Word* a, const Word* b, size_t words) const {
    for (size_t w = 0; w < words; w += n) {
      mp_limb_t* x = limbs(target + w);
      if (mpn_sub_n(x, limbs(a + w), limbs(b + w), n) != 0) mpn_add_n(x, x, p, n);
    }
  }
  void negate(Word* a, size_t words) const {
    for (mp_limb_t* x = limbs(a); x < limbs(a + words); x += n) {
      if (mpn_zero_p(x, n) == 0) mpn_sub_n(x, p, x, n);
    }
  }
  void add_multiple(Word* target, const Word* source, size_t words, const Digit& c) const {
    if (is_zero(c)) return;
    for (size_t w = 0; w < words; w += n) add_dot(target + w, c.data(), limbs(source + w), 0, 1);
  }
  void add_combination(Word* target, const Word* plane, const View& b, size_t words) const {
    for (size_t w = 0; w < words; w += n) {
      add_dot(target + w, limbs(plane), limbs(b.data + w), b.stride, b.rows);
    }
  }

  void set_combination(Word* target, const Word* plane, const View& b, size_t words) const {
    std::fill_n(target, words, 0);
    add_combination(target, plane, b, words);
  }
  void add_short(Word* target, const Word* source, size_t words) const {
    sum(target, target, source, words);
  }
  void clear_column(const View& a, size_t i, size_t pivot) const {
    for (size_t k = 0; k < a.rows; ++k) {
      if (k == i) continue;
      add_multiple(a.row(k) + pivot * n, a.row(i) + pivot * n, (a.cols - pivot) * n,
                   negative(at(a.row(k), pivot)));
    }
  }

  // Adds a dot product, with one division.
  void add_dot(Word* target, const mp_limb_t* x, const mp_limb_t* y, size_t y_stride,
               size_t count) const {
    mp_limb_t* total = work.data();
    mp_limb_t* term = total + 2 * n + 1;
    std::fill(std::copy_n(target, n, total), term, 0);
    for (size_t k = 0; k < count; ++k) {
      mpn_mul_n(term, x + k * n, y + k * y_stride, n);
      total[2 * n] += mpn_add_n(total, total, term, 2 * n);
    }
    mpn_tdiv_qr(term, limbs(target), 0, total, 2 * n + 1, p, n);
  }

  mp_size_t n;
  const mp_limb_t* p;
  mutable std::vector<mp_limb_t> work;
};

// Calls operation(target row, a row, b row, words), just once if no rows have gaps between them.
template <class Operation>
MONSTER_INLINE void for_rows(const View& target, const View& a, const View& b,
                             const Operation& operation) {
  size_t words = a.row_words();
  size_t rows = a.rows;
  if (target.stride == words && a.stride == words && b.stride == words) {
    words *= rows;
    rows = 1;
  }
  for (size_t i = 0; i < rows; ++i) operation(target.row(i), a.row(i), b.row(i), words);
}

template <class Rows>
struct Operations {
  static void sum(const View& target, const View& a, const View& b) {
    const Rows rows(*a.field);
    for_rows(target, a, b, [&](auto... arguments) { rows.sum(arguments...); });
  }

  static void difference(const View& target, const View& a, const View& b) {
    const Rows rows(*a.field);
    for_rows(target, a, b, [&](auto... arguments) { rows.difference(arguments...); });
  }

  static void negate(const View& a) {
    if (a.field->p == 2) return;
    const Rows rows(*a.field);
    for_rows(a, a, a, [&](Word* x, Word*, Word*, size_t words) { rows.negate(x, words); });
  }

  static void add_multiple(const View& target, const View& source, const Word* plane, size_t j) {
    const Rows rows(*source.field);
    const auto c = rows.at(plane, j);
    if (rows.is_zero(c)) return;
    for_rows(target, source, source, [&](Word* x, const Word* y, const Word*, size_t words) {
      rows.add_multiple(x, y, words, c);
    });
  }

  // Adds `top` times z^degree to the planes at `target`.
  static void add_reduction(const Rows& rows, const Field& field, Word* target, const Word* top,
                            size_t words) {
    if (field.p == 2 && words == 1) {
      const Word x = *top;
      const Word* digits = field.reduction.data();
      for (size_t i = 0, degree = field.degree; i < degree; ++i) target[i] ^= x & -digits[i];
      return;
    }
    for (size_t i = 0; i < field.degree; ++i) {
      const auto c = rows.at(field.reduction.data() + i * field.limbs, 0);
      if (!rows.is_zero(c)) rows.add_multiple(target + i * words, top, words, c);
    }
  }

  static void generator_multiple(const View& target, const View& source) {
    const Field& field = *source.field;
    const Rows rows(field);
    const size_t words = source.plane_words();
    const size_t lower = (field.degree - 1) * words;
    for (size_t i = 0; i < source.rows; ++i) {
      std::fill_n(target.row(i), words, 0);
      std::copy_n(source.row(i), lower, target.row(i) + words);
      add_reduction(rows, field, target.row(i), source.row(i) + lower, words);
    }
  }

  static void add_product(const View& c, const View& a, const View& b) {
    const Rows rows(*a.field);
    const size_t words = b.row_words();
    for (size_t i = 0; i < a.rows; ++i) rows.add_combination(c.row(i), a.row(i), b, words);
  }

  static void add_extension_product(const View& c, const View& a, const View& b) {
    const Field& field = *c.field;
    const Rows rows(field);
    const size_t words = c.plane_words();
    const size_t left_words = a.plane_words();
    const size_t degree = field.degree;
    const size_t length = degree * words;
    Word small[128];
    const size_t needed = 3 * length + kVectorWords;
    std::vector<Word> large(needed > std::size(small) ? needed : 0);
    Word* term = large.empty() ? small : large.data();
    Word* sums = term + length + kVectorWords;
    for (size_t i = 0; i < a.rows; ++i) {
      std::fill_n(sums, 2 * length, 0);
      for (size_t j = 0; j < degree; ++j) {
        rows.set_combination(term, a.row(i) + j * left_words, b, length);
        rows.add_short(sums + j * words, term, length);
      }
      for (size_t top = 2 * degree - 2; top >= degree; --top) {
        add_reduction(rows, field, sums + (top - degree) * words, sums + top * words, words);
      }
      rows.add_short(c.row(i), sums, length);
    }
  }

  static void add_horner(const View& c, const View& terms) {
    const Field& field = *c.field;
    const Rows rows(field);
    const size_t words = c.plane_words();
    const size_t degree = field.degree;
    // The unreduced sums, plane by plane, so that each reduction treats many rows at once.
    const size_t batch = std::clamp<size_t>(64 / words, 1, c.rows);
    std::vector<Word> sums((2 * degree - 1) * batch * words);
    for (size_t first = 0; first < c.rows; first += batch) {
      const size_t count = std::min(batch, c.rows - first);
      const size_t length = count * words;
      std::fill(sums.begin(), sums.end(), 0);
      for (size_t i = 0; i < count; ++i) {
        for (size_t j = 0; j < degree; ++j) {
          const Word* term = terms.row((first + i) * degree + j);
          Word* total = &sums[j * length + i * words];
          for (size_t k = 0; k < degree; ++k, total += length) {
            rows.sum(total, total, term + k * words, words);
          }
        }
      }
      for (size_t top = 2 * degree - 2; top >= degree; --top) {
        add_reduction(rows, field, &sums[(top - degree) * length], &sums[top * length], length);
      }
      for (size_t i = 0; i < count; ++i) {
        for (size_t k = 0; k < degree; ++k) {
          Word* plane = c.row(first + i) + k * words;
          rows.sum(plane, plane, &sums[k * length + i * words], words);
        }
      }
    }
  }

  // Masked stores are slow to read back, so the rows are padded to whole vectors.
  static void eliminate(const View& a, size_t* pivots, const View& leads) {
    const size_t words = a.row_words();
    if (a.field->degree > 1) return eliminate_in_place(a, pivots, leads);
    thread_local Scratch scratch;
    View padded = a;
    padded.stride = words <= kShortWords ? words : quotient_up(words, kVectorWords) * kVectorWords;
    padded.data = scratch.get<Word>(a.rows * padded.stride + 1);
    std::fill_n(padded.data, a.rows * padded.stride, 0);
    assign(padded, a);
    eliminate_in_place(padded, pivots, leads);
    assign(a, padded);
  }

  static void eliminate_in_place(const View& a, size_t* pivots, const View& leads) {
    const Field& field = *a.field;
    const Rows rows(field);
    const size_t degree = field.degree;
    const size_t plane_words = a.plane_words();
    const size_t words = a.row_words();
    const Matrix scalars(field, 2, 1);
    const View lead = scalars.row_range(0, 1);
    const View inverse = scalars.row_range(1, 1);
    const Matrix multiples(field, degree, a.cols);
    const auto make_multiples = [&](size_t i) {
      std::copy_n(a.row(i), words, multiples.data);
      for (size_t k = 1; k < degree; ++k) {
        generator_multiple(multiples.row_range(k, 1), multiples.row_range(k - 1, 1));
      }
    };
    std::vector<Word> coefficients(field.words(degree));
    // Adds the pivot row, times the entry in column j of `planes`.
    const auto add_times_entry = [&](Word* target, const Word* planes, size_t step, size_t j) {
      for (size_t k = 0; k < degree; ++k) {
        if (field.limbs == 1) {
          set_digit(coefficients.data(), k, field.bits, digit(planes + k * step, j, field.bits));
        } else {
          std::copy_n(planes + k * step + j * field.limbs, field.limbs,
                      &coefficients[k * field.limbs]);
        }
      }
      rows.add_combination(target, coefficients.data(), multiples, words);
    };

    for (size_t i = 0; i < a.rows; ++i) {
      const size_t pivot = pivots[i] = leading_column(a, i);
      if (pivot == a.cols) continue;
      if (leads.rows > 0) copy_entry(leads, i, 0, a, i, pivot);
      if (degree > 1 || field.limbs > 1 || digit(a.row(i), pivot, field.bits) != 1) {
        copy_entry(lead, 0, 0, a, i, pivot);
        set_reciprocal(inverse, lead);
        make_multiples(i);
        std::fill_n(a.row(i), words, 0);
        add_times_entry(a.row(i), inverse.data, field.limbs, 0);
      }
      if (degree == 1) {
        rows.clear_column(a, i, pivot);
      } else {
        make_multiples(i);
        negate(multiples);
        for (size_t k = 0; k < a.rows; ++k) {
          if (k != i) add_times_entry(a.row(k), a.row(k), plane_words, pivot);
        }
      }
    }
  }

  static constexpr RowOperations kTable = {sum,
                                           difference,
                                           negate,
                                           add_multiple,
                                           generator_multiple,
                                           add_product,
                                           add_extension_product,
                                           add_horner,
                                           eliminate};
};

template <class Digits>
constexpr RowOperations kPacked = Operations<PackedRows<Digits>>::kTable;

}  // namespace
}  // namespace monster::linalg

namespace monster {

template <>
const linalg::RowKernels& kernels_for<linalg::RowKernels, Isa::MONSTER_ISA>() {
  using namespace linalg;
  static constexpr RowKernels kKernels = {
      {kPacked<Binary>, kPacked<Ternary>, kPacked<Narrow<4>>, kPacked<Narrow<8>>,
       kPacked<Narrow<16>>, kPacked<Narrow<32>>, kPacked<Wide>, Operations<LongRows>::kTable}};
  return kKernels;
}

}  // namespace monster
