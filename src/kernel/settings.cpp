// Instruction sets and cores.
#include "kernel/binding.hpp"
#include "runtime/isa.hpp"
#include "runtime/threads.hpp"

namespace monster::kernel {
namespace {

Obj instruction_set() { return MakeString(isa_name(active_isa())); }

Obj has_instruction_set(Obj name) {
  const std::optional<Isa> isa = isa_named(string_argument(name, "name"));
  return boolean(isa && is_available(*isa));
}

Obj set_instruction_set(Obj name) {
  const std::string text = string_argument(name, "name");
  const std::optional<Isa> isa = isa_named(text);
  if (!isa || !is_available(*isa)) {
    fail("<name> is \"", text, "\", which is not in MonsterInstructionSets()");
  }
  set_active_isa(*isa);
  return nullptr;
}

Obj cores() { return INTOBJ_INT(core_count()); }

const Part part([] {
  export_function<instruction_set>("InstructionSet", "", "MonsterInstructionSet");
  export_function<has_instruction_set>("HasInstructionSet", "name", "MonsterInstructionSets");
  export_function<set_instruction_set>("SetInstructionSet", "name", "SetMonsterInstructionSet");
  export_function<cores>("Cores", "", "Cores");
});

}  // namespace
}  // namespace monster::kernel
