// MeatAxe files. GAP holds the contents of a file as a string, which may move at any allocation.
#include <cstring>

#include "kernel/packed.hpp"
#include "kernel/workspace.hpp"
#include "meataxe/format.hpp"
#include "meataxe/replace_file.hpp"

namespace monster::kernel {
namespace {

using meataxe::Object;

std::string_view contents(Obj file) {
  if (!IS_STRING_REP(file)) fail("<file> must be a string");
  return {CONST_CSTR_STRING(file), GET_LEN_STRING(file)};
}

Obj integer_in_file(Obj file, size_t offset) {
  const std::string_view digits = meataxe::integer_at(contents(file), offset);
  const size_t start = digits.data() - contents(file).data();
  Obj copy = NEW_STRING(digits.size());
  std::memcpy(CSTR_STRING(copy), CONST_CSTR_STRING(file) + start, digits.size());
  return IntStringInternal(copy, nullptr);
}

Obj entries_of(Obj file, const Object& object) {
  const auto count = static_cast<Int>(object.entry_count());
  check_workspace(static_cast<double>(count) * (object.has_byte_entries() ? 1 : 2 * sizeof(Obj)));
  Obj bytes = NEW_STRING(count * object.entry_size());
  meataxe::read_entries(contents(file), object, CSTR_STRING(bytes));
  if (object.has_byte_entries()) return bytes;
  Obj list = NEW_PLIST(count == 0 ? T_PLIST_EMPTY : T_PLIST_CYC, count);
  for (Int i = 0; i < count; ++i) {
    int64_t value = 0;
    std::memcpy(&value, CONST_CSTR_STRING(bytes) + i * sizeof value, sizeof value);
    PushPlist(list, value < meataxe::kLongEntry
                        ? ObjInt_Int8(value)
                        : integer_in_file(file, value - meataxe::kLongEntry));
  }
  return list;
}

Obj describe(Obj file, const Object& object) {
  static constexpr const char* kKinds[] = {"matrix",    "logarithms",   "residues", "integers",
                                           "unit rows", "permutations", "monomials"};
  Obj record = NEW_PREC(0);
  const auto set = [record](const char* name, Obj value) {
    AssPRec(record, RNamName(name), value);
  };
  set("kind", MakeString(kKinds[static_cast<int>(object.kind)]));
  set("field", object.field == UINT64_MAX ? integer_in_file(file, object.field_offset)
                                          : ObjInt_UInt8(object.field));
  set("degree", ObjInt_UInt8(object.degree));
  set("mayBeCut", boolean(object.may_be_cut));
  set("raggedLine", ObjInt_UInt8(object.ragged_line));
  set("block", ObjInt_UInt8(object.block));
  set("rows", ObjInt_UInt8(object.rows));
  set("cols", ObjInt_UInt8(object.cols));
  set("line", ObjInt_UInt8(object.header.line));
  set("offset", ObjInt_UInt8(object.header.offset));
  set("entries", entries_of(file, object));
  return record;
}

// Calls visit(object) for each object, and starts errors with the name of the file.
template <class Visit>
void for_each_object(Obj file, Obj name, const Visit& visit) {
  try {
    meataxe::Position at;
    while (const std::optional<Object> object = meataxe::next_object(contents(file), at)) {
      visit(*object);
      at = object->end;
    }
  } catch (const std::runtime_error& error) {
    fail('"', string_argument(name, "path"), "\", ", error.what());
  }
}

// A list of records, one for each object. It overwrites a file that has a wide encoding.
Obj parse(Obj file, Obj name) {
  const size_t size = contents(file).size();
  const size_t length = meataxe::narrow_text(CSTR_STRING(file), size);
  SET_LEN_STRING(file, length);
  CSTR_STRING(file)[length] = 0;
  Obj list = NEW_PLIST(T_PLIST, 0);
  for_each_object(file, name, [&](const Object& each) { PushPlist(list, describe(file, each)); });
  return list;
}

// Writes a natural number of at most `room` digits so that it ends at `end`. Returns its start.
char* put_digits(Obj number, char* end, size_t room) {
  char* const first = end - room;
  if (IS_NONNEG_INTOBJ(number)) {
    UInt rest = INT_INTOBJ(number);
    do {
      if (end == first) fail("a number is wider than its column");
      *--end = static_cast<char>('0' + rest % 10);
    } while ((rest /= 10) != 0);
    return end;
  }
  if (number == nullptr || TNUM_OBJ(number) != T_INTPOS) fail("<numbers> must be natural numbers");
  mpz_t view;
  mpz_roinit_n(view, reinterpret_cast<const mp_limb_t*>(CONST_ADDR_INT(number)), SIZE_INT(number));
  std::string digits(mpz_sizeinbase(view, 10) + 1, '\0');
  digits.resize(std::strlen(mpz_get_str(digits.data(), 10, view)));
  if (digits.size() > room) fail("a number is wider than its column");
  return std::copy_backward(digits.begin(), digits.end(), end);
}

// The text for a string of bytes or a list of numbers, in columns of the given width. Each row of
// `cols` numbers starts a line, and a line holds `per_line` numbers; one alone is not padded.
Obj format_rows(Obj numbers, Obj cols, Obj column_width, Obj per_line) {
  const bool are_bytes = IS_STRING_REP(numbers);
  if (!are_bytes && !IS_PLIST(numbers)) fail("<numbers> must be a string or a plain list");
  const size_t count = LEN_LIST(numbers);
  const size_t row_length = dimension_argument(cols, "cols");
  const size_t width = small_integer(column_width, "width", 1, 1 << 20);
  const size_t line_length = small_integer(per_line, "perLine", 1, 80);
  const size_t lines = count / line_length + count / std::max<size_t>(row_length, 1) + 1;
  check_workspace(static_cast<double>(count * width + lines));
  Obj text = NEW_STRING(count * width + lines);
  char* next = CSTR_STRING(text);
  for (size_t k = 0, in_row = 0, in_line = 0; k < count; ++k) {
    if (k % (1 << 20) == 0) poll_interrupt();
    Obj number = are_bytes ? INTOBJ_INT(CONST_CHARS_STRING(numbers)[k]) : ELM_PLIST(numbers, k + 1);
    char* end = next + width;
    char* digits = put_digits(number, end, width);
    if (line_length == 1 && digits != next) {
      end = std::copy(digits, end, next);
    } else {
      std::fill(next, digits, ' ');
    }
    next = end;
    if (++in_row >= row_length) in_row = 0;
    if (++in_line == line_length || in_row == 0) {
      *next++ = '\n';
      in_line = 0;
    }
  }
  *next = 0;
  SET_LEN_STRING(text, next - CSTR_STRING(text));
  return text;
}

// The rows of a binary file, from a string with one byte for each entry.
Obj pack_rows(Obj entries, Obj cols, Obj field) {
  const size_t row_length = dimension_argument(cols, "cols");
  const auto q = static_cast<unsigned>(small_integer(field, "q", 2, 256));
  check_workspace(static_cast<double>(contents(entries).size()));
  Obj rows = NEW_STRING(contents(entries).size());
  SET_LEN_STRING(rows, meataxe::pack_rows(contents(entries), row_length, q, CSTR_STRING(rows)));
  return rows;
}

Obj replace_file(Obj path, Obj file) {
  meataxe::replace_file(string_argument(path, "path"), contents(file));
  return nullptr;
}

const Part part([] {
  export_function<parse>("ParseMeatAxeFile", "file, name", "ReadMeatAxeFile");
  export_function<format_rows>("FormatRows", "numbers, cols, width, perLine", "WriteMeatAxeFile");
  export_function<pack_rows>("PackRows", "entries, cols, q", "WriteMeatAxeFile");
  export_function<replace_file>("ReplaceFile", "path, file", "WriteMeatAxeFile");
});

}  // namespace
}  // namespace monster::kernel
