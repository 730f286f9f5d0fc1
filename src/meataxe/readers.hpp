// What the readers share.
#pragma once

#include <cstring>
#include <vector>

#include "meataxe/format.hpp"
#include "runtime/error.hpp"

namespace monster::meataxe {

std::optional<Object> next_text_object(std::string_view file, Position start);
Object next_binary_object(std::string_view file, Position start);
Object next_cmat_object(std::string_view file, Position start);

// These check the entries, store them unless `entries` is null, and complete the object.
Object scan_text(std::string_view file, Object object, char* entries);
Object scan_binary(std::string_view file, Object object, char* entries);
Object scan_cmat(std::string_view file, Object object, char* entries);

inline constexpr std::string_view kCmatMark = "GAPCMat1";

template <class... Parts>
[[noreturn]] void fail_at(size_t offset, const Parts&... parts) {
  fail("byte ", offset + 1, ": ", parts...);
}

// An unsigned little-endian integer.
inline uint64_t word_at(std::string_view file, size_t offset, size_t bytes = 4) {
  uint64_t word = 0;
  while (bytes-- > 0) word = word << 8 | static_cast<uint8_t>(file[offset + bytes]);
  return word;
}

// Checks the dimensions of a binary object against the file, and returns where it ends.
inline size_t end_of_rows(std::string_view file, const Object& object, uint64_t row_bytes) {
  const size_t left = file.size() - object.body.offset;
  if (object.rows > kMaxDimension || object.cols > kMaxDimension) {
    fail_at(object.header.offset, "a dimension must be at most ", kMaxDimension);
  }
  if (row_bytes != 0 && object.rows > left / row_bytes) {
    fail_at(object.header.offset, "the header promises ", object.rows, " rows of ", row_bytes,
            " bytes, but only ", left, " bytes follow");
  }
  return object.body.offset + object.rows * row_bytes;
}

inline void store(char* entries, const Object& object, uint64_t index, int64_t value) {
  if (entries == nullptr) return;
  if (object.has_byte_entries()) {
    entries[index] = static_cast<char>(value);
  } else {
    std::memcpy(entries + index * sizeof value, &value, sizeof value);
  }
}

// Finds the repeated images in a sequence of permutations of 1, ..., degree.
class ImageSet {
 public:
  explicit ImageSet(uint64_t degree) : seen_(degree) {}

  bool is_new(uint64_t image) {
    if (seen_[image - 1]) return false;
    seen_[image - 1] = true;
    if (++count_ == seen_.size()) {
      seen_.assign(count_, false);
      count_ = 0;
    }
    return true;
  }

 private:
  std::vector<bool> seen_;
  size_t count_ = 0;
};

}  // namespace monster::meataxe
