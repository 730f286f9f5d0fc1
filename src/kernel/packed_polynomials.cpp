// Polynomials and orders of packed matrices. Here a polynomial is a packed matrix of one row.
#include "integers/factors.hpp"
#include "kernel/packed.hpp"
#include "linalg/flint.hpp"
#include "linalg/krylov.hpp"

namespace monster::kernel {
namespace {

using linalg::Matrix;

size_t polynomial_argument(Obj value, const char* argument) {
  const PackedHeader head = packed_argument(value, argument);
  if (head.rows != 1) fail("<", argument, "> must have one row");
  return head.field;
}

template <Matrix (*polynomial)(const View&)>
Obj polynomial_of(Obj mat) {
  const size_t field = square_argument(mat, "mat").field;
  allow_threads(mat);
  return packed_copy(field, polynomial(view(mat)));
}

Obj evaluate(Obj polynomial, Obj mat) {
  const size_t field = polynomial_argument(polynomial, "pol");
  square_argument(mat, "mat");
  check_same_field(polynomial, "pol", mat, "mat");
  allow_threads(mat);
  return packed_copy(field, linalg::evaluate(view(polynomial), view(mat)));
}

Obj krylov(Obj seeds, Obj mat, Obj length) {
  const size_t field = square_argument(mat, "mat").field;
  check_same_columns(seeds, "seeds", mat, "mat");
  const size_t count = dimension_argument(length, "length");
  allow_threads(mat);
  return packed_copy(field, linalg::krylov_matrix(view(seeds), view(mat), count));
}

// A list of pairs [factor, multiplicity].
Obj factors(Obj polynomial, Obj max_degree) {
  const size_t field = polynomial_argument(polynomial, "pol");
  const size_t limit = dimension_argument(max_degree, "degree");
  Obj list = NEW_PLIST(T_PLIST, 0);
  for (const linalg::Factor& factor : linalg::factors(view(polynomial), limit)) {
    Obj pair = NEW_PLIST(T_PLIST, 2);
    PushPlist(pair, packed_copy(field, factor.polynomial));
    PushPlist(pair, INTOBJ_INT(factor.multiplicity));
    PushPlist(list, pair);
  }
  return list;
}

Obj power_modulo(Obj base, Obj exponent, Obj modulus) {
  const size_t field = polynomial_argument(base, "base");
  polynomial_argument(modulus, "modulus");
  check_same_field(base, "base", modulus, "modulus");
  if (!IS_INT(exponent) || IS_NEG_INT(exponent)) fail("<exponent> must be a natural number");
  return packed_copy(field, linalg::power_modulo(view(base), magnitude(exponent), view(modulus)));
}

Obj small_order(Obj mat) {
  square_argument(mat, "mat");
  allow_threads(mat);
  const size_t order = linalg::small_order(view(mat));
  return order == 0 ? Fail : ObjInt_UInt8(order);
}

Obj divisor(Obj n, Obj digits) {
  if (!IS_POS_INT(n) || n == INTOBJ_INT(1)) fail("<n> must be an integer above 1");
  const size_t limit = small_integer(digits, "factorDigits", 0, 100);

  const linalg::Natural found = integers::find_divisor(magnitude(n), limit);
  return found.empty() ? Fail : integer_of(found);
}

const Part part([] {
  export_function<divisor>("FindDivisor", "n, digits", "Order");
  export_function<polynomial_of<linalg::characteristic_polynomial>>("PackedCharPoly", "mat",
                                                                    "CharacteristicPolynomial");
  export_function<polynomial_of<linalg::minimal_polynomial>>("PackedMinPoly", "mat",
                                                             "MinimalPolynomial");
  export_function<evaluate>("PackedEvaluate", "pol, mat", "Value");
  export_function<krylov>("PackedKrylov", "seeds, mat, length", "MinimalPolynomial");
  export_function<factors>("PackedFactors", "pol, degree", "Factors");
  export_function<power_modulo>("PackedPowerModulo", "base, exponent, modulus", "Order");
  export_function<small_order>("PackedSmallOrder", "mat", "Order");
});

}  // namespace
}  // namespace monster::kernel
