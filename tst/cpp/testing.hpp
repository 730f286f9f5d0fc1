// Catch2 in version 2 or 3, and a loop over the instruction sets.
#pragma once

#if __has_include(<catch2/catch_all.hpp>)
#include <catch2/catch_all.hpp>
#else
#define CATCH_CONFIG_FAST_COMPILE
#include <catch2/catch.hpp>
#endif

#include "runtime/isa.hpp"

namespace monster {

template <class Test>
void on_every_isa(const Test& test) {
  const Isa before = active_isa();
  for (Isa isa : available_isas()) {
    INFO("instruction set " << isa_name(isa));
    set_active_isa(isa);
    test();
  }
  set_active_isa(before);
}

}  // namespace monster
