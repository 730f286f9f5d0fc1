// The exceptions of the core, and its poll for Ctrl-C.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace monster {

namespace detail {
inline void append(std::string& text, std::string_view part) { text += part; }
inline void append(std::string& text, char part) { text += part; }
template <class Number, class = std::enable_if_t<std::is_arithmetic_v<Number>>>
void append(std::string& text, Number part) {
  text += std::to_string(part);
}
}  // namespace detail

// Throws an error whose text joins the parts. The binding puts the GAP function's name before it.
template <class... Parts>
[[noreturn]] void fail(const Parts&... parts) {
  std::string text;
  (detail::append(text, parts), ...);
  throw std::runtime_error(text);
}

// Checks a fact that the mathematics guarantees, so that a fault never becomes a wrong answer.
inline void ensure(bool holds, const char* fact) {
  if (!holds) fail("internal error, please report it: expected that ", fact);
}

struct Interrupted {};

// Installs the host's test for Ctrl-C. Only the calling thread will run it.
void set_interrupt_test(bool (*test)());

// Throws Interrupted after Ctrl-C. Long loops call it between blocks; in a worker it does nothing.
void poll_interrupt();

}  // namespace monster
