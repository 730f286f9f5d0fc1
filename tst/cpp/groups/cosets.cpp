#include "groups/coset_enumeration.hpp"
#include "testing.hpp"

namespace monster::groups {
namespace {

ColumnWord repeated(const ColumnWord& word, size_t times) {
  ColumnWord result;
  while (times-- > 0) result.insert(result.end(), word.begin(), word.end());
  return result;
}

// The index, after checking that the relators fix every coset and the subgroup the first.
size_t checked_index(const Presentation& presentation) {
  const auto table = enumerate_cosets(presentation, 1 << 16);
  REQUIRE(table.size() == presentation.inverse.size());
  const auto fixes = [&table](const ColumnWord& word, uint32_t coset) {
    uint32_t image = coset;
    for (const uint32_t column : word) image = table[column].at(image);
    return image == coset;
  };
  size_t faults = 0;
  for (const ColumnWord& word : presentation.subgroup) faults += fixes(word, 0) ? 0 : 1;
  for (uint32_t coset = 0; coset < table[0].size(); ++coset) {
    for (const ColumnWord& word : presentation.relators) faults += fixes(word, coset) ? 0 : 1;
  }
  CHECK(faults == 0);
  return table[0].size();
}

// a^2 = b^3 = (a b)^7 = [a, b]^n = 1
Presentation hurwitz(size_t n, uint32_t stride) {
  return {{0, 2, 1}, {{1, 1, 1}, repeated({0, 1}, 7), repeated({0, 2, 0, 1}, n)}, {}, stride};
}

TEST_CASE("coset enumeration gives the known orders of quotients of the (2, 3, 7) group") {
  for (const uint32_t stride : {1, 5}) {
    CHECK(checked_index(hurwitz(4, stride)) == 168);
    CHECK(checked_index(hurwitz(5, stride)) == 1);
    CHECK(checked_index(hurwitz(6, stride)) == 1092);
  }
  CHECK(enumerate_cosets(hurwitz(6, 1), 1000).empty());
  CHECK(enumerate_cosets(hurwitz(9, 1), 5000).empty());  // an infinite group
}

TEST_CASE("coset enumeration gives the indices of the chain of symmetric groups in S7") {
  Presentation coxeter;
  for (uint32_t i = 0; i < 6; ++i) {
    coxeter.inverse.push_back(i);
    for (uint32_t j = 0; j < i; ++j)
      coxeter.relators.push_back(repeated({i, j}, i == j + 1 ? 3 : 2));
  }
  size_t index = 5040;
  for (uint32_t i = 0; i < 6; index /= ++i + 1) {
    CHECK(checked_index(coxeter) == index);
    coxeter.subgroup.push_back({i});
  }
}

}  // namespace
}  // namespace monster::groups
