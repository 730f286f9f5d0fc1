#include <cstring>
#include <random>

#include "meataxe/format.hpp"
#include "testing.hpp"

namespace monster::meataxe {
namespace {

using Numbers = std::vector<int64_t>;

struct Reading {
  Numbers entries;  // of all objects
  bool may_be_cut = false;
};

// From a buffer of the exact size, so that the sanitizer sees any read past its end.
Reading read(const std::string& contents) {
  const std::vector<char> buffer(contents.begin(), contents.end());
  const std::string_view file(buffer.data(), buffer.size());
  Reading result;
  Position at;
  while (const std::optional<Object> object = next_object(file, at)) {
    at = object->end;
    std::vector<char> bytes(object->entry_count() * object->entry_size());
    read_entries(file, *object, bytes.data());
    for (size_t offset = 0; offset < bytes.size(); offset += object->entry_size()) {
      int64_t entry = static_cast<uint8_t>(bytes[offset]);
      if (!object->has_byte_entries()) std::memcpy(&entry, &bytes[offset], sizeof entry);
      result.entries.push_back(entry);
    }
    result.may_be_cut = object->may_be_cut;
  }
  return result;
}

std::string words(const Numbers& numbers, size_t bytes) {
  std::string file;
  for (const int64_t n : numbers) {
    for (size_t k = 0; k < bytes; ++k) file += static_cast<char>(n >> 8 * k);
  }
  return file;
}

// One matrix of three rows over GF(p), in each format that can hold it.
std::vector<std::string> files_of(const Numbers& entries, int64_t p) {
  const auto cols = static_cast<int64_t>(entries.size() / 3);
  const std::string shape = " " + std::to_string(p) + " 3 " + std::to_string(cols) + "\n";
  std::string spaced = "6" + shape;
  std::string touching = "3" + shape;
  std::string digits = "1" + shape;
  int bits = 1;
  while (p > 2 && (1 << bits) < 2 * p) ++bits;
  Numbers packed;
  for (size_t k = 0; k < entries.size(); ++k) {
    const std::string number = std::to_string(entries[k]);
    const std::string end = (k + 1) % cols == 0 ? "\r\n" : "";
    spaced.append(" ").append(number).append(end);
    touching.append(3 - number.size(), ' ').append(number).append(end);
    digits.append(number).append(end);
    const size_t place = k % cols % (32 / bits);
    if (place == 0) packed.push_back(0);
    packed.back() |= entries[k] << bits * place;
  }
  std::vector<std::string> files = {spaced, touching,
                                    "GAPCMat1" + words({p, 1, 3, cols}, 8) + words(packed, 4)};
  if (p < 10) files.push_back(digits);
  if (p < 256) {
    std::string rows(entries.size(), '\0');
    rows.resize(pack_rows(words(entries, 1), cols, p, rows.data()));
    files.push_back(words({p, 3, cols}, 4) + rows);
  }
  return files;
}

TEST_CASE("a matrix is the same in each format, and no cut changes it unnoticed") {
  std::mt19937 random(1);
  for (const int64_t p : {2, 3, 7, 11, 101, 251, 997}) {
    for (const size_t cols : {1, 5, 33}) {
      Numbers entries(3 * cols);
      for (int64_t& entry : entries) entry = random() % 3 == 0 ? 0 : random() % p;
      for (const std::string& file : files_of(entries, p)) {
        INFO(file);
        CHECK(read(file).entries == entries);
        for (size_t size = 1; size < file.size(); ++size) {
          Reading cut{entries};
          try {
            cut = read(file.substr(0, size));
          } catch (const std::runtime_error&) {
            continue;
          }
          CHECK((cut.entries.empty() || cut.entries == entries || cut.may_be_cut));
        }
      }
    }
  }
}

TEST_CASE("the two kernels of the C MeatAxe are told apart") {
  const std::string zeros = words({256, 1, 14}, 4) + std::string(14, '\0');
  CHECK(read(zeros + zeros).entries == Numbers(28, 0));
  for (const int64_t q : {2, 9, 256, 257, 65536}) {
    const std::string file = words({q, 1, 3}, 4) + words({0, -1, q - 2}, 2);
    CHECK(read(file + file).entries == Numbers{1, 0, q - 1, 1, 0, q - 1});
    CHECK_THROWS(read(file.substr(0, file.size() - 1)));
  }
  CHECK_THROWS(read(words({257, 1, 1}, 4) + words({256}, 2)));
}

TEST_CASE("permutations are read as images from 1, and checked") {
  for (const std::string& file : std::vector<std::string>{
           "12 1 3 1\n2 3 1", "permutation degree=3\n2 3 1\nthe end", "13 1 3 3\n2 3 1",
           words({-1, 3, 1, 1, 2, 0}, 4), words({-1, 3, 1, 2, 3, 1}, 4)}) {
    CHECK(read(file).entries == Numbers{2, 3, 1});
  }
  CHECK_THROWS_WITH(read("12 1 3 1\n2 3\n3"), "line 3: the image 3 occurs twice");
  CHECK_THROWS_WITH(read(words({-1, 2, 1, 0, 2}, 4)), "byte 17: 2 is not one of 2 points");
}

TEST_CASE("a second object that is cut is not taken for a remark") {
  for (const std::string second :
       {"matrix field=2 rows=1 cols=1\n1", "integer matrix rows=1 cols=1\n1",
        "permutation degree=1\n1", "1 2 1 1\n1"}) {
    for (size_t size = 1; size < second.size(); ++size) {
      CHECK_THROWS(read("1 2 1 1\n1\n" + second.substr(0, size)));
    }
  }
}

}  // namespace
}  // namespace monster::meataxe
