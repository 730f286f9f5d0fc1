// GAP exits when its workspace cannot grow, so large bags are refused before they are asked for.
#pragma once

#include <sys/resource.h>

#include <algorithm>
#include <cmath>

#include "kernel/binding.hpp"

#ifdef USE_GASMAN
extern "C" {
#include "sysmem.h"
}
#endif

namespace monster::kernel {

#ifndef USE_GASMAN
// Julia's collector has no workspace of a fixed size.
inline void check_workspace(double /*bytes*/) {}
#else
// In bytes. Under "ulimit -v", GAP can only keep doubling the block that it mapped at its start.
inline double workspace_limit() {
  double bytes = SyStorKill != 0 ? 1024 * static_cast<double>(SyStorKill) : INFINITY;
  if (rlimit limit{}; getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
    auto block = static_cast<double>(SyAllocPool != 0 ? SyAllocPool : limit.rlim_cur);
    while (2 * block < static_cast<double>(limit.rlim_cur)) block *= 2;
    bytes = std::min(bytes, block);
  }
  return bytes;
}

// Throws unless GAP has room for so many more bytes. It may collect garbage.
inline void check_workspace(double bytes) {
  if (bytes < 1 << 18) return;
  // The collector keeps an eighth for its pointers, and GAP needs some room to go on.
  const double room = 0.75 * workspace_limit();
  static double live = INFINITY;
  static UInt8 allocated = 0;  // when `live` was measured
  if (live + static_cast<double>(SizeAllBags - allocated) + bytes <= room) return;
  CollectBags(0, 1);
  Obj full_collection = ELM_PLIST(CALL_0ARGS(ValGVar(GVarName("GASMAN_STATS"))), 2);
  const Int bags = INT_INTOBJ(ELM_PLIST(full_collection, 1));
  const Int kilobytes = INT_INTOBJ(ELM_PLIST(full_collection, 2));
  live = static_cast<double>(1024 * kilobytes + Int{sizeof(BagHeader)} * bags);
  allocated = SizeAllBags;
  if (live + bytes > room) {
    fail("out of memory: the result needs ", std::lround(std::ceil(bytes / 1e6)),
         " MB, but GAP's option -K or \"ulimit -v\" leaves only ",
         std::lround(std::max(room - live, 0.0) / 1e6));
  }
}
#endif

}  // namespace monster::kernel
