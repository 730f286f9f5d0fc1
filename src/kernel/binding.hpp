// What every part of the binding shares: the guard, the export of functions, and argument checks.
#pragma once

#include <gmp.h>  // before GAP's headers, which may include it with C linkage

#include <string>
#include <type_traits>

#include "runtime/error.hpp"

extern "C" {
#include "gap_all.h"
}

namespace monster::kernel {

// Keeps the text of the exception being handled.
void remember_exception(const char* caller);
// Raises it as a GAP error. This is a longjmp, so no C++ owner may be alive.
[[noreturn]] void raise_remembered();

struct Export {
  const char* name;       // the component of _MonsterKernel
  const char* arguments;  // their names, with commas between
  int arity;
  ObjFunc handler;
  std::string cookie;  // identifies the handler in a saved workspace
};
void add_export(Export entry);

template <auto function>
struct Guarded;

template <class... Objs, Obj (*function)(Objs...)>
struct Guarded<function> {
  static constexpr int kArity = sizeof...(Objs);
  static_assert(kArity <= 6, "GAP passes at most six arguments directly");
  static inline const char* caller = "";

  static Obj handler(Obj /*self*/, Objs... arguments) {
    try {
#ifdef USE_JULIA_GC
      // Julia may collect whenever GMP allocates, and a pointer into a bag does not keep it.
      const volatile Obj kept[] = {nullptr, arguments...};
      Obj result = function(arguments...);
      asm volatile("" : : "r"(kept) : "memory");
      return result;
#else
      return function(arguments...);
#endif
    } catch (...) {
      remember_exception(caller);
    }
    raise_remembered();
  }
};

// Makes `Obj function(Obj, ...)` the GAP function _MonsterKernel.<name>. An exception becomes a GAP
// error that starts with `caller`, the name that the user knows. Call it from a Part's constructor.
template <auto function>
void export_function(const char* name, const char* arguments, const char* caller) {
  Guarded<function>::caller = caller;
  // The cast through void (*)() tells the compiler that the change of type is meant.
  const auto handler = reinterpret_cast<void (*)()>(&Guarded<function>::handler);
  add_export({name, arguments, Guarded<function>::kArity, reinterpret_cast<ObjFunc>(handler),
              std::string("monster:") + name});
}

// Each file of the binding defines one static Part. Its function runs when the module is loaded,
// also into a restored workspace; it exports functions and may call ImportGVarFromLibrary.
struct Part {
  explicit Part(void (*initialise)()) noexcept;
  void (*initialise)();
  const Part* next;
};

// These name `argument` in their error.
Int small_integer(Obj value, const char* argument, Int low, Int high);
std::string string_argument(Obj value, const char* argument);
inline unsigned threads_argument(Obj value) { return small_integer(value, "threads", 1, 1 << 16); }

inline Obj boolean(bool value) { return value ? True : False; }

}  // namespace monster::kernel
