// Packed matrices, their entries and their linear combinations. See the manual, "The matrix
// kernels". A plane starts at a word, and its bits after the last entry are zero. A field element
// is a 1 x 1 matrix.
#pragma once

#include <cstdlib>
#include <memory>
#include <utility>
#include <vector>

#include "linalg/field.hpp"

namespace monster::linalg {

// A matrix in someone else's memory.
struct View {
  const Field* field = nullptr;
  Word* data = nullptr;
  size_t rows = 0;
  size_t cols = 0;
  size_t stride = 0;  // words from one row to the next

  size_t plane_words() const { return field->words(cols); }
  size_t row_words() const { return plane_words() * field->degree; }
  Word* row(size_t i) const { return data + i * stride; }
  bool is_empty() const { return rows == 0 || cols == 0; }

  View row_range(size_t first, size_t count) const {
    return {field, row(first), count, cols, stride};
  }
  // Only over a prime field. The range starts at a word, and ends at a word or at the last column.
  View column_range(size_t first, size_t count) const {
    return {field, data + field->words(first), rows, count, stride};
  }
  View plane(size_t i) const {
    return {&field->prime, data + i * plane_words(), rows, cols, stride};
  }
  // The planes side by side, with their padding, as a matrix over the prime field.
  View planes() const {
    if (field->degree == 1) return *this;
    const size_t digits =
        field->limbs > 1 ? cols : plane_words() * (64 >> __builtin_ctzll(field->bits));
    return {&field->prime, data, rows, digits * field->degree, stride};
  }
};

// Throws if a matrix with so many words in each row takes more than half of the machine's memory.
void check_memory(size_t rows, size_t cols, double row_words);
// The words of a matrix of this shape, after that check.
size_t storage_words(const Field& field, size_t rows, size_t cols);

// A matrix that owns its memory. It starts as zero.
class Matrix : public View {
 public:
  Matrix() = default;
  Matrix(const Field& over, size_t row_count, size_t column_count);

 private:
  struct Free {
    void operator()(Word* words) const { std::free(words); }
  };
  std::unique_ptr<Word, Free> storage_;
};

Matrix copy_of(const View& a);
Matrix identity(const Field& field, size_t n);
void assign(const View& target, const View& source);
void set_zero(const View& a);

// The digit in column j of a plane, for a characteristic of one word.
inline Word digit(const Word* plane, size_t j, size_t bits) {
  return plane[j * bits / 64] >> (j * bits % 64) & (~Word{0} >> (64 - bits));
}
inline void set_digit(Word* plane, size_t j, size_t bits, Word value) {
  plane[j * bits / 64] ^= (digit(plane, j, bits) ^ value) << (j * bits % 64);
}

// Entries by their number, in a field of fewer than 2^64 elements.
Word number(const View& a, size_t i, size_t j);
void set_number(const View& a, size_t i, size_t j, Word value);

void copy_entry(const View& target, size_t i, size_t j, const View& source, size_t k, size_t l);
Matrix entry(const View& a, size_t i, size_t j);
// The entry must be zero before.
void set_one(const View& a, size_t i, size_t j);

// The first column in which row i is not zero, or a.cols.
size_t leading_column(const View& a, size_t i);
bool is_zero(const View& a);
bool is_identity(const View& a);
// The first place, row by row, at which two matrices of one shape differ, or {a.rows, 0}.
std::pair<size_t, size_t> first_difference(const View& a, const View& b);
inline bool equal(const View& a, const View& b) { return first_difference(a, b).first == a.rows; }
Word hash(const View& a);

// The target of a sum or difference may be one of the operands.
void set_sum(const View& target, const View& a, const View& b);
void set_difference(const View& target, const View& a, const View& b);
void negate(const View& a);
// target += scalar * source
void add_multiple(const View& target, const View& source, const View& scalar);
// target += c * source, where c is the entry (i, j) of a matrix over the prime field
void add_prime_multiple(const View& target, const View& source, const View& coefficients, size_t i,
                        size_t j);
// target = z * source; they must not overlap
void set_generator_multiple(const View& target, const View& source);
// Writes the inverse of a non-zero element.
void set_reciprocal(const View& target, const View& scalar);
Matrix trace(const View& a);

// Uniformly distributed entries that depend only on the seed.
void randomize(const View& a, Word seed);

}  // namespace monster::linalg
