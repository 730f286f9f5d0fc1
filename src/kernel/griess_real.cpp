// Real vectors: bags that hold a type and then 196884 floats in the linear order.
#include <cmath>
#include <cstring>
#include <random>

#include "griess/ascent.hpp"
#include "griess/lifting.hpp"
#include "griess/loops.hpp"
#include "griess/product.hpp"
#include "kernel/monster_objects.hpp"

namespace monster::kernel {

namespace {

constexpr size_t kBagSize = sizeof(Obj) + kDimension * sizeof(float);
// The square of a vector of this length does not overflow.
constexpr double kLongest = 1e15;

Obj real_type = nullptr;

Obj set_type(Obj type) {
  if (real_type != nullptr) fail("the type is set already");
  if (TNUM_OBJ(type) != T_POSOBJ) fail("<type> must be a type");
  real_type = type;
  return nullptr;
}

Obj new_real_vector() {
  ensure(real_type != nullptr, "the package is loaded");
  Obj v = NewBag(T_DATOBJ, kBagSize);
  SetTypeDatObj(v, real_type);
  return v;
}

// Valid until the next allocation.
float* floats_of(Obj v, const char* argument = "v") {
  if (real_type == nullptr || TNUM_OBJ(v) != T_DATOBJ || SIZE_OBJ(v) != kBagSize ||
      FAMILY_TYPE(TYPE_DATOBJ(v)) != FAMILY_TYPE(real_type)) {
    fail("<", argument, "> must be a real Monster vector");
  }
  return reinterpret_cast<float*>(ADDR_OBJ(v) + 1);
}

Obj within_range(Obj v) {
  const float* x = floats_of(v);
  if (!(griess::dot(x, x) <= kLongest * kLongest)) {
    fail("a real vector must have a finite length of at most 10^15");
  }
  return v;
}

double number(Obj value, const char* argument) {
  if (value != nullptr && IS_INTOBJ(value)) return static_cast<double>(INT_INTOBJ(value));
  if (value == nullptr || !IS_MACFLOAT(value)) fail("<", argument, "> must hold machine floats");
  return VAL_MACFLOAT(value);
}

// The entries of the list, divided by n.
Obj pack(Obj list, Obj n) {
  if (!IS_PLIST(list) || LEN_PLIST(list) != kDimension) {
    fail("<list> must be a list of length ", kDimension);
  }
  const double divisor = number(n, "n");
  Obj v = new_real_vector();
  float* x = floats_of(v);
  for (size_t i = 0; i < kDimension; ++i) x[i] = number(ELM_PLIST(list, i + 1), "list") / divisor;
  return within_range(v);
}

Obj entry_of(Obj v, Obj i) {
  return NEW_MACFLOAT(floats_of(v)[small_integer(i, "i", 1, kDimension) - 1]);
}

Obj nearest_integers(Obj v) {
  Obj list = NEW_PLIST(T_PLIST_CYC, kDimension);
  const float* x = floats_of(v);
  SET_LEN_PLIST(list, kDimension);
  for (size_t i = 0; i < kDimension; ++i) SET_ELM_PLIST(list, i + 1, INTOBJ_INT(std::lrint(x[i])));
  return list;
}

// Normally distributed, with the same variance in every direction.
Obj random_vector(Obj seed) {
  std::mt19937_64 random(small_integer(seed, "seed", 0, INT_INTOBJ_MAX));
  std::normal_distribution<float> normal;
  Obj v = new_real_vector();
  float* x = floats_of(v);
  std::generate_n(x, kDimension, [&] { return normal(random); });
  for (size_t i = griess::kStartA; i < griess::kStartB; ++i) x[i] *= std::sqrt(0.5F);
  return v;
}

Obj combination(Obj scalars, Obj vectors) {
  if (!IS_PLIST(scalars) || !IS_PLIST(vectors) || LEN_PLIST(scalars) != LEN_PLIST(vectors)) {
    fail("<scalars> and <vectors> must be plain lists of the same length");
  }
  Obj sum = new_real_vector();
  for (Int n = 1; n <= LEN_PLIST(vectors); ++n) {
    if (ELM_PLIST(vectors, n) == nullptr) fail("<vectors> must be dense");
    griess::add_multiple<float>(floats_of(sum), number(ELM_PLIST(scalars, n), "scalars"),
                                floats_of(ELM_PLIST(vectors, n)));
  }
  return within_range(sum);
}

Obj inner_product(Obj v, Obj w) {
  return NEW_MACFLOAT(griess::dot(floats_of(v), floats_of(w, "w")));
}

Obj image(Obj v, Obj g, Obj threads) {
  const Element element = element_argument(g, "g");
  Obj result = new_real_vector();
  griess::apply_rounded(griess::action_of(element), floats_of(v), floats_of(result),
                        threads_argument(threads));
  return result;
}

Obj product(Obj v, Obj w, Obj threads) {
  Obj result = new_real_vector();
  griess::multiply(floats_of(v), floats_of(w, "w"), floats_of(result), threads_argument(threads));
  return within_range(result);
}

// The last point, whether it is a summit, and the values on the way.
Obj ascend(Obj v, Obj elements, Obj tolerance, Obj limit, Obj threads) {
  if (!IS_PLIST(elements) || !IS_DENSE_LIST(elements)) fail("<elements> must be a dense list");
  const size_t most = small_integer(limit, "steps", 1, 100000);
  Obj x = new_real_vector();
  Obj buffer = NewKernelBuffer(sizeof(Obj) + most * sizeof(double));
  const auto stored = [buffer] { return reinterpret_cast<double*>(ADDR_OBJ(buffer) + 1); };
  const auto [count, converged] = [&] {
    griess::Ascent ascent{{}, number(tolerance, "tolerance"), most, threads_argument(threads)};
    for (Int n = 1; n <= LEN_PLIST(elements); ++n) {
      ascent.subgroup.push_back(element_argument(ELM_PLIST(elements, n), "elements"));
    }
    std::copy_n(floats_of(v), kDimension, floats_of(x));
    const griess::Climb climb = griess::climb(ascent, floats_of(x));
    std::copy(climb.values.begin(), climb.values.end(), stored());
    return std::pair(climb.values.size(), climb.converged);
  }();
  Obj values = NEW_PLIST(T_PLIST, count);
  for (size_t n = 0; n < count; ++n) PushPlist(values, NEW_MACFLOAT(stored()[n]));
  Obj result = NEW_PREC(3);
  AssPRec(result, RNamName("x"), x);
  AssPRec(result, RNamName("converged"), boolean(converged));
  AssPRec(result, RNamName("values"), values);
  return result;
}

// Negative, zero or positive, in the lexicographic order.
Obj compare(Obj v, Obj w) {
  const float* x = floats_of(v);
  const auto [left, right] = std::mismatch(x, x + kDimension, floats_of(w, "w"));
  return INTOBJ_INT(left == x + kDimension ? 0 : *left < *right ? -1 : 1);
}

const Part part([] {
  const char* const vectors = "Real Monster vectors";
  InitGlobalBag(&real_type, "monster:real_type");
  export_function<set_type>("SetRealVectorType", "type", "Monster");
  export_function<pack>("RealVector", "list, n", "RealMonsterVector");
  export_function<entry_of>("RealVectorEntry", "v, i", vectors);
  export_function<nearest_integers>("NearestIntegers", "v", vectors);
  export_function<random_vector>("RandomRealVector", "seed", "RandomRealMonsterVector");
  export_function<combination>("RealCombination", "scalars, vectors", vectors);
  export_function<inner_product>("RealInnerProduct", "v, w", "ScalarProduct");
  export_function<image>("RealVectorImage", "v, g, threads", "*");
  export_function<product>("RealGriessProduct", "v, w, threads", "GriessProduct");
  export_function<ascend>("Ascend", "v, elements, tolerance, limit, threads", "Climb");
  export_function<compare>("RealVectorComparison", "v, w", vectors);
});

}  // namespace

}  // namespace monster::kernel
