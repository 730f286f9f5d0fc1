// Packed matrices and vectors as GAP objects. A bag holds a header and the rows; a vector is one
// row.
//
// A View of a bag is valid until the next allocation or call into GAP.
#pragma once

#include <algorithm>

#include "kernel/binding.hpp"
#include "linalg/rearrange.hpp"

namespace monster::kernel {

using linalg::View;

enum class Kind { matrix, vector };

struct PackedHeader {
  Obj type;
  size_t field;  // the position in the register of fields
  size_t rows, cols;
};

// The native form of a registered field, which is built on first use. What reads it is inline,
// because for a small matrix these look-ups would cost more than the arithmetic.
struct NativeField {
  std::unique_ptr<linalg::Field> field;
  Obj types[4] = {};  // of mutable and immutable matrices, and then of vectors
};
extern std::vector<NativeField> native_fields __attribute__((visibility("hidden")));
const linalg::Field& build_field(size_t field);
inline const linalg::Field& native_field(size_t field) {
  const bool is_built = field < native_fields.size() && native_fields[field].field;
  return is_built ? *native_fields[field].field : build_field(field);
}
size_t field_argument(Obj position);
std::string field_name(size_t field);
// The record that GAP registered.
Obj field_record(size_t field);
// Calls a function of that record.
Obj call_field(size_t field, const char* function, Obj first, Obj second = nullptr);

inline PackedHeader header(Obj packed) {
  return *reinterpret_cast<const PackedHeader*>(CONST_ADDR_OBJ(packed));
}
// The position of the type in the list of its field, from 1, or 0. This is quicker than a filter,
// which is needed only if GAP has changed the type.
inline int type_position(Obj value) {
  if (TNUM_OBJ(value) != T_DATOBJ || SIZE_OBJ(value) < sizeof(PackedHeader)) return 0;
  const PackedHeader head = header(value);
  if (head.field >= native_fields.size()) return 0;
  const Obj* types = native_fields[head.field].types;
  if (head.type == types[0] || head.type == types[1]) return head.type == types[0] ? 1 : 2;
  return head.type == types[2] ? 3 : head.type == types[3] ? 4 : 0;
}
bool passes_filter(Obj value, Kind kind);
inline bool is_mutable(Obj packed) {
  const int position = type_position(packed);
  return position != 0 ? position % 2 == 1 : IS_MUTABLE_OBJ(packed) != 0;
}
inline bool is_packed_vector(Obj value) {
  const int position = type_position(value);
  return position != 0 ? position > 2 : passes_filter(value, Kind::vector);
}
inline bool is_packed(Obj value) {
  return type_position(value) != 0 || passes_filter(value, Kind::matrix) ||
         passes_filter(value, Kind::vector);
}
inline Kind kind_of(Obj packed) { return is_packed_vector(packed) ? Kind::vector : Kind::matrix; }
inline View view(Obj packed) {
  const PackedHeader head = header(packed);
  const linalg::Field& field = native_field(head.field);
  auto* data = reinterpret_cast<linalg::Word*>(ADDR_OBJ(packed) + sizeof head / sizeof(Obj));
  return {&field, data, head.rows, head.cols, field.words(head.cols) * field.degree};
}

// These check the arguments that they name.
PackedHeader packed_argument(Obj value, const char* argument);
PackedHeader mutable_argument(Obj value, const char* argument);
PackedHeader square_argument(Obj value, const char* argument);
void check_same_field(Obj a, const char* first, Obj b, const char* second);
void check_same_columns(Obj a, const char* first, Obj b, const char* second);
// Square matrices that can act on <seeds>. It also allows threads for them.
std::vector<View> generators_argument(Obj gens, Obj seeds);
size_t dimension_argument(Obj value, const char* argument);
// From 1 to `limit` in GAP, and from 0 in the result.
inline size_t position_argument(Obj value, const char* argument, size_t limit) {
  return small_integer(value, argument, 1, static_cast<Int>(limit)) - 1;
}
// A dense plain list or a range with the same entries. Reading it cannot call into GAP.
Obj plain_list(Obj list, const char* argument);
linalg::Positions positions_argument(Obj plain, const char* argument, size_t limit);
// The absolute value of an integer.
linalg::Natural magnitude(Obj integer);
Obj integer_of(const linalg::Natural& n);

// A zero matrix or vector.
Obj new_packed(size_t field, size_t rows, size_t cols, Kind kind = Kind::matrix,
               bool is_mutable = true);
// The source must not lie in a bag.
Obj packed_copy(size_t field, const View& source, bool is_mutable = true);

// Lets the next operation use the threads that the user allows, if `packed` is large enough.
void allow_threads(Obj packed);

Obj get_entry(Obj packed, size_t i, size_t j);
// Integers stand for their residues. Returns false if the value is not in the field.
bool set_entry(Obj packed, size_t i, size_t j, Obj value);
// The value as a 1 x 1 matrix.
Obj scalar_argument(size_t field, Obj value, const char* argument);
// The number of an internal finite field element in a tabulated field, or -1 if it is not in it.
Int number_of_ffe(const linalg::Field& field, Obj ffe);

// Copies a compressed GAP vector into row i, if it is compressed over exactly that field.
bool read_compressed(Obj packed, size_t i, Obj row);

}  // namespace monster::kernel
