// The matrix files of the package cvec ("External Representation of Matrices on Storage" in its
// manual). After the mark come four 64-bit words: the prime, the degree and two dimensions. A row
// is cut into groups of entries, and a group has one 32-bit word for each digit of its entries.
#include "meataxe/readers.hpp"

namespace monster::meataxe {

Object scan_cmat(std::string_view file, Object object, char* entries) {
  const uint64_t p = object.field;
  const uint64_t bits = p == 2 ? 1 : 64 - __builtin_clzll(2 * p - 1);  // a sum of two digits fits
  const uint64_t per_word = 32 / bits;
  const uint64_t words = (object.cols + per_word - 1) / per_word * object.degree;
  object.end = {end_of_rows(file, object, 4 * words), 0};
  for (uint64_t k = 0; k < object.rows * words; ++k) {
    if (k % (1 << 16) == 0) poll_interrupt();
    const size_t offset = object.body.offset + 4 * k;
    const uint64_t row = k / words * object.degree + k % object.degree;
    const uint64_t first = k % words / object.degree * per_word;
    uint64_t rest = word_at(file, offset);
    for (uint64_t col = first; col < first + per_word && col < object.cols; ++col, rest >>= bits) {
      const uint64_t digit = rest & ((uint64_t{1} << bits) - 1);
      if (digit >= p) break;
      store(entries, object, row * object.cols + col, static_cast<int64_t>(digit));
    }
    if (rest != 0) {
      fail_at(offset, "the value ", word_at(file, offset), " does not encode entries modulo ", p);
    }
  }
  return object;
}

Object next_cmat_object(std::string_view file, Position start) {
  const size_t at = start.offset;
  if (file.size() - at < 40) fail_at(at, "the file ends inside a binary header");
  if (file.substr(at, kCmatMark.size()) != kCmatMark) fail_at(at, "expected ", kCmatMark);
  Object object;
  object.layout = Layout::cmat;
  object.header = {at, 0};
  object.body = {at + 40, 0};
  object.field = word_at(file, at + 8, 8);
  object.degree = word_at(file, at + 16, 8);
  object.rows = word_at(file, at + 24, 8);
  object.cols = word_at(file, at + 32, 8);
  bool is_prime = object.field >= 2 && object.field < 1U << 31;
  for (uint64_t d = 2; is_prime && d * d <= object.field; ++d) is_prime = object.field % d != 0;
  if (!is_prime || object.degree == 0 || object.degree >= 1024) {
    fail_at(at, "cvec has no field of ", object.field, "^", object.degree, " elements");
  }
  return scan_cmat(file, object, nullptr);
}

}  // namespace monster::meataxe
