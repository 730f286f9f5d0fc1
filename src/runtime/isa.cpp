#include "runtime/isa.hpp"

#include <atomic>
#include <cstdlib>

#include "runtime/error.hpp"

namespace monster {

namespace {

constexpr Isa kAll[] = {Isa::portable, Isa::avx2, Isa::avx512};

Isa initial_isa() {
  const char* name = std::getenv("MONSTER_SIMD");
  const std::optional<Isa> wanted = isa_named(name != nullptr ? name : "");
  return wanted && is_available(*wanted) ? *wanted : available_isas().back();
}

std::atomic<Isa>& current() {
  static std::atomic<Isa> isa{initial_isa()};
  return isa;
}

}  // namespace

const char* isa_name(Isa isa) {
  static constexpr const char* kNames[] = {"portable", "avx2", "avx512"};
  return kNames[static_cast<int>(isa)];
}

std::optional<Isa> isa_named(std::string_view name) {
  for (Isa isa : kAll) {
    if (name == isa_name(isa)) return isa;
  }
  return std::nullopt;
}

bool is_available(Isa isa) {
#ifdef __x86_64__
  const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
                    __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
  if (isa == Isa::avx2) return avx2;
  if (isa == Isa::avx512) {
    return avx2 && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw") &&
           __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl");
  }
#endif
  return isa == Isa::portable;
}

std::vector<Isa> available_isas() {
  std::vector<Isa> result;
  for (Isa isa : kAll) {
    if (is_available(isa)) result.push_back(isa);
  }
  return result;
}

Isa active_isa() { return current().load(std::memory_order_relaxed); }

void set_active_isa(Isa isa) {
  if (!is_available(isa)) fail("this processor lacks the instruction set ", isa_name(isa));
  current().store(isa, std::memory_order_relaxed);
}

}  // namespace monster
