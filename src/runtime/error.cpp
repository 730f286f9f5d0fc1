#include "runtime/error.hpp"

namespace monster {

namespace {
thread_local bool (*interrupt_test)() = nullptr;
}

void set_interrupt_test(bool (*test)()) { interrupt_test = test; }

void poll_interrupt() {
  if (interrupt_test != nullptr && interrupt_test()) throw Interrupted{};
}

}  // namespace monster
