// Words, arithmetic and comparison of Monster elements.
#include "kernel/monster_objects.hpp"
#include "monster/product.hpp"
#include "monster/word.hpp"

namespace monster::kernel {

namespace {

Obj parse(Obj word) {
  const Element g = evaluate(parse_word(string_argument(word, "word")));
  return new_element(g);
}

Obj generator(Obj tag, Obj number) {
  const char name = TNUM_OBJ(tag) == T_CHAR ? static_cast<char>(CHAR_VALUE(tag)) : '?';
  if (!IS_INTOBJ(number)) fail("<n> must be a small integer");
  const Element g = evaluate(word_of_tag(name, INT_INTOBJ(number)));
  return new_element(g);
}

Obj format(Obj g) {
  std::array<char, 1024> text{};
  format_word(word_of(element_argument(g, "g"))).copy(text.data(), text.size() - 1);
  return MakeString(text.data());
}

Obj multiply(Obj g, Obj h) {
  if (const auto x = tableau_of(g), y = tableau_of(h); x && y) return new_element_of_gx0(*x * *y);
  return new_element(element_argument(g, "g") * element_argument(h, "h"));
}

Obj conjugate_by(Obj g, Obj h) {
  if (const auto x = tableau_of(g), y = tableau_of(h); x && y) {
    return new_element_of_gx0(y->inverse() * *x * *y);
  }
  return new_element(conjugate(element_argument(g, "g"), element_argument(h, "h")));
}

// Letter i is generator number i, and -i its inverse. The product is reduced once.
Obj evaluate_word(Obj generators, Obj letters) {
  if (!IS_PLIST(generators) || !IS_PLIST(letters)) fail("the arguments must be plain lists");
  const Element g = [&] {
    Product product;
    for (Int i = 1; i <= LEN_PLIST(letters); ++i) {
      poll_interrupt();
      const Int count = LEN_PLIST(generators);
      Obj entry = ELM_PLIST(letters, i);
      const Int letter = entry == nullptr ? 0 : small_integer(entry, "letter", -count, count);
      Obj factor = letter == 0 ? nullptr : ELM_PLIST(generators, std::abs(letter));
      if (factor == nullptr) fail("letter ", i, " names no generator");
      const Element x = element_argument(factor, "generator");
      if (const auto known = tableau_of(factor)) {
        product *= letter > 0 ? *known : known->inverse();
      } else {
        letter > 0 ? product *= x : product /= x;
      }
    }
    return std::move(product).result();
  }();
  return new_element(g);
}

Obj raise(Obj g, Obj n) {
  constexpr Int kLargest = 1 << 20;
  const int exponent = static_cast<int>(small_integer(n, "n", -kLargest, kLargest));
  if (const auto x = tableau_of(g)) return new_element_of_gx0(x->power(exponent));
  return new_element(power(element_argument(g, "g"), exponent));
}

Obj order_of(Obj g) {
  const auto x = tableau_of(g);
  return INTOBJ_INT(x ? x->order() : order(element_argument(g, "g")));
}

Obj equal(Obj g, Obj h) { return boolean(element_argument(g, "g") == element_argument(h, "h")); }

Obj less(Obj g, Obj h) { return boolean(element_argument(g, "g") < element_argument(h, "h")); }

// 28 bits are a small integer on every platform.
Obj hash(Obj g) { return INTOBJ_INT(static_cast<Int>(element_argument(g, "g").hash() >> 36)); }

const Part part([] {
  export_function<parse>("ElementOfString", "word", "MonsterElement");
  export_function<generator>("Generator", "tag, n", "MonsterElement");
  export_function<format>("StringOfElement", "g", "MmgroupString");
  export_function<multiply>("ElementProduct", "g, h", "*");
  export_function<conjugate_by>("ElementConjugate", "g, h", "^");
  export_function<evaluate_word>("ElementWord", "generators, letters", "MappedWord");
  export_function<raise>("ElementPower", "g, n", "^");
  export_function<order_of>("ElementOrder", "g", "Order");
  export_function<equal>("ElementsEqual", "g, h", "=");
  export_function<less>("ElementLess", "g, h", "<");
  export_function<hash>("ElementHash", "g", "SparseIntKey");
});

}  // namespace

}  // namespace monster::kernel
