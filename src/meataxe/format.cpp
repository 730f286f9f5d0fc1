// Tells text from binary data, and undoes wide encodings.
#include "meataxe/format.hpp"

#include "meataxe/readers.hpp"

namespace monster::meataxe {
namespace {

struct Encoding {
  size_t width = 1;
  bool big_endian = false;
};

// By the byte-order mark, or else by two ASCII characters. No binary header begins like either.
Encoding encoding_of(std::string_view file) {
  using namespace std::string_view_literals;
  if (file.size() < 4) return {};
  const std::string_view start = file.substr(0, 4);
  if (start == "\xFF\xFE\0\0"sv) return {4, false};
  if (start == "\0\0\xFE\xFF"sv) return {4, true};
  if (start.substr(0, 2) == "\xFF\xFE"sv) return {2, false};
  if (start.substr(0, 3) == "\xFE\xFF\0"sv) return {2, true};
  const auto is_text = [](char c) { return c >= '\t' && c <= '~'; };
  if (is_text(start[0]) && start[1] == 0 && is_text(start[2]) && start[3] == 0) return {2, false};
  if (start[0] == 0 && is_text(start[1]) && start[2] == 0 && is_text(start[3])) return {2, true};
  return {};
}

}  // namespace

size_t narrow_text(char* file, size_t size) {
  const Encoding encoding = encoding_of({file, size});
  if (encoding.width == 1) return size;
  const size_t length = size / encoding.width;
  for (size_t i = 0; i < length; ++i) {
    uint32_t code = 0;
    for (size_t k = 0; k < encoding.width; ++k) {
      const size_t byte = encoding.big_endian ? k : encoding.width - 1 - k;
      code = code << 8 | static_cast<uint8_t>(file[i * encoding.width + byte]);
    }
    const bool blank = code == 0xFEFF || code == 0xA0;
    file[i] = blank ? ' ' : code == 0 || code > 127 ? '?' : static_cast<char>(code);
  }
  if (size % encoding.width == 0) return length;
  file[length] = '?';  // half a character: the file is truncated
  return length + 1;
}

// The first word of a binary file is a field size up to 2^16 or a small negative type.
bool is_binary(std::string_view file) {
  if (file.substr(0, kCmatMark.size()) == kCmatMark) return true;
  return file.size() >= 4 && (word_at(file, 0) <= 0x10000 || word_at(file, 2, 2) == 0xFFFF);
}

std::optional<Object> next_object(std::string_view file, Position start) {
  if (start.offset >= file.size()) return std::nullopt;
  if (!is_binary(file)) return next_text_object(file, start);
  if (file.substr(0, kCmatMark.size()) == kCmatMark) return next_cmat_object(file, start);
  return next_binary_object(file, start);
}

void read_entries(std::string_view file, const Object& object, char* entries) {
  const auto scan = object.layout == Layout::binary ? scan_binary
                    : object.layout == Layout::cmat ? scan_cmat
                                                    : scan_text;
  scan(file, object, entries);
}

}  // namespace monster::meataxe
