// Arithmetic of packed matrices and vectors. As in GAP's library, a result is mutable if an
// operand is, and lies over a field that holds both.
#include "kernel/packed.hpp"
#include "linalg/echelon.hpp"
#include "linalg/kernels.hpp"
#include "linalg/product.hpp"
#include "linalg/small.hpp"

namespace monster::kernel {
namespace {

Obj zero_like(Obj packed, bool is_mutable) {
  const PackedHeader head = packed_argument(packed, "mat");
  return new_packed(head.field, head.rows, head.cols, kind_of(packed), is_mutable);
}

Obj zero(Obj packed) { return zero_like(packed, true); }

Obj copy(Obj packed) {
  Obj result = zero(packed);
  linalg::assign(view(result), view(packed));
  return result;
}

Obj zero_matrix(Obj field, Obj rows, Obj cols) {
  const size_t height = dimension_argument(rows, "m");
  return new_packed(field_argument(field), height, dimension_argument(cols, "n"));
}

Obj zero_vector(Obj field, Obj length) {
  return new_packed(field_argument(field), 1, dimension_argument(length, "n"), Kind::vector);
}

Obj identity_matrix(Obj field, Obj size) {
  const size_t n = dimension_argument(size, "n");
  Obj result = new_packed(field_argument(field), n, n);
  const View a = view(result);
  for (size_t i = 0; i < n; ++i) linalg::set_one(a, i, i);
  return result;
}

Obj one(Obj mat) {
  const PackedHeader head = square_argument(mat, "mat");
  return identity_matrix(INTOBJ_INT(head.field), INTOBJ_INT(head.rows));
}

Obj randomize(Obj packed, Obj seed) {
  mutable_argument(packed, "mat");
  const Int value = small_integer(seed, "seed", 0, INT_INTOBJ_MAX);
  linalg::randomize(view(packed), value);
  return packed;
}

Obj random_matrix(Obj field, Obj rows, Obj cols, Obj seed) {
  return randomize(zero_matrix(field, rows, cols), seed);
}

// Rewrites the operands over one field.
void join_fields(Obj& left, Obj& right) {
  const size_t field = packed_argument(left, "left").field;
  if (field == packed_argument(right, "right").field) return;
  left = call_field(field, "widened", left, right);
  right = call_field(field, "widened", right, left);
  check_same_field(left, "left", right, "right");
}

bool either_is_mutable(Obj a, Obj b) { return is_mutable(a) || is_mutable(b); }

void check_same_shape(Obj left, Obj right) {
  check_same_field(left, "left", right, "right");
  const PackedHeader a = header(left);
  const PackedHeader b = header(right);
  if (a.rows != b.rows || a.cols != b.cols) {
    fail("<left> is ", a.rows, " x ", a.cols, ", but <right> is ", b.rows, " x ", b.cols);
  }
}

template <void (*operation)(const View&, const View&, const View&)>
Obj entrywise(Obj left, Obj right) {
  join_fields(left, right);
  check_same_shape(left, right);
  Obj result = zero_like(left, either_is_mutable(left, right));
  operation(view(result), view(left), view(right));
  return result;
}

Obj negative(Obj packed) {
  Obj result = copy(packed);
  linalg::negate(view(result));
  return result;
}

Obj times_scalar(Obj packed, Obj value) {
  const size_t field = packed_argument(packed, "mat").field;
  Obj scalar = new_packed(field, 1, 1);
  if (!set_entry(scalar, 0, 0, value)) {
    packed = call_field(field, "widened", packed, value);
    scalar = scalar_argument(header(packed).field, value, "scalar");
  }
  Obj result = zero_like(packed, is_mutable(packed));
  linalg::add_multiple(view(result), view(packed), view(scalar));
  return result;
}

Obj scalar_times(Obj value, Obj packed) { return times_scalar(packed, value); }

Obj add_multiple(Obj left, Obj right, Obj value) {
  check_same_shape(left, right);
  Obj scalar = scalar_argument(mutable_argument(left, "left").field, value, "scalar");
  if (left == right) right = copy(right);
  linalg::add_multiple(view(left), view(right), view(scalar));
  return nullptr;
}

// Orbits are made of these products, so they skip the checks and choices that cannot matter.
Obj short_image(Obj left, Obj right) {
  const int vector_type = type_position(left);
  const int matrix_type = type_position(right);
  if (vector_type <= 2 || matrix_type == 0) return nullptr;
  const PackedHeader a = header(left);
  const PackedHeader b = header(right);
  const NativeField& native = native_fields[a.field];
  const linalg::Field& field = *native.field;
  if (a.field != b.field || a.cols != b.rows || b.rows != b.cols || b.rows > 64 ||
      field.degree > 1 || field.limbs > 1) {
    return nullptr;
  }
  Obj result = NewBag(T_DATOBJ, sizeof a + field.words(a.cols) * sizeof(linalg::Word));
  Obj type = native.types[vector_type == 3 || matrix_type % 2 == 1 ? 2 : 3];
  *reinterpret_cast<PackedHeader*>(ADDR_OBJ(result)) = {type, a.field, 1, a.cols};
  if (field.p == 2 && a.cols > 0) {
    const auto words = [](Obj packed) {
      return reinterpret_cast<linalg::Word*>(ADDR_OBJ(packed) + sizeof a / sizeof(Obj));
    };
    *words(result) = linalg::binary_image(*words(left), words(right));
  } else if (a.cols > 0) {
    linalg::row_kernels(field).add_product(view(result), view(left), view(right));
  }
  return result;
}

Obj product(Obj left, Obj right) {
  if (Obj image = short_image(left, right)) return image;
  join_fields(left, right);
  const PackedHeader a = header(left);
  const PackedHeader b = header(right);
  if (a.cols != b.rows) fail("<left> has ", a.cols, " columns, but <right> has ", b.rows, " rows");
  allow_threads(left);
  Obj result = new_packed(a.field, a.rows, b.cols, kind_of(left), either_is_mutable(left, right));
  linalg::add_product(view(result), view(left), view(right));
  return result;
}

Obj inverse(Obj mat) {
  const size_t field = square_argument(mat, "mat").field;
  allow_threads(mat);
  const std::optional<linalg::Matrix> result = linalg::inverse(view(mat));
  return result ? packed_copy(field, *result) : Fail;
}

Obj power(Obj mat, Obj exponent) {
  const size_t field = square_argument(mat, "mat").field;
  if (!IS_INT(exponent)) fail("<exponent> must be an integer");
  allow_threads(mat);
  if (!IS_NEG_INT(exponent)) {
    return packed_copy(field, linalg::power(view(mat), magnitude(exponent)), is_mutable(mat));
  }
  std::optional<linalg::Matrix> base = linalg::inverse(view(mat));
  if (!base) return Fail;
  if (exponent != INTOBJ_INT(-1)) base = linalg::power(*base, magnitude(exponent));
  return packed_copy(field, *base, is_mutable(mat));
}

Obj kronecker_product(Obj left, Obj right) {
  join_fields(left, right);
  const PackedHeader a = header(left);
  const PackedHeader b = header(right);
  Obj result = new_packed(a.field, a.rows * b.rows, a.cols * b.cols, Kind::matrix,
                          either_is_mutable(left, right));
  linalg::set_kronecker_product(view(result), view(left), view(right));
  return result;
}

Obj trace(Obj mat) {
  const size_t field = square_argument(mat, "mat").field;
  Obj scalar = packed_copy(field, linalg::trace(view(mat)));
  return get_entry(scalar, 0, 0);
}

// Applies a matrix over the prime field to the digits of each entry.
Obj map_digits(Obj packed, Obj map, Obj position) {
  const PackedHeader head = packed_argument(packed, "mat");
  packed_argument(map, "map");
  Obj result = new_packed(field_argument(position), head.rows, head.cols, kind_of(packed));
  const View source = view(packed);
  const View target = view(result);
  const View digits = view(map);
  if (digits.field != &source.field->prime || digits.field != &target.field->prime ||
      digits.rows != source.field->degree || digits.cols != target.field->degree) {
    fail("<map> does not fit the fields");
  }
  for (size_t i = 0; i < digits.rows; ++i) {
    if (head.rows > 100) poll_interrupt();
    for (size_t j = 0; j < digits.cols; ++j) {
      linalg::add_prime_multiple(target.plane(j), source.plane(i), digits, i, j);
    }
  }
  return result;
}

Obj is_zero(Obj packed) {
  packed_argument(packed, "mat");
  return boolean(linalg::is_zero(view(packed)));
}

Obj is_one(Obj mat) {
  packed_argument(mat, "mat");
  return boolean(linalg::is_identity(view(mat)));
}

Obj leading_position(Obj vec) {
  if (packed_argument(vec, "vec").rows != 1) fail("<vec> must be a vector");
  return INTOBJ_INT(linalg::leading_column(view(vec), 0) + 1);
}

const Part part([] {
  export_function<zero>("PackedZero", "mat", "Zero");
  export_function<copy>("PackedCopy", "mat", "ShallowCopy");
  export_function<zero_matrix>("PackedZeroMatrix", "F, m, n", "ZeroMatrix");
  export_function<zero_vector>("PackedZeroVector", "F, n", "ZeroVector");
  export_function<random_matrix>("PackedRandomMatrix", "F, m, n, seed", "RandomPackedMatrix");
  export_function<identity_matrix>("PackedIdentityMatrix", "F, n", "IdentityMatrix");
  export_function<one>("PackedOne", "mat", "One");
  export_function<randomize>("PackedRandomize", "mat, seed", "Randomize");
  export_function<entrywise<linalg::set_sum>>("PackedSum", "left, right", "Sum");
  export_function<entrywise<linalg::set_difference>>("PackedDifference", "left, right",
                                                     "Difference");
  export_function<negative>("PackedNegative", "mat", "AdditiveInverse");
  export_function<times_scalar>("PackedTimesScalar", "mat, scalar", "Product");
  export_function<scalar_times>("PackedScalarTimes", "scalar, mat", "Product");
  export_function<add_multiple>("PackedAddMultiple", "left, right, scalar", "AddVector");
  export_function<product>("PackedProduct", "left, right", "Product");
  export_function<inverse>("PackedInverse", "mat", "Inverse");
  export_function<power>("PackedPower", "mat, exponent", "Power");
  export_function<kronecker_product>("PackedKronecker", "left, right", "KroneckerProduct");
  export_function<trace>("PackedTrace", "mat", "TraceMat");
  export_function<map_digits>("PackedMapDigits", "mat, map, F", "PackedMatrix");
  export_function<is_zero>("PackedIsZero", "mat", "IsZero");
  export_function<is_one>("PackedIsOne", "mat", "IsOne");
  export_function<leading_position>("PackedPositionNonZero", "vec", "PositionNonZero");
});

}  // namespace
}  // namespace monster::kernel
