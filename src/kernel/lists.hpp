// GAP's plain lists to and from C++ containers.
#pragma once

#include <vector>

#include "kernel/binding.hpp"

namespace monster::kernel {

// Only plain lists are read, so that no GAP code runs while C++ objects are alive.
template <class Convert>
auto from_list(Obj list, const char* argument, const Convert& convert) {
  if (!IS_PLIST(list)) fail("<", argument, "> must be a plain list");
  std::vector<decltype(convert(list))> result;
  for (Int i = 1; i <= LEN_PLIST(list); ++i) {
    if (ELM_PLIST(list, i) == nullptr) fail("<", argument, "> must have no holes");
    result.push_back(convert(ELM_PLIST(list, i)));
  }
  return result;
}

inline std::vector<Obj> from_tuple(Obj list, const char* argument, size_t length) {
  std::vector<Obj> parts = from_list(list, argument, [](Obj part) { return part; });
  if (parts.size() != length) fail("<", argument, "> must have length ", length);
  return parts;
}

inline std::vector<uint32_t> from_integers(Obj list, const char* argument, Int high) {
  return from_list(list, argument,
                   [&](Obj entry) -> uint32_t { return small_integer(entry, argument, 0, high); });
}

template <class Items, class Convert>
Obj to_list(const Items& items, const Convert& convert) {
  Obj list = NEW_PLIST(T_PLIST, items.size());
  for (const auto& item : items) PushPlist(list, convert(item));
  return list;
}

template <class Items>
Obj to_integers(const Items& items) {
  return to_list(items, [](Int item) { return INTOBJ_INT(item); });
}

}  // namespace monster::kernel
