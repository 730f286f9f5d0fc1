// Any bytes are refused with their place, or read as valid objects in space proportional to the
// file. The line ends and the encoding of a text change nothing.
#include <algorithm>
#include <cstring>
#include <stdexcept>
#include <string>
#include <vector>

#include "meataxe/format.hpp"
#include "require.hpp"

namespace {

using namespace monster::meataxe;

std::vector<int64_t> entries_of(std::string_view file, const Object& object) {
  require(object.entry_count() <= file.size() * 8, "a file holds its entries");
  std::vector<char> bytes(object.entry_count() * object.entry_size());
  read_entries(file, object, bytes.data());
  std::vector<int64_t> entries(object.entry_count());
  for (size_t i = 0; i < entries.size(); ++i) {
    if (object.has_byte_entries()) {
      entries[i] = static_cast<uint8_t>(bytes[i]);
    } else {
      std::memcpy(&entries[i], &bytes[i * sizeof(int64_t)], sizeof(int64_t));
    }
  }
  return entries;
}

void check_entries(const Object& object, std::vector<int64_t> entries) {
  const auto all_within = [&entries](uint64_t low, uint64_t high) {
    return std::all_of(entries.begin(), entries.end(),
                       [=](uint64_t entry) { return low <= entry && entry <= high; });
  };
  if (object.kind == Kind::matrix || object.kind == Kind::logarithms) {
    require(all_within(0, object.field - 1), "the entries lie in the field");
  } else if (object.kind == Kind::unit_rows) {
    require(all_within(1, object.cols), "the entries are columns");
  } else if (object.kind == Kind::permutations || object.kind == Kind::monomials) {
    const uint64_t block = object.kind == Kind::monomials ? object.block : 1;
    for (size_t start = 0; start < entries.size(); start += object.cols) {
      int64_t* images = &entries[start];
      std::sort(images, images + object.cols);
      for (size_t i = 0; i < object.cols; ++i) {
        require((images[i] - 1) / block == i, "the images form a permutation");
      }
    }
  }
}

// The objects as text. Which of several faults is named may depend on the size of the file.
std::string meaning(const std::string& contents) {
  std::vector<char> buffer(contents.begin(), contents.end());  // with no final zero to run into
  buffer.resize(narrow_text(buffer.data(), buffer.size()));
  buffer.shrink_to_fit();
  const std::string_view file(buffer.data(), buffer.size());
  std::string result;
  for (Position at;;) {
    std::optional<Object> object;
    try {
      object = next_object(file, at);
    } catch (const std::runtime_error& error) {
      const std::string_view message = error.what();
      require(message.substr(0, 5) == (is_binary(file) ? "byte " : "line "), "errors have a place");
      require(message.size() < 400, "errors are short");
      return "refused";
    }
    if (!object) return result;
    require(at.offset < object->end.offset && object->end.offset <= file.size(), "it moves on");
    at = object->end;
    const std::vector<int64_t> entries = entries_of(file, *object);
    check_entries(*object, entries);
    if (object->field == UINT64_MAX) result += integer_at(file, object->field_offset);
    for (uint64_t n : {static_cast<uint64_t>(object->kind), object->field, object->block,
                       object->rows, object->cols}) {
      result += ' ' + std::to_string(n);
    }
    for (int64_t entry : entries) {
      result += ',';
      result += entry < kLongEntry ? std::to_string(entry) : integer_at(file, entry - kLongEntry);
    }
  }
}

std::string each_replaced(const std::string& text, std::string (*replacement)(char)) {
  std::string result;
  for (char c : text) result += replacement(c);
  return result;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string file(data, data + size);
  const std::string expected = meaning(file);
  const auto is_plain = [](char c) { return c == '\n' || c == '\t' || (c >= ' ' && c <= '~'); };
  if (file.empty() || !std::all_of(file.begin(), file.end(), is_plain)) return 0;
  const auto dos = [](char c) { return c == '\n' ? "\r\n" : std::string(1, c); };
  const auto wide = [](char c) { return std::string{c, '\0'}; };
  require(meaning(each_replaced(file, dos)) == expected, "CRLF changes nothing");
  require(meaning("\xEF\xBB\xBF" + file) == expected, "a byte-order mark changes nothing");
  require(meaning("\xFF\xFE" + each_replaced(file, wide)) == expected, "UTF-16 changes nothing");
  return 0;
}
