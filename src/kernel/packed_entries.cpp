// The entries of packed matrices, as field elements and as numbers.
//
// The elements of fields that GAP does not tabulate pass through the functions `digits` and
// `element` of the field's record.
#include "kernel/packed.hpp"
#include "kernel/workspace.hpp"

namespace monster::kernel {

using linalg::Field;
using linalg::Word;

namespace {

Obj characteristic(size_t field) { return ElmPRec(field_record(field), RNamName("p")); }

Obj get_digit(Obj packed, size_t i, size_t j, size_t plane) {
  const View a = view(packed).plane(plane);
  const size_t limbs = a.field->limbs;
  if (limbs == 1) return ObjInt_UInt8(linalg::number(a, i, j));
  return integer_of({a.row(i) + j * limbs, a.row(i) + (j + 1) * limbs});
}

// The digit must be an integer from 0 to p - 1.
void put_digit(Obj packed, size_t i, size_t j, size_t plane, Obj digit) {
  const View a = view(packed).plane(plane);
  const size_t limbs = a.field->limbs;
  if (limbs == 1) return linalg::set_number(a, i, j, UInt8_ObjInt(digit));
  linalg::Natural words = magnitude(digit);
  words.resize(limbs);
  std::copy(words.begin(), words.end(), a.row(i) + j * limbs);
}

void clear_entry(const View& a, size_t i, size_t j) {
  const size_t limbs = a.field->limbs;
  if (limbs == 1) return linalg::set_number(a, i, j, 0);
  for (size_t k = 0; k < a.field->degree; ++k) std::fill_n(a.plane(k).row(i) + j * limbs, limbs, 0);
}

Obj ffe_of_number(const Field& field, FF gap_field, Word number) {
  return NEW_FFE(gap_field, number == 0 ? 0 : field.logarithms[number] + 1);
}

Obj entry(Obj mat, Obj row, Obj col) {
  const PackedHeader head = packed_argument(mat, "mat");
  const size_t i = position_argument(row, "row", head.rows);
  return get_entry(mat, i, position_argument(col, "col", head.cols));
}

Obj assign_entry(Obj mat, Obj row, Obj col, Obj value) {
  const PackedHeader head = mutable_argument(mat, "mat");
  const size_t i = position_argument(row, "row", head.rows);
  if (!set_entry(mat, i, position_argument(col, "col", head.cols), value)) {
    fail("<value> must be an element of ", field_name(head.field));
  }
  return nullptr;
}

Obj vector_entry(Obj vec, Obj pos) {
  const PackedHeader head = packed_argument(vec, "vec");
  if (head.rows != 1) fail("<vec> must be a vector");
  return get_entry(vec, 0, position_argument(pos, "pos", head.cols));
}

Obj assign_vector_entry(Obj vec, Obj pos, Obj value) {
  position_argument(pos, "pos", mutable_argument(vec, "vec").cols);
  return assign_entry(vec, INTOBJ_INT(1), pos, value);
}

// Returns the first column whose entry is not in the field, or the length.
size_t read_row(Obj packed, size_t i, Obj row) {
  const size_t cols = header(packed).cols;
  if (read_compressed(packed, i, row)) return cols;
  for (size_t j = 0; j < cols; ++j) {
    Obj value = ELM0_LIST(row, j + 1);
    if (value == nullptr || !set_entry(packed, i, j, value)) return j;
  }
  return cols;
}

// Returns a string, the end of an error message, if the rows do not fit.
Obj from_rows(Obj position, Obj rows, Obj width) {
  const size_t field = field_argument(position);
  const size_t cols = dimension_argument(width, "ncols");
  if (!IS_SMALL_LIST(rows)) fail("<rows> must be a list");
  const size_t count = LEN_LIST(rows);
  const auto place = [](size_t i) { return "[" + std::to_string(i + 1) + "]"; };
  for (size_t i = 0; i < count; ++i) {
    Obj row = ELM0_LIST(rows, i + 1);
    if (row == nullptr || !IS_SMALL_LIST(row) || static_cast<size_t>(LEN_LIST(row)) != cols) {
      return MakeString((place(i) + " must be a list of length " + std::to_string(cols)).c_str());
    }
  }
  Obj packed = new_packed(field, count, cols);
  for (size_t i = 0; i < count; ++i) {
    if (i % 64 == 63) poll_interrupt();
    if (const size_t j = read_row(packed, i, ELM_LIST(rows, i + 1)); j < cols) {
      return MakeString((place(i) + place(j) + " is not in " + field_name(field)).c_str());
    }
  }
  return packed;
}

Obj unpacked_row(Obj packed, size_t i) {
  const size_t cols = header(packed).cols;
  if (cols == 0) return NewEmptyPlist();
  Obj list = NEW_PLIST(T_PLIST, cols);
  const Field& field = native_field(header(packed).field);
  if (!field.is_tabulated()) {
    for (size_t j = 0; j < cols; ++j) PushPlist(list, get_entry(packed, i, j));
    return list;
  }
  const FF gap_field = FiniteField(field.p, field.degree);
  const View a = view(packed);
  for (size_t j = 0; j < cols; ++j) {
    SET_ELM_PLIST(list, j + 1, ffe_of_number(field, gap_field, linalg::number(a, i, j)));
  }
  SET_LEN_PLIST(list, cols);
  return list;
}

// Lists may be too large where the packed matrix is not.
void check_unpacked_size(const PackedHeader& head, double words_per_entry) {
  const double row_words = static_cast<double>(head.cols) * words_per_entry + 4;
  linalg::check_memory(head.rows, head.cols, row_words);
  check_workspace(static_cast<double>(head.rows) * row_words * sizeof(Word));
}

Obj unpack(Obj packed) {
  const PackedHeader head = packed_argument(packed, "mat");
  // An element of a field that GAP does not tabulate has bags of its own.
  const Field& field = native_field(head.field);
  const double digits = field.degree == 1 ? 0 : 8 + static_cast<double>(field.degree);
  const double limbs = field.limbs == 1 ? 0 : 2 + static_cast<double>(field.limbs);
  check_unpacked_size(head, field.is_tabulated() ? 1 : 6 + digits + limbs);
  if (is_packed_vector(packed)) return unpacked_row(packed, 0);
  Obj rows = NEW_PLIST(T_PLIST, head.rows);
  for (size_t i = 0; i < head.rows; ++i) {
    if (i % 64 == 63) poll_interrupt();
    PushPlist(rows, unpacked_row(packed, i));
  }
  return rows;
}

Obj field_size(size_t field) {
  return PowInt(characteristic(field), INTOBJ_INT(native_field(field).degree));
}

Obj from_numbers(Obj position, Obj height, Obj width, Obj list) {
  const size_t field = field_argument(position);
  const size_t rows = dimension_argument(height, "m");
  const size_t cols = dimension_argument(width, "n");
  list = plain_list(list, "numbers");
  if (static_cast<size_t>(LEN_LIST(list)) != rows * cols) {
    fail("<numbers> must have length ", rows * cols);
  }
  Obj size = field_size(field);
  Obj p = characteristic(field);
  Obj packed = new_packed(field, rows, cols);
  for (size_t k = 0; k < rows * cols; ++k) {
    Obj number = ELM_LIST(list, k + 1);
    if (!IS_INT(number) || IS_NEG_INT(number) || !LT(number, size)) {
      fail("<numbers>[", k + 1, "] is not the number of an element of ", field_name(field));
    }
    if (IS_INTOBJ(size)) {
      linalg::set_number(view(packed), k / cols, k % cols, INT_INTOBJ(number));
      continue;
    }
    for (size_t plane = 0; number != INTOBJ_INT(0); ++plane, number = QuoInt(number, p)) {
      put_digit(packed, k / cols, k % cols, plane, ModInt(number, p));
    }
  }
  return packed;
}

Obj numbers(Obj packed) {
  const PackedHeader head = packed_argument(packed, "mat");
  Obj size = field_size(head.field);
  const bool is_small = IS_INTOBJ(size);
  check_unpacked_size(head, is_small ? 1 : 4 + static_cast<double>(SIZE_INT(size)));
  Obj list = NEW_PLIST(T_PLIST, head.rows * head.cols);
  for (size_t i = 0; i < head.rows; ++i) {
    for (size_t j = 0; j < head.cols; ++j) {
      Obj number = INTOBJ_INT(is_small ? linalg::number(view(packed), i, j) : 0);
      for (size_t plane = is_small ? 0 : native_field(head.field).degree; plane-- > 0;) {
        number = ProdInt(number, characteristic(head.field));
        number = SumInt(number, get_digit(packed, i, j, plane));
      }
      PushPlist(list, number);
    }
  }
  return list;
}

Word byte_offset(size_t field, Obj offset) {
  const Field& native = native_field(field);
  if (!native.is_tabulated() || native.logarithms.size() > 256) {
    fail("the field must have at most 256 elements");
  }
  return small_integer(offset, "offset", 0, static_cast<Int>(256 - native.logarithms.size()));
}

Obj from_bytes(Obj position, Obj height, Obj width, Obj string, Obj offset) {
  const size_t field = field_argument(position);
  const size_t rows = dimension_argument(height, "m");
  const size_t cols = dimension_argument(width, "n");
  const Word zero = byte_offset(field, offset);
  if (!IS_STRING_REP(string) || GET_LEN_STRING(string) != rows * cols) {
    fail("<bytes> must be a string of length ", rows * cols);
  }
  Obj packed = new_packed(field, rows, cols);
  const View a = view(packed);
  const UChar* next = CONST_CHARS_STRING(string);
  for (size_t i = 0; i < rows; ++i) {
    for (size_t j = 0; j < cols; ++j) {
      const Word number = *next++ - zero;
      if (number >= a.field->logarithms.size()) {
        fail("<bytes>[", i * cols + j + 1, "] is not an element of ", field_name(field));
      }
      linalg::set_number(a, i, j, number);
    }
  }
  return packed;
}

Obj bytes(Obj packed, Obj offset) {
  const PackedHeader head = packed_argument(packed, "mat");
  const Word zero = byte_offset(head.field, offset);
  check_unpacked_size(head, 1.0 / sizeof(Word));
  Obj string = NEW_STRING(head.rows * head.cols);
  const View a = view(packed);
  UChar* next = CHARS_STRING(string);
  for (size_t i = 0; i < a.rows; ++i) {
    for (size_t j = 0; j < a.cols; ++j) *next++ = linalg::number(a, i, j) + zero;
  }
  return string;
}

const Part part([] {
  export_function<entry>("PackedEntry", "mat, row, col", "Matrix entry");
  export_function<assign_entry>("PackedSetEntry", "mat, row, col, value", "Matrix entry");
  export_function<assign_vector_entry>("PackedSetVectorEntry", "vec, pos, value", "Vector entry");
  export_function<vector_entry>("PackedVectorEntry", "vec, pos", "Vector entry");
  export_function<from_rows>("PackedFromRows", "F, rows, ncols", "PackedMatrix");
  export_function<unpack>("PackedUnpack", "mat", "Unpack");
  export_function<from_numbers>("PackedFromNumbers", "F, m, n, numbers", "PackedMatrix");
  export_function<numbers>("PackedNumbers", "mat", "Unpack");
  export_function<from_bytes>("PackedFromBytes", "F, m, n, bytes, offset", "PackedMatrix");
  export_function<bytes>("PackedBytes", "mat, offset", "Unpack");
});

}  // namespace

Int number_of_ffe(const Field& field, Obj ffe) {
  const FF home = FLD_FFE(ffe);
  if (CHAR_FF(home) != field.p) return -1;
  if (VAL_FFE(ffe) == 0) return 0;
  size_t logarithm = VAL_FFE(ffe) - 1;
  const size_t units = SIZE_FF(home) - 1;
  if (units != field.powers.size()) {
    // Conway's generators are compatible: an element is the same fraction of a turn in each field.
    logarithm *= field.powers.size();
    if (logarithm % units != 0) return -1;
    logarithm /= units;
  }
  return field.powers[logarithm];
}

Obj get_entry(Obj packed, size_t i, size_t j) {
  const size_t position = header(packed).field;
  const Field& field = native_field(position);
  if (field.is_tabulated()) {
    const Word number = linalg::number(view(packed), i, j);
    return ffe_of_number(field, FiniteField(field.p, field.degree), number);
  }
  Obj digits = NEW_PLIST(T_PLIST, field.degree);
  for (size_t k = 0; k < field.degree; ++k) PushPlist(digits, get_digit(packed, i, j, k));
  return call_field(position, "element", digits);
}

bool set_entry(Obj packed, size_t i, size_t j, Obj value) {
  const size_t position = header(packed).field;
  const Field& field = native_field(position);
  if (IS_FFE(value) && field.prime.is_tabulated()) {
    const Int number = number_of_ffe(field.is_tabulated() ? field : field.prime, value);
    if (number >= 0) linalg::set_number(view(packed), i, j, number);
    if (number >= 0 || field.is_tabulated()) return number >= 0;
  }
  if (IS_INT(value)) {
    Obj residue = ModInt(value, characteristic(position));
    clear_entry(view(packed), i, j);
    put_digit(packed, i, j, 0, residue);
    return true;
  }
  Obj digits = call_field(position, "digits", value);
  if (digits == Fail) return false;
  ensure(IS_PLIST(digits) && static_cast<size_t>(LEN_PLIST(digits)) == field.degree,
         "an element has a digit for each plane");
  for (size_t k = 0; k < field.degree; ++k) put_digit(packed, i, j, k, ELM_PLIST(digits, k + 1));
  return true;
}

Obj scalar_argument(size_t field, Obj value, const char* argument) {
  Obj scalar = new_packed(field, 1, 1);
  if (!set_entry(scalar, 0, 0, value)) {
    fail("<", argument, "> must be an element of ", field_name(field));
  }
  return scalar;
}

}  // namespace monster::kernel
