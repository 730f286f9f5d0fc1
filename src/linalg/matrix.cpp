#include "linalg/matrix.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <fstream>
#include <new>

#include "linalg/flint.hpp"
#include "linalg/kernels.hpp"
#include "runtime/error.hpp"

namespace monster::linalg {

namespace {

double memory_bytes() {
  double bytes =
      static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
  // A container or ulimit may grant less than the machine has.
  for (const char* path :
       {"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"}) {
    if (double limit = 0; std::ifstream(path) >> limit) bytes = std::min(bytes, limit);
  }
  if (rlimit limit{}; getrlimit(RLIMIT_AS, &limit) == 0) {
    bytes = std::min(bytes, static_cast<double>(limit.rlim_cur));
  }
  return bytes;
}

// The first column in which two rows differ, given the exclusive or of their words.
template <class Difference>
size_t first_column(const View& a, const Difference& difference) {
  const size_t words = a.plane_words();
  for (size_t w = 0; w < words; ++w) {
    Word any = 0;
    for (size_t plane = 0; plane < a.field->degree; ++plane) any |= difference(plane * words + w);
    if (any != 0) return (64 * w + __builtin_ctzll(any)) / a.field->bits;
  }
  return a.cols;
}

// Steele, Lea and Flood's SplitMix64.
constexpr Word kGoldenRatio = 0x9e3779b97f4a7c15;
Word mix(Word x) {
  x = (x ^ x >> 30) * 0xbf58476d1ce4e5b9;
  x = (x ^ x >> 27) * 0x94d049bb133111eb;
  return x ^ x >> 31;
}

}  // namespace

void check_memory(size_t rows, size_t cols, double row_words) {
  static const double limit = memory_bytes() / 2;
  const double bytes = static_cast<double>(rows) * row_words * sizeof(Word);
  if (bytes > limit) {
    fail("a ", rows, " x ", cols, " matrix needs ", static_cast<size_t>(bytes / 1e6),
         " MB, which is more than half of the memory");
  }
}

size_t storage_words(const Field& field, size_t rows, size_t cols) {
  const size_t row_words = field.words(cols) * field.degree;
  if ((rows | row_words) >> 10 != 0) check_memory(rows, cols, static_cast<double>(row_words));
  return rows * row_words;
}

Matrix::Matrix(const Field& over, size_t row_count, size_t column_count)
    : View{&over, nullptr, row_count, column_count, over.words(column_count) * over.degree} {
  const size_t bytes = std::max<size_t>(storage_words(over, rows, cols), 1) * sizeof(Word);
  // calloc bypasses the allocator's cache of small blocks.
  const bool is_small = bytes <= 1024;
  storage_.reset(static_cast<Word*>(is_small ? std::malloc(bytes) : std::calloc(bytes, 1)));
  if (!storage_) throw std::bad_alloc();
  data = storage_.get();
  if (is_small) set_zero(*this);
}

Matrix copy_of(const View& a) {
  Matrix result(*a.field, a.rows, a.cols);
  assign(result, a);
  return result;
}

Matrix identity(const Field& field, size_t n) {
  Matrix result(field, n, n);
  for (size_t i = 0; i < n; ++i) set_one(result, i, i);
  return result;
}

void assign(const View& target, const View& source) {
  const size_t words = source.row_words();
  if (target.stride == words && source.stride == words) {
    std::memmove(target.data, source.data, source.rows * words * sizeof(Word));
    return;
  }
  for (size_t i = 0; i < source.rows; ++i) std::copy_n(source.row(i), words, target.row(i));
}

void set_zero(const View& a) {
  const size_t words = a.row_words();
  if (a.stride == words) {
    std::fill_n(a.data, a.rows * words, 0);
    return;
  }
  for (size_t i = 0; i < a.rows; ++i) std::fill_n(a.row(i), words, 0);
}

Word number(const View& a, size_t i, size_t j) {
  const size_t words = a.plane_words();
  Word value = 0;
  for (size_t plane = a.field->degree; plane-- > 0;) {
    value = value * a.field->p + digit(a.row(i) + plane * words, j, a.field->bits);
  }
  return value;
}

void set_number(const View& a, size_t i, size_t j, Word value) {
  const Field& field = *a.field;
  const size_t words = a.plane_words();
  Word* plane = a.row(i);
  for (size_t left = field.degree; left > 1; --left, plane += words) {
    const Word quotient = (value | field.p) >> 32 == 0
                              ? static_cast<Word>(__uint128_t{value} * field.reciprocal >> 64)
                              : value / field.p;
    set_digit(plane, j, field.bits, value - quotient * field.p);
    value = quotient;
  }
  set_digit(plane, j, field.bits, value);
}

void copy_entry(const View& target, size_t i, size_t j, const View& source, size_t k, size_t l) {
  const Field& field = *source.field;
  for (size_t plane = 0; plane < field.degree; ++plane) {
    Word* to = target.row(i) + plane * target.plane_words();
    const Word* from = source.row(k) + plane * source.plane_words();
    if (field.limbs == 1) {
      set_digit(to, j, field.bits, digit(from, l, field.bits));
    } else {
      std::memmove(to + j * field.limbs, from + l * field.limbs, field.limbs * sizeof(Word));
    }
  }
}

Matrix entry(const View& a, size_t i, size_t j) {
  Matrix result(*a.field, 1, 1);
  copy_entry(result, 0, 0, a, i, j);
  return result;
}

void set_one(const View& a, size_t i, size_t j) {
  const size_t bit = j * a.field->bits;
  a.row(i)[bit / 64] |= Word{1} << bit % 64;
}

size_t leading_column(const View& a, size_t i) {
  return first_column(a, [row = a.row(i)](size_t w) { return row[w]; });
}

bool is_zero(const View& a) {
  const size_t words = a.row_words();
  for (size_t i = 0; i < a.rows && words > 0; ++i) {
    if (std::any_of(a.row(i), a.row(i) + words, [](Word w) { return w != 0; })) return false;
  }
  return true;
}

bool is_identity(const View& a) {
  if (a.rows != a.cols) return false;
  const size_t words = a.row_words();
  for (size_t i = 0; i < a.rows; ++i) {
    const size_t bit = i * a.field->bits;
    for (size_t w = 0; w < words; ++w) {
      if (a.row(i)[w] != (w == bit / 64 ? Word{1} << bit % 64 : 0)) return false;
    }
  }
  return true;
}

std::pair<size_t, size_t> first_difference(const View& a, const View& b) {
  const size_t words = a.row_words();
  if (words == 0 || (a.stride == words && b.stride == words &&
                     std::equal(a.data, a.data + a.rows * words, b.data))) {
    return {a.rows, 0};
  }
  for (size_t i = 0; i < a.rows; ++i) {
    const Word* x = a.row(i);
    const Word* y = b.row(i);
    if (!std::equal(x, x + words, y)) {
      return {i, first_column(a, [=](size_t w) { return x[w] ^ y[w]; })};
    }
  }
  return {a.rows, 0};
}

Word hash(const View& a) {
  Word state = mix(a.rows * kGoldenRatio + a.cols);
  const size_t words = a.row_words();
  for (size_t i = 0; i < a.rows && words > 0; ++i) {
    for (size_t w = 0; w < words; ++w) {
      state = (state ^ a.row(i)[w]) * kGoldenRatio;
      state ^= state >> 32;
    }
  }
  return mix(state);
}

void set_sum(const View& target, const View& a, const View& b) {
  row_kernels(*a.field).sum(target, a, b);
}

void set_difference(const View& target, const View& a, const View& b) {
  row_kernels(*a.field).difference(target, a, b);
}

void negate(const View& a) { row_kernels(*a.field).negate(a); }

void add_prime_multiple(const View& target, const View& source, const View& coefficients, size_t i,
                        size_t j) {
  row_kernels(*source.field).add_multiple(target, source, coefficients.row(i), j);
}

void set_generator_multiple(const View& target, const View& source) {
  row_kernels(*source.field).generator_multiple(target, source);
}

void add_multiple(const View& target, const View& source, const View& scalar) {
  const Field& field = *source.field;
  size_t digits = field.degree;
  while (digits > 0 && is_zero(scalar.plane(digits - 1))) --digits;
  if (digits == 0 || source.is_empty()) return;
  add_prime_multiple(target, source, scalar.plane(0), 0, 0);
  if (digits == 1) return;
  // The multiples z^i * source, for a few rows at a time.
  const size_t step = std::clamp<size_t>(1024 / source.row_words(), 1, source.rows);
  const Matrix multiples(field, 2 * step, source.cols);
  for (size_t first = 0; first < source.rows; first += step) {
    const size_t count = std::min(step, source.rows - first);
    View previous = source.row_range(first, count);
    for (size_t i = 1; i < digits; ++i) {
      const View next = multiples.row_range(i % 2 * step, count);
      set_generator_multiple(next, previous);
      add_prime_multiple(target.row_range(first, count), next, scalar.plane(i), 0, 0);
      previous = next;
    }
  }
}

void set_reciprocal(const View& target, const View& scalar) {
  const Field& field = *scalar.field;
  if (!field.is_tabulated()) return set_reciprocal_by_euclid(target, scalar);
  const size_t logarithm = field.logarithms[number(scalar, 0, 0)];
  set_number(target, 0, 0, field.powers[logarithm == 0 ? 0 : field.powers.size() - logarithm]);
}

Matrix trace(const View& a) {
  Matrix sum(*a.field, 1, 1);
  const Matrix term(*a.field, 1, 1);
  for (size_t i = 0; i < a.rows; ++i) {
    copy_entry(term, 0, 0, a, i, i);
    set_sum(sum, sum, term);
  }
  return sum;
}

void randomize(const View& a, Word seed) {
  const Field& field = *a.field;
  Word state = mix(seed);
  const auto random_word = [&state] { return mix(state += kGoldenRatio); };
  const Word top_mask = ~Word{0} >> __builtin_clzll(field.characteristic.back());
  const size_t words = a.plane_words();
  for (size_t i = 0; i < a.rows && words > 0; ++i) {
    if (i % 64 == 63) poll_interrupt();
    for (size_t plane = 0; plane < field.degree; ++plane) {
      Word* digits = a.row(i) + plane * words;
      if (field.p == 2) {
        std::generate_n(digits, words, random_word);
        digits[words - 1] &= ~Word{0} >> (64 * words - a.cols);
      } else if (field.limbs == 1) {
        for (size_t j = 0; j < a.cols; ++j) {
          // Lemire's method; 2^64 mod p of the words are rejected.
          const Word rejected = -((field.reciprocal - 1) * field.p);
          __uint128_t scaled = 0;
          do {
            scaled = __uint128_t{random_word()} * field.p;
          } while (static_cast<Word>(scaled) < rejected);
          set_digit(digits, j, field.bits, scaled >> 64);
        }
      } else {
        for (Word* x = digits; x < digits + words; x += field.limbs) {
          do {
            std::generate_n(x, field.limbs, random_word);
            x[field.limbs - 1] &= top_mask;
          } while (!std::lexicographical_compare(
              std::make_reverse_iterator(x + field.limbs), std::make_reverse_iterator(x),
              field.characteristic.rbegin(), field.characteristic.rend()));
        }
      }
    }
  }
}

}  // namespace monster::linalg
