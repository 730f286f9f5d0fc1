// Quick tests for searches among Monster elements.
#include "kernel/monster_objects.hpp"
#include "monster/bounded_order.hpp"

namespace monster::kernel {

namespace {

// The result is fail unless the list has the order of g.
Obj order_in_list(Obj g, Obj orders) {
  constexpr Int kLargest = 119;
  if (!IS_PLIST(orders)) fail("<orders> must be a plain list");
  std::vector<int> wanted;
  for (Int i = 1; i <= LEN_PLIST(orders); ++i) {
    Obj entry = ELM_PLIST(orders, i);
    wanted.push_back(
        static_cast<int>(small_integer(entry != nullptr ? entry : Fail, "order", 1, kLargest)));
  }
  const int n = order_among(element_argument(g, "g"), wanted);
  return n != 0 ? INTOBJ_INT(n) : Fail;
}

const Part part([] {
  export_function<order_in_list>("OrderAmong", "g, orders", "MonsterOrderAmong");
});

}  // namespace

}  // namespace monster::kernel
