// Todd-Coxeter coset enumeration.
#pragma once

#include <cstdint>
#include <vector>

namespace monster::groups {

// A word in the columns of the coset table: one column per involution, two per other generator.
using ColumnWord = std::vector<uint32_t>;

struct Presentation {
  std::vector<uint32_t> inverse;  // the column of each column's inverse
  std::vector<ColumnWord> relators;
  std::vector<ColumnWord> subgroup;
  // Long relators are traced from every stride-th coset only, and checked on the finished table.
  uint32_t stride = 1;
};

// The images of the cosets 0, 1, ... under each column, numbered breadth first from the subgroup.
// The result is empty if more than `limit` cosets are needed at once.
std::vector<std::vector<uint32_t>> enumerate_cosets(const Presentation& presentation,
                                                    uint32_t limit);

}  // namespace monster::groups
