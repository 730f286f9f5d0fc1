#include "runtime/threads.hpp"

#include "runtime/error.hpp"
#include "testing.hpp"

using namespace monster;

TEST_CASE("parallel_for runs each task once", "[simd]") {
  std::vector<int> runs(1000);
  parallel_for(runs.size(), 3, [&](size_t i) { ++runs[i]; });
  CHECK(runs == std::vector<int>(1000, 1));
}

TEST_CASE("parallel_for passes on errors and interrupts", "[simd]") {
  CHECK_THROWS_WITH(parallel_for(9, 3, [](size_t i) { i == 7 ? fail("task ", i) : void(); }),
                    "task 7");
  set_interrupt_test([] { return true; });
  CHECK_THROWS_AS(parallel_for(9, 1, [](size_t) {}), Interrupted);
  set_interrupt_test(nullptr);
}
