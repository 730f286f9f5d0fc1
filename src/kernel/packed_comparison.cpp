// Comparing, hashing and finding packed matrices and vectors. Each depends only on the entries, not
// on the field that they are stored over.
#include <numeric>

#include "kernel/packed.hpp"

namespace monster::kernel {
namespace {

Obj are_equal(Obj left, Obj right) {
  const PackedHeader a = packed_argument(left, "left");
  const PackedHeader b = packed_argument(right, "right");
  if (a.rows != b.rows || a.cols != b.cols) return False;
  if (a.field != b.field) right = call_field(a.field, "rewritten", right);
  return boolean(right != Fail && linalg::equal(view(left), view(right)));
}

// As GAP compares the unpacked matrices. Those without rows are ordered by their width.
Obj is_less(Obj left, Obj right) {
  const PackedHeader a = packed_argument(left, "left");
  const PackedHeader b = packed_argument(right, "right");
  if (a.rows == 0 && b.rows == 0) return boolean(a.cols < b.cols);
  if (a.field != b.field || a.rows != b.rows || a.cols != b.cols) {
    Obj lists = call_field(a.field, "lists", left);
    return boolean(LT(lists, call_field(b.field, "lists", right)) != 0);
  }
  const auto [i, j] = linalg::first_difference(view(left), view(right));
  return boolean(i < a.rows && LT(get_entry(left, i, j), get_entry(right, i, j)));
}

bool lies_in_prime_field(const View& a) {
  for (size_t k = 1; k < a.field->degree; ++k) {
    if (!linalg::is_zero(a.plane(k))) return false;
  }
  return true;
}

// A quick proof that no subfield holds the entries. The first few mostly give it.
bool first_row_generates_field(Obj packed) {
  const PackedHeader head = header(packed);
  const linalg::Field& field = native_field(head.field);
  size_t degree = 1;
  for (size_t j = 0; field.is_tabulated() && j < head.cols && degree < field.degree; ++j) {
    degree = std::lcm(degree, DegreeFFE(get_entry(packed, 0, j)));
  }
  return degree == field.degree;
}

// That of the copy over the smallest field.
Obj hash(Obj packed) {
  const size_t field = packed_argument(packed, "mat").field;
  if (const View a = view(packed); lies_in_prime_field(a)) {
    return INTOBJ_INT(linalg::hash(a.plane(0)) >> 8);
  }
  if (!first_row_generates_field(packed)) packed = call_field(field, "narrowed", packed);
  return INTOBJ_INT(linalg::hash(view(packed)) >> 8);
}

// The packed object that `value` is, or that its nested lists start with, or null.
Obj leading_packed(Obj value) {
  constexpr int kMaxDepth = 8;  // a list may hold itself
  for (int depth = 0; depth < kMaxDepth && value != nullptr; ++depth) {
    if (!IS_PLIST(value)) return is_packed(value) ? value : nullptr;
    value = LEN_PLIST(value) > 0 ? ELM_PLIST(value, 1) : nullptr;
  }
  return nullptr;
}

Obj (*position_in_family)(Obj list, Obj value, Obj start);

// GAP's kernel does not search a sorted list for an object of another family, and consults no
// method. So `Position` and `in` would miss a packed matrix among equal lists, and conversely.
Obj position_in_sorted(Obj list, Obj value, Obj start) {
  Obj position = position_in_family(list, value, start);
  if (position != Fail) return position;
  Obj packed = leading_packed(value);
  if (packed == nullptr) packed = leading_packed(list);
  if (packed == nullptr || FAMILY_OBJ(value) == FAMILY_OBJ(ELM_PLIST(list, 1))) return Fail;
  value = call_field(header(packed).field, "like", value, list);
  return position_in_family(list, value, start);
}

const Part part([] {
  export_function<are_equal>("PackedEqual", "left, right", "Comparison");
  export_function<is_less>("PackedLess", "left, right", "Comparison");
  export_function<hash>("PackedHash", "mat", "SparseIntKey");
  position_in_family = PosListFuncs[T_PLIST_HOM_SSORT];
  for (int type = FIRST_PLIST_TNUM; type <= LAST_PLIST_TNUM; ++type) {
    if (PosListFuncs[type] == position_in_family) PosListFuncs[type] = position_in_sorted;
  }
});

}  // namespace
}  // namespace monster::kernel
