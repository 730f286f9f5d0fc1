// Worker threads. They live for one call only, so the package also works in a forked child.
#pragma once

#include <cstddef>
#include <functional>

namespace monster {

// The number of cores that this process may use.
unsigned core_count();

// Runs task(0), ..., task(count - 1) on at most `threads` threads, the caller's among them, which
// polls for Ctrl-C between tasks. The first exception cancels the tasks not begun and is rethrown.
void parallel_for(size_t count, unsigned threads, const std::function<void(size_t)>& task);

}  // namespace monster
