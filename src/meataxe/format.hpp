// Readers for the text and binary files of the MeatAxe, and for the matrix files of cvec.
//
// A file is a sequence of objects. next_object() checks one completely, so that a caller allocates
// space only for entries that exist; read_entries() then stores them. All types are plain data and
// hold positions, not pointers, so the file may move in memory between the calls.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace monster::meataxe {

inline constexpr uint64_t kMaxDimension = (uint64_t{1} << 31) - 1;
inline constexpr size_t kMaxFieldDigits = 1000;

enum class Kind {
  matrix,        // entries are the numbers 0, ..., q - 1 of field elements
  logarithms,    // 0 stands for zero, and k + 1 for the k-th power of the primitive root
  residues,      // entries are integers, to be reduced modulo the characteristic
  integers,      // a matrix over the integers
  unit_rows,     // one entry a row: the column of its 1
  permutations,  // `rows` permutations of `cols` points, as images of 1, 2, ...
  monomials      // the same, but point i has image (j - 1) * block + e + 1: point j, shifted by e
};

enum class Layout { digits, numbers, pairs, binary, cmat };

// The C MeatAxe has two kernels, whose binary matrices have the same header.
enum class Kernel { unknown, eight_bits, sixteen_bits };

struct Position {
  size_t offset = 0;
  size_t line = 1;
  Kernel kernel = Kernel::unknown;
};

struct Object {
  Kind kind = Kind::matrix;
  Layout layout = Layout::numbers;
  bool gap_syntax = false;  // brackets, commas and semicolons count as blanks
  uint64_t field = 0;       // its size, or UINT64_MAX if that has more than 18 digits
  size_t field_offset = 0;  // where a text file has its digits
  uint64_t degree = 1;      // in a file of cvec, `field` is the prime and this its exponent
  size_t width = 0;         // of the columns in which the entries of a text may touch
  uint64_t block = 1;
  uint64_t rows = 0;
  uint64_t cols = 0;
  Position header, body, end;
  bool may_be_cut = false;  // the file ends with a number that could be longer
  size_t ragged_line = 0;   // the first in which a row ends early, if the first row ends its line

  // cvec's fields may exceed a word, so each row is stored as `degree` rows of digits.
  uint64_t entry_count() const { return kind == Kind::unit_rows ? rows : rows * cols * degree; }
  bool has_byte_entries() const { return kind == Kind::matrix && field <= 256; }
  // An entry takes one byte, or else an int64_t as described at kLongEntry.
  size_t entry_size() const { return has_byte_entries() ? 1 : sizeof(int64_t); }
};

// An integer of more than 18 digits is stored as kLongEntry plus its offset in the file.
inline constexpr int64_t kLongEntry = int64_t{1} << 62;

// The integer that starts at an offset of a checked text file, with its sign.
std::string_view integer_at(std::string_view file, size_t offset);

// Turns UTF-16 and UTF-32 text into one byte a character, in place. Returns the new length.
size_t narrow_text(char* file, size_t size);

bool is_binary(std::string_view file);

// The object at `start`, or nothing at the end of the file. Errors give the line, or the byte.
std::optional<Object> next_object(std::string_view file, Position start);

// Fills entry_count() * entry_size() bytes, which need no alignment.
void read_entries(std::string_view file, const Object& object, char* entries);

// Writes the rows of a binary matrix of the 8-bit kernel, given one byte for each entry. Returns
// their size, which is at most that of the entries.
size_t pack_rows(std::string_view entries, size_t cols, unsigned field, char* rows);

}  // namespace monster::meataxe
