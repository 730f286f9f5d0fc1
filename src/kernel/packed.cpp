// The bags of packed matrices, the register of their fields, and the checks of arguments.
#include "kernel/packed.hpp"

#include "kernel/workspace.hpp"
#include "linalg/product.hpp"

namespace monster::kernel {

using linalg::Field;
using linalg::Natural;
using linalg::Word;

namespace {

constexpr Int kMaxDimension = INT32_MAX;

Obj matrix_filter;
Obj vector_filter;
Obj package_record;
// A list of pairs [record, types]. It is saved with a workspace; the native fields are not.
Obj field_register;

Obj component(Obj record, const char* name) { return ElmPRec(record, RNamName(name)); }

std::unique_ptr<Field> make_field(size_t field) {
  Obj record = field_record(field);
  Obj reduction = component(record, "reduction");
  if (LEN_PLIST(reduction) == 0) {
    return std::make_unique<Field>(magnitude(component(record, "p")),
                                   INT_INTOBJ(component(record, "root")));
  }
  const Field& prime = native_field(INT_INTOBJ(component(record, "primeField")));
  std::vector<Word> digits;
  for (Int i = 1; i <= LEN_PLIST(reduction); ++i) {
    const Natural digit = magnitude(ELM_PLIST(reduction, i));
    digits.insert(digits.end(), digit.begin(), digit.end());
    digits.resize(i * prime.limbs);
  }
  return std::make_unique<Field>(prime, std::move(digits));
}

// `types` lists those of mutable and immutable matrices, and then of vectors.
Obj register_field(Obj record, Obj types) {
  if (!IS_PREC(record) || IsbPRec(record, RNamName("reduction")) == 0) {
    fail("<record> must describe a field");
  }
  const auto is_type = [](Obj type) { return type != nullptr && TNUM_OBJ(type) == T_POSOBJ; };
  if (!IS_PLIST(types) || LEN_PLIST(types) != 4 ||
      !std::all_of(CONST_ADDR_OBJ(types) + 1, CONST_ADDR_OBJ(types) + 5, is_type)) {
    fail("<types> must be a list of four types");
  }
  if (field_register == nullptr) field_register = NEW_PLIST(T_PLIST, 0);
  Obj pair = NEW_PLIST(T_PLIST, 2);
  PushPlist(pair, record);
  PushPlist(pair, types);
  return INTOBJ_INT(PushPlist(field_register, pair));
}

// The size of the entries of a new matrix. It fails if they do not fit.
size_t checked_bytes(size_t field, size_t rows, size_t cols) {
  if (std::max(rows, cols) > kMaxDimension) {
    fail("a ", rows, " x ", cols, " matrix is past the limit of ", kMaxDimension,
         " rows or columns");
  }
  const size_t bytes = linalg::storage_words(native_field(field), rows, cols) * sizeof(Word);
  check_workspace(static_cast<double>(bytes));
  return bytes;
}

// Why a matrix of this shape cannot be made, or `fail` if it can.
Obj refusal(Obj position, Obj rows, Obj cols) {
  const size_t field = field_argument(position);
  std::string reason;
  try {
    checked_bytes(field, dimension_argument(rows, "dimension"),
                  dimension_argument(cols, "dimension"));
  } catch (const std::exception& error) {
    reason = error.what();
  }
  return reason.empty() ? Fail : MakeString(reason.c_str());
}

Obj record_of(Obj packed) { return field_record(packed_argument(packed, "mat").field); }
Obj row_count(Obj packed) { return INTOBJ_INT(packed_argument(packed, "mat").rows); }
Obj column_count(Obj packed) { return INTOBJ_INT(packed_argument(packed, "mat").cols); }

const Part part([] {
  InitGlobalBag(&field_register, "monster:field_register");
  InitCopyGVar("IsPackedMatrixRep", &matrix_filter);
  InitCopyGVar("IsPackedVectorRep", &vector_filter);
  InitCopyGVar("_Base@Monster", &package_record);
  export_function<register_field>("PackedRegisterField", "record, types", "PackedMatrix");
  export_function<refusal>("PackedRefusal", "F, m, n", "PackedMatrix");
  export_function<record_of>("PackedField", "mat", "BaseDomain");
  export_function<row_count>("PackedNrRows", "mat", "NrRows");
  export_function<column_count>("PackedNrCols", "mat", "NrCols");
});

}  // namespace

std::vector<NativeField> native_fields;

const Field& build_field(size_t field) {
  if (field >= native_fields.size()) native_fields.resize(field + 1);
  NativeField& native = native_fields[field];
  native.field = make_field(field);  // its prime field comes earlier in the register
  Obj types = ELM_PLIST(ELM_PLIST(field_register, field), 2);
  for (Int i = 0; i < 4; ++i) native.types[i] = ELM_PLIST(types, i + 1);
  return *native.field;
}

bool passes_filter(Obj value, Kind kind) {
  return TNUM_OBJ(value) == T_DATOBJ &&
         DoFilter(kind == Kind::vector ? vector_filter : matrix_filter, value) == True;
}

Obj field_record(size_t field) { return ELM_PLIST(ELM_PLIST(field_register, field), 1); }

Obj call_field(size_t field, const char* function, Obj first, Obj second) {
  Obj callee = component(field_record(field), function);
  return second == nullptr ? CALL_1ARGS(callee, first) : CALL_2ARGS(callee, first, second);
}

size_t field_argument(Obj position) {
  return small_integer(position, "F", 1, field_register != nullptr ? LEN_PLIST(field_register) : 0);
}

std::string field_name(size_t field) {
  return string_argument(component(field_record(field), "name"), "name");
}

PackedHeader packed_argument(Obj value, const char* argument) {
  if (!is_packed(value)) fail("<", argument, "> must be a packed matrix or vector");
  return header(value);
}

PackedHeader mutable_argument(Obj value, const char* argument) {
  if (!IS_MUTABLE_OBJ(value)) fail("<", argument, "> must be mutable");
  return packed_argument(value, argument);
}

PackedHeader square_argument(Obj value, const char* argument) {
  const PackedHeader head = packed_argument(value, argument);
  if (head.rows != head.cols) {
    fail("<", argument, "> must be square, but is ", head.rows, " x ", head.cols);
  }
  return head;
}

void check_same_field(Obj a, const char* first, Obj b, const char* second) {
  const size_t x = packed_argument(a, first).field;
  const size_t y = packed_argument(b, second).field;
  if (x != y) {
    fail("<", first, "> is over ", field_name(x), ", but <", second, "> is over ", field_name(y));
  }
}

void check_same_columns(Obj a, const char* first, Obj b, const char* second) {
  check_same_field(a, first, b, second);
  if (header(a).cols != header(b).cols) {
    fail("<", first, "> has ", header(a).cols, " columns, but <", second, "> has ", header(b).cols);
  }
}

size_t dimension_argument(Obj value, const char* argument) {
  return small_integer(value, argument, 0, kMaxDimension);
}

Obj plain_list(Obj list, const char* argument) {
  if (!IS_SMALL_LIST(list) || !IS_DENSE_LIST(list)) fail("<", argument, "> must be a dense list");
  return IS_PLIST(list) || IS_RANGE(list) ? list : PLAIN_LIST_COPY(list);
}

linalg::Positions positions_argument(Obj plain, const char* argument, size_t limit) {
  const auto at = [&](Int i) {
    Obj value = ELM_LIST(plain, i);
    if (!IS_POS_INTOBJ(value) || static_cast<size_t>(INT_INTOBJ(value)) > limit) {
      fail("<", argument, ">[", i, "] must be an integer from 1 to ", limit);
    }
    return static_cast<size_t>(INT_INTOBJ(value) - 1);
  };
  const Int length = LEN_LIST(plain);
  if (IS_RANGE(plain) && GET_INC_RANGE(plain) == 1) {
    const size_t first = at(1);
    return {first, at(length) + 1 - first};
  }
  linalg::Positions positions;
  for (Int i = 1; i <= length; ++i) positions.append(at(i));
  return positions;
}

Natural magnitude(Obj integer) {
  if (integer == INTOBJ_INT(0)) return {};
  if (IS_INTOBJ(integer)) return {static_cast<Word>(std::abs(INT_INTOBJ(integer)))};
  return {CONST_ADDR_INT(integer), CONST_ADDR_INT(integer) + SIZE_INT(integer)};
}

Obj integer_of(const Natural& n) {
  return MakeObjInt(reinterpret_cast<const UInt*>(n.data()), static_cast<int>(n.size()));
}

Obj new_packed(size_t field, size_t rows, size_t cols, Kind kind, bool is_mutable) {
  const size_t bytes = checked_bytes(field, rows, cols);
  Obj packed = NewBag(T_DATOBJ, sizeof(PackedHeader) + bytes);
  Obj type = native_fields[field].types[(kind == Kind::vector ? 2 : 0) + (is_mutable ? 0 : 1)];
  *reinterpret_cast<PackedHeader*>(ADDR_OBJ(packed)) = {type, field, rows, cols};
  return packed;
}

Obj packed_copy(size_t field, const View& source, bool is_mutable) {
  Obj packed = new_packed(field, source.rows, source.cols, Kind::matrix, is_mutable);
  linalg::assign(view(packed), source);
  return packed;
}

void allow_threads(Obj packed) {
  const bool is_large = SIZE_OBJ(packed) >= 32768;
  static Int allowed = 1;
  const Int threads = is_large ? INT_INTOBJ(CALL_0ARGS(component(package_record, "Threads"))) : 1;
  if (threads != allowed) linalg::set_thread_limit(allowed = threads);
}

}  // namespace monster::kernel
