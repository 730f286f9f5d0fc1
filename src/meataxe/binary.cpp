// The binary format of Ringe's C MeatAxe ("File Formats" in its manual). An object starts with
// three little-endian 32-bit words: its type or field size, and two dimensions.
#include <algorithm>

#include "meataxe/readers.hpp"

namespace monster::meataxe {
namespace {

constexpr int32_t kPermutations = -1;
constexpr int32_t kIntegerMatrix = -8;
constexpr uint64_t kLogarithmOfZero = 0xFFFF;

// A byte holds as many base-q digits as fit, the first entry in the highest.
uint64_t entries_per_byte(uint64_t field) {
  uint64_t count = 0;
  for (uint64_t power = field; power <= 256; power *= field) ++count;
  return count;
}

uint64_t bytes_per_row(const Object& object) {
  if (object.kind == Kind::logarithms) return 2 * object.cols;
  if (object.kind != Kind::matrix) return 4 * object.cols;
  const uint64_t per_byte = entries_per_byte(object.field);
  return (object.cols + per_byte - 1) / per_byte;
}

void scan_matrix_row(std::string_view file, size_t start, const Object& object, char* row) {
  const auto field = static_cast<unsigned>(object.field);
  const uint64_t per_byte = entries_per_byte(field);
  for (uint64_t first = 0, offset = start; first < object.cols; first += per_byte, ++offset) {
    unsigned rest = static_cast<uint8_t>(file[offset]);
    unsigned padding = 0;
    for (uint64_t col = first + per_byte; col-- > first; rest /= field) {
      if (col >= object.cols) {
        padding |= rest % field;
      } else if (row != nullptr) {
        row[col] = static_cast<char>(rest % field);
      }
    }
    if (rest != 0 || padding != 0) {
      fail_at(offset, "the value ", unsigned{static_cast<uint8_t>(file[offset])},
              " does not encode entries over GF(", field, ")");
    }
  }
}

// The 16-bit kernel stores logarithms to the base that GAP calls Z(q).
bool is_logarithm(uint64_t word, uint64_t field) {
  return word == kLogarithmOfZero || word < field - 1;
}

void scan_logarithm_row(std::string_view file, size_t start, const Object& object, char* row) {
  for (uint64_t i = 0; i < object.cols; ++i) {
    const uint64_t word = word_at(file, start + 2 * i, 2);
    if (!is_logarithm(word, object.field)) {
      fail_at(start + 2 * i, "the value ", word, " is not a logarithm in GF(", object.field, ")");
    }
    store(row, object, i, static_cast<uint16_t>(word + 1));
  }
}

// Points count from 0 since version 2.4, and from 1 before. Some ATLAS files are big-endian.
void scan_permutation(std::string_view file, size_t start, const Object& object, char* row) {
  bool has_zero = false;
  bool little_fits = true;
  bool big_fits = true;
  for (uint64_t i = 0; i < object.cols; ++i) {
    const uint32_t word = word_at(file, start + 4 * i);
    has_zero |= word == 0;
    little_fits &= word <= object.cols;
    big_fits &= __builtin_bswap32(word) <= object.cols;
  }
  ImageSet images(object.cols);
  for (uint64_t i = 0; i < object.cols; ++i) {
    const size_t offset = start + 4 * i;
    const uint32_t word = word_at(file, offset);
    const uint64_t point = big_fits && !little_fits ? __builtin_bswap32(word) : word;
    const uint64_t image = point + (has_zero ? 1 : 0);
    if (image > object.cols) fail_at(offset, point, " is not one of ", object.cols, " points");
    if (!images.is_new(image)) fail_at(offset, "the image ", point, " occurs twice");
    store(row, object, i, static_cast<int64_t>(image));
  }
}

void scan_integer_row(std::string_view file, size_t start, const Object& object, char* row) {
  for (uint64_t i = 0; i < object.cols; ++i) {
    store(row, object, i, static_cast<int32_t>(word_at(file, start + 4 * i)));
  }
}

// It has 16 bits if the matrix starts as logarithms and the file makes no sense with 8 bits.
Kernel kernel_of(std::string_view file, const Object& matrix) {
  const uint64_t count =
      std::min<uint64_t>(matrix.entry_count(), (file.size() - matrix.body.offset) / 2);
  for (uint64_t i = 0; i < count; ++i) {
    if (!is_logarithm(word_at(file, matrix.body.offset + 2 * i, 2), matrix.field)) {
      return Kernel::eight_bits;
    }
  }
  try {
    Position at{matrix.header.offset, 0, Kernel::eight_bits};
    while (at.offset < file.size()) at = next_binary_object(file, at).end;
  } catch (const std::runtime_error&) {
    if (count != 0) return Kernel::sixteen_bits;
  }
  return Kernel::eight_bits;
}

}  // namespace

Object scan_binary(std::string_view file, Object object, char* entries) {
  const auto scan_row = object.kind == Kind::matrix       ? scan_matrix_row
                        : object.kind == Kind::logarithms ? scan_logarithm_row
                        : object.kind == Kind::integers   ? scan_integer_row
                                                          : scan_permutation;
  const uint64_t row_bytes = bytes_per_row(object);
  object.end = {end_of_rows(file, object, row_bytes), 0, object.body.kernel};
  for (uint64_t i = 0; i < object.rows && row_bytes != 0; ++i) {
    if (i % 256 == 0) poll_interrupt();
    char* row = entries == nullptr ? nullptr : entries + i * object.cols * object.entry_size();
    scan_row(file, object.body.offset + i * row_bytes, object, row);
  }
  return object;
}

size_t pack_rows(std::string_view entries, size_t cols, unsigned field, char* rows) {
  const uint64_t per_byte = entries_per_byte(field);
  size_t size = 0;
  for (; cols != 0 && entries.size() >= cols; entries.remove_prefix(cols)) {
    for (size_t first = 0; first < cols; first += per_byte) {
      unsigned byte = 0;
      for (size_t col = first; col < first + per_byte; ++col) {
        byte = byte * field + (col < cols ? static_cast<uint8_t>(entries[col]) : 0);
      }
      rows[size++] = static_cast<char>(byte);
    }
  }
  return size;
}

Object next_binary_object(std::string_view file, Position start) {
  const size_t at = start.offset;
  if (file.size() - at < 12) fail_at(at, "the file ends inside a binary header");
  Object object;
  object.layout = Layout::binary;
  object.header = {at, 0};
  object.body = {at + 12, 0, start.kernel};
  object.rows = word_at(file, at + 4);
  object.cols = word_at(file, at + 8);
  const auto type = static_cast<int32_t>(word_at(file, at));
  if (type == kPermutations) {
    object.kind = Kind::permutations;
    std::swap(object.rows, object.cols);
  } else if (type == kIntegerMatrix) {
    object.kind = Kind::integers;
  } else if (type >= 2 && type <= 0x10000) {
    object.field = type;
    Kernel& kernel = object.body.kernel;
    if (type <= 256 && kernel == Kernel::unknown && object.entry_count() != 0) {
      kernel = kernel_of(file, object);
    }
    if (type > 256 || kernel == Kernel::sixteen_bits) object.kind = Kind::logarithms;
  } else {
    fail_at(at, "the type ", type, " is not a field of at most 65536 elements, ",
            "permutations (-1) or an integer matrix (-8)");
  }
  if (type < 0 && (object.rows == 0 || (object.cols == 0 && object.rows > 1))) {
    fail_at(at, "the header announces no entries");
  }
  return scan_binary(file, object, nullptr);
}

}  // namespace monster::meataxe
