// The inner loops, which are compiled once per instruction set.
#pragma once

#include "linalg/matrix.hpp"
#include "runtime/isa.hpp"

namespace monster::linalg {

// c += a * b over a prime field. The factors must not overlap c.
using ProductKernel = void (*)(const View& c, const View& a, const View& b);

// Operations row by row, for one width of digit.
struct RowOperations {
  void (*sum)(const View& target, const View& a, const View& b);
  void (*difference)(const View& target, const View& a, const View& b);
  void (*negate)(const View& a);
  // target += (the digit in column j of `plane`) * source
  void (*add_multiple)(const View& target, const View& source, const Word* plane, size_t j);
  void (*generator_multiple)(const View& target, const View& source);
  ProductKernel add_product;
  // The same over an extension field.
  ProductKernel add_extension_product;
  // Row i of c += the sum of z^j * (row i * degree + j of `terms`).
  void (*add_horner)(const View& c, const View& terms);
  // Gauss-Jordan elimination in place, from the first row down. Sets pivots[i] to the pivot column
  // of row i, or a.cols, and row i of `leads`, if that has rows, to the entry that it divided by.
  void (*eliminate)(const View& a, size_t* pivots, const View& leads);
};

struct RowKernels {
  RowOperations by_width[8];  // for digits of 1, 2, 4, ..., 64 bits, and of several words
};

inline const RowOperations& row_kernels(const Field& field) {
  return kernels<RowKernels>().by_width[field.limbs > 1 ? 7 : __builtin_ctzll(field.bits)];
}

// Rows of words, moved without regard to the field.
struct BitKernels {
  // Overwrites `count` bits in each of `rows` rows, from bit `to` on, with those from bit `from`
  // on.
  void (*copy_bits)(Word* target, size_t target_stride, size_t to, const Word* source,
                    size_t source_stride, size_t from, size_t count, size_t rows);
  // Over a prime field.
  void (*transpose)(const View& target, const View& source);
};

// Products by tables of linear combinations of rows, for p up to 13.
struct GreasedKernels {
  ProductKernel add_product;
};

// Products over GF(2) by GFNI, or null if the processor has none that passes its check.
struct AffineKernels {
  ProductKernel (*choose)();
};

// Products by the processor's multipliers, for p from 11 to 2^64.
struct DenseKernels {
  ProductKernel add_product;
};

}  // namespace monster::linalg
