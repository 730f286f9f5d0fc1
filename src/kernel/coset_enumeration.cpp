// Coset enumeration, and invariants of permutations.
#include "groups/coset_enumeration.hpp"
#include "kernel/binding.hpp"

namespace monster::kernel {
namespace {

constexpr Int kMostCosets = 1 << 28;

Int list_length(Obj list, const char* argument) {
  if (!IS_PLIST(list) || !IS_DENSE_LIST(list)) fail("<", argument, "> must be a dense plain list");
  return LEN_PLIST(list);
}

// A list of integers in [1 .. bound], counted from 0.
std::vector<uint32_t> positions(Obj list, const char* argument, Int bound) {
  std::vector<uint32_t> result(list_length(list, argument));
  for (size_t i = 0; i < result.size(); ++i) {
    result[i] = small_integer(ELM_PLIST(list, static_cast<Int>(i) + 1), argument, 1, bound) - 1;
  }
  return result;
}

std::vector<uint32_t> inverse_columns(Obj list, Int columns) {
  std::vector<uint32_t> inverse = positions(list, "inverse", columns);
  if (inverse.empty()) fail("<inverse> must not be empty");
  for (size_t i = 0; i < inverse.size(); ++i) {
    if (inverse[inverse[i]] != i) fail("<inverse> must pair each column with its inverse");
  }
  return inverse;
}

std::vector<groups::ColumnWord> words(Obj list, const char* argument, Int columns) {
  std::vector<groups::ColumnWord> result;
  const Int length = list_length(list, argument);
  for (Int i = 1; i <= length; ++i) {
    result.push_back(positions(ELM_PLIST(list, i), argument, columns));
  }
  return result;
}

// One permutation per column, or fail.
Obj enumerate_cosets(Obj inverse, Obj relators, Obj subgroup, Obj stride, Obj limit) {
  // Static, so that no owner is on the stack while GAP allocates.
  static std::vector<std::vector<uint32_t>> images;
  const Int columns = list_length(inverse, "inverse");
  images = groups::enumerate_cosets(
      {inverse_columns(inverse, columns), words(relators, "relators", columns),
       words(subgroup, "subgroup", columns),
       static_cast<uint32_t>(small_integer(stride, "stride", 1, kMostCosets))},
      small_integer(limit, "limit", 1, kMostCosets));
  if (images.empty()) return Fail;
  Obj result = NEW_PLIST(T_PLIST, columns);
  for (const std::vector<uint32_t>& column : images) {
    Obj permutation = NEW_PERM4(column.size());
    std::copy(column.begin(), column.end(), ADDR_PERM4(permutation));
    TrimPerm(permutation, column.size());
    PushPlist(result, permutation);
  }
  images = {};
  return result;
}

const Part part([] {
  export_function<enumerate_cosets>("EnumerateCosets", "inverse, relators, subgroup, stride, limit",
                                    "coset enumeration");
});

}  // namespace
}  // namespace monster::kernel
