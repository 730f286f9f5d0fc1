// The Griess product modulo m, and the product and the action on lists of 196884 integers.
#include <cmath>

#include "griess/axis_product.hpp"
#include "griess/loops.hpp"
#include "griess/product.hpp"
#include "griess/square.hpp"
#include "kernel/monster_objects.hpp"
#include "kernel/workspace.hpp"

namespace monster::kernel {

namespace {

constexpr size_t kMostWords = 64;

// The number of bits in the largest entry.
size_t integers_argument(Obj list, const char* argument) {
  if (!IS_PLIST(list) || LEN_PLIST(list) != kDimension) {
    fail("<", argument, "> must be a plain list of ", kDimension, " integers");
  }
  UInt small = 1;
  size_t bits = 0;
  for (size_t i = 1; i <= kDimension; ++i) {
    Obj entry = ELM_PLIST(list, i);
    if (entry == nullptr || !IS_INT(entry)) fail("<", argument, ">[", i, "] must be an integer");
    if (IS_INTOBJ(entry)) {
      small |= std::abs(INT_INTOBJ(entry));
    } else {
      const size_t words = SIZE_INT(entry);
      bits = std::max(bits, 64 * words - __builtin_clzll(CONST_ADDR_INT(entry)[words - 1]));
    }
  }
  if (bits > 64 * kMostWords) {
    fail("<", argument, "> has a numerator of ", bits, " bits, but the limit is ", 64 * kMostWords);
  }
  return std::max<size_t>(bits, 64 - __builtin_clzll(small));
}

// A list of integers as vectors of signed digits. They lie in a bag, so that an error loses
// nothing.
class Digits {
 public:
  Digits(size_t count, size_t width) : count_(count), width_(width) {
    const size_t bytes = count * kDimension * sizeof(double);
    check_workspace(2.0 * static_cast<double>(bytes));
    bag_ = NewKernelBuffer(sizeof(Obj) + bytes);
  }

  Digits(Obj list, const char* argument, size_t width)
      : Digits((integers_argument(list, argument) + width - 1) / width, width) {
    for (size_t i = 0; i < kDimension; ++i) split(ELM_PLIST(list, i + 1), (*this)[0] + i);
  }

  size_t count() const { return count_; }
  // Valid until the next allocation.
  double* operator[](size_t n) const {
    return reinterpret_cast<double*>(ADDR_OBJ(bag_) + 1) + n * kDimension;
  }

  // The digits may have grown to 2^60.
  Obj list() const {
    Obj result = NEW_PLIST(T_PLIST_CYC, kDimension);
    SET_LEN_PLIST(result, kDimension);
    for (size_t i = 0; i < kDimension; ++i) {
      Obj entry = count_ == 1 ? INTOBJ_INT(static_cast<Int>((*this)[0][i])) : join((*this)[0] + i);
      SET_ELM_PLIST(result, i + 1, entry);
      if (count_ > 1) CHANGED_BAG(result);
    }
    return result;
  }

 private:
  void split(Obj integer, double* digit) const {
    if (count_ == 1) return void(*digit = static_cast<double>(INT_INTOBJ(integer)));
    const UInt small = IS_INTOBJ(integer) ? std::abs(INT_INTOBJ(integer)) : 0;
    const UInt* words = IS_INTOBJ(integer) ? &small : CONST_ADDR_INT(integer);
    const size_t size = IS_INTOBJ(integer) ? 1 : SIZE_INT(integer);
    const auto word = [=](size_t n) -> __uint128_t { return n < size ? words[n] : 0; };
    const double sign = IS_NEG_INT(integer) ? -1 : 1;
    for (size_t at = 0; at < count_ * width_; at += width_, digit += kDimension) {
      const auto bits = static_cast<Int>((word(at / 64 + 1) << 64 | word(at / 64)) >> at % 64);
      *digit = sign * static_cast<double>(bits & ((Int{1} << width_) - 1));
    }
  }

  Obj join(const double* digit) const {
    UInt words[kMostWords + 3];
    int size = 0;
    __int128_t rest = 0;
    const auto emit = [&] { words[size++] = static_cast<UInt>(rest), rest >>= 64; };
    for (size_t n = 0, filled = 0; n < count_; ++n, digit += kDimension) {
      rest += static_cast<Int>(*digit) * (__int128_t{1} << filled);
      filled += width_;
      if (filled >= 64) emit(), filled -= 64;
    }
    emit(), emit();
    if (rest < 0) mpn_neg(words, words, size);
    while (size > 0 && words[size - 1] == 0) --size;
    return MakeObjInt(words, rest < 0 ? -size : size);
  }

  size_t count_, width_;
  Obj bag_;
};

// The widest digits whose vectors, of length below 512 * 2^width, the map takes.
size_t width_for(int denominator) { return std::ilogb(griess::kLongestImage / denominator / 512); }

// kActionDenominator * v * g
Obj integer_image(Obj v, Obj g, Obj threads) {
  const Element element = element_argument(g, "g");
  const Digits digits(v, "v", width_for(griess::kActionDenominator));
  for (size_t n = 0; n < digits.count(); ++n) {
    griess::apply_exactly(griess::action_of(element), digits[n], threads_argument(threads));
  }
  return digits.list();
}

// kProductDenominator * v * w if v is 256 times an axis, and otherwise fail.
Obj integer_axis_product(Obj v, Obj w, Obj threads) {
  const Digits axis(v, "v", 16);
  if (axis.count() > 1) return Fail;
  const Digits digits(w, "w", width_for(256 * griess::kProductDenominator));
  {
    const auto map = griess::multiplication_by_axis(axis[0], threads_argument(threads));
    if (!map) return Fail;
    for (size_t n = 0; n < digits.count(); ++n) {
      griess::apply_exactly(*map, digits[n], threads_argument(threads));
    }
  }
  return digits.list();
}

// kProductDenominator * v * w, or fail if they are too long for one product in double precision.
Obj integer_product(Obj v, Obj w, Obj threads) {
  constexpr size_t kWidth = 20;
  if (std::max(integers_argument(v, "v"), integers_argument(w, "w")) > kWidth) return Fail;
  const Digits x(v, "v", kWidth), y(w, "w", kWidth), product(1, kWidth);
  const auto length = [](const double* u) { return std::sqrt(griess::dot(u, u)); };
  if (length(x[0]) + length(y[0]) >= griess::kLongestExactSquare) return Fail;
  griess::multiply(x[0], y[0], product[0], threads_argument(threads));
  std::for_each(product[0], product[1],
                [](double& entry) { entry *= griess::kProductDenominator; });
  return product.list();
}

Obj modular_product(Obj v, Obj w, Obj threads) {
  const int m = vector_argument(v, "v");
  if (vector_argument(w, "w") != m) fail("<v> and <w> must have the same modulus");
  Obj result = new_vector(m);
  griess::multiply_modulo(residues_of(v), residues_of(w), m, residues_of(result),
                          threads_argument(threads));
  return result;
}

// The sum of scalars[n] * lists[n], without the many lists that GAP would make on the way.
Obj combination(Obj scalars, Obj lists) {
  if (!IS_PLIST(scalars) || !IS_PLIST(lists) || LEN_PLIST(scalars) != LEN_PLIST(lists)) {
    fail("<scalars> and <lists> must be plain lists of the same length");
  }
  Obj sum = NEW_PLIST(T_PLIST_CYC, kDimension);
  std::fill_n(BASE_PTR_PLIST(sum), kDimension, INTOBJ_INT(0));
  SET_LEN_PLIST(sum, kDimension);
  for (Int n = 1; n <= LEN_PLIST(lists); ++n) {
    Obj scalar = ELM_PLIST(scalars, n);
    Obj list = ELM_PLIST(lists, n);
    if (scalar == nullptr || list == nullptr || !IS_INT(scalar)) fail("<scalars> must be integers");
    integers_argument(list, "v");
    for (size_t i = 1; i <= kDimension; ++i) {
      Obj entry = ELM_PLIST(list, i);
      Obj term = nullptr;
      if (!ARE_INTOBJS(scalar, entry) || !PROD_INTOBJS(term, scalar, entry)) {
        term = ProdInt(scalar, entry);
      }
      Obj before = ELM_PLIST(sum, i);
      if (!ARE_INTOBJS(before, term) || !SUM_INTOBJS(entry, before, term)) {
        entry = SumInt(before, term);
      }
      SET_ELM_PLIST(sum, i, entry);
      if (!IS_INTOBJ(entry)) CHANGED_BAG(sum);
    }
  }
  return sum;
}

// Divides the list and n by their greatest common divisor, and returns the new n.
Obj cancel(Obj list, Obj n) {
  if (!IS_INT(n) || !IS_POS_INT(n)) fail("<n> must be a positive integer");
  integers_argument(list, "v");
  if (!IS_MUTABLE_OBJ(list)) fail("<list> must be mutable");
  Obj divisor = n;
  for (size_t i = 1; i <= kDimension && divisor != INTOBJ_INT(1); ++i) {
    Obj entry = ELM_PLIST(list, i);
    if (ARE_INTOBJS(entry, divisor) && INT_INTOBJ(entry) % INT_INTOBJ(divisor) == 0) continue;
    divisor = GcdInt(divisor, entry);
  }
  for (size_t i = 1; i <= kDimension && divisor != INTOBJ_INT(1); ++i) {
    Obj entry = ELM_PLIST(list, i);
    entry = ARE_INTOBJS(entry, divisor) ? INTOBJ_INT(INT_INTOBJ(entry) / INT_INTOBJ(divisor))
                                        : QuoInt(entry, divisor);
    SET_ELM_PLIST(list, i, entry);
    if (!IS_INTOBJ(entry)) CHANGED_BAG(list);
  }
  return QuoInt(n, divisor);
}

const Part part([] {
  export_function<integer_image>("IntegerVectorImage", "v, g, threads", "*");
  export_function<integer_axis_product>("IntegerAxisProduct", "v, w, threads", "GriessProduct");
  export_function<integer_product>("IntegerGriessProduct", "v, w, threads", "GriessProduct");
  export_function<modular_product>("ModularGriessProduct", "v, w, threads", "GriessProduct");
  export_function<combination>("IntegerCombination", "scalars, lists", "Monster vectors");
  export_function<cancel>("CancelIntegers", "list, n", "Monster vectors");
});

}  // namespace

}  // namespace monster::kernel
