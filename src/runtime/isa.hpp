// The choice of instruction set at run time.
//
// A file NAME.simd.cpp is compiled once per set, with MONSTER_ISA naming the set. It keeps its code
// in an unnamed namespace and defines one specialisation, `template <> const Table&
// kernels_for<Table, Isa::MONSTER_ISA>()`, which callers reach as kernels<Table>().
#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace monster {

enum class Isa { portable, avx2, avx512 };

const char* isa_name(Isa isa);
std::optional<Isa> isa_named(std::string_view name);
bool is_available(Isa isa);
std::vector<Isa> available_isas();

// The set that MONSTER_SIMD names if the processor has it, or else the widest.
Isa active_isa();
void set_active_isa(Isa isa);

template <class Table, Isa isa>
const Table& kernels_for();

template <class Table>
const Table& kernels() {
#ifdef __x86_64__
  const Isa isa = active_isa();
  if (isa == Isa::avx512) return kernels_for<Table, Isa::avx512>();
  if (isa == Isa::avx2) return kernels_for<Table, Isa::avx2>();
#endif
  return kernels_for<Table, Isa::portable>();
}

}  // namespace monster
