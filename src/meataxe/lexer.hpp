// Splits a MeatAxe text file into words, counting lines and skipping comments.
#pragma once

#include <string>

#include "meataxe/format.hpp"
#include "runtime/error.hpp"

namespace monster::meataxe {

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }

// A word of the file, fit for an error message.
inline std::string quoted(std::string_view word) {
  std::string text = "\"";
  for (char c : word.substr(0, 24)) text += c >= ' ' && c <= '~' ? c : '?';
  return text + (word.size() > 24 ? "...\"" : "\"");
}

// An integer in decimal notation.
struct Decimal {
  static constexpr uint64_t kLong = UINT64_MAX;
  bool negative = false;
  std::string_view digits;  // without leading zeros
  uint64_t magnitude = 0;   // kLong if it has more than 18 digits

  static std::optional<Decimal> parse(std::string_view word) {
    Decimal number;
    if (!word.empty() && (word[0] == '-' || word[0] == '+')) {
      number.negative = word[0] == '-';
      word.remove_prefix(1);
    }
    if (word.empty()) return std::nullopt;
    for (char c : word) {
      if (!is_digit(c)) return std::nullopt;
      number.magnitude = 10 * number.magnitude + (c - '0');
    }
    while (!word.empty() && word[0] == '0') word.remove_prefix(1);
    if (word.size() > 18) number.magnitude = kLong;
    number.negative &= !word.empty();
    number.digits = word;
    return number;
  }

  bool is_natural_below(const Decimal& bound) const {
    if (negative) return false;
    if (digits.size() != bound.digits.size()) return digits.size() < bound.digits.size();
    return digits < bound.digits;
  }
};

class Lexer {
 public:
  Lexer(std::string_view file, Position start, bool gap_syntax = false)
      : file_(file), at_(start), gap_syntax_(gap_syntax) {}

  Position position() const { return at_; }
  size_t remaining() const { return file_.size() - at_.offset; }
  char take() { return file_[at_.offset++]; }
  bool at_digit() const { return remaining() != 0 && is_digit(file_[at_.offset]); }

  template <class... Parts>
  [[noreturn]] void fail_here(const Parts&... parts) const {
    fail("line ", at_.line, ": ", parts...);
  }

  // Skips blanks and a comment, and tells whether the line has nothing more.
  bool line_is_over() {
    while (const size_t length = blank_length()) at_.offset += length;
    if (remaining() != 0 && file_[at_.offset] == '#') {
      while (!at_line_end()) ++at_.offset;
    }
    return at_line_end();
  }

  // Moves to the next word. If there is none, it stays on this line and returns false.
  bool find_word() {
    const size_t line = at_.line;
    while (line_is_over()) {
      if (remaining() == 0) {
        at_.line = line;
        return false;
      }
      if (take() == '\r' && remaining() != 0 && file_[at_.offset] == '\n') ++at_.offset;
      ++at_.line;
    }
    return true;
  }

  std::string_view word() {
    const size_t start = at_.offset;
    while (at_digit() || (!at_line_end() && file_[at_.offset] != '#' && blank_length() == 0)) {
      ++at_.offset;
    }
    return file_.substr(start, at_.offset - start);
  }

  // From here to the last word of the line.
  std::string_view rest_of_line() {
    const size_t start = at_.offset;
    size_t end = start;
    while (!line_is_over()) {
      word();
      end = at_.offset;
    }
    return file_.substr(start, end - start);
  }

 private:
  bool at_line_end() const {
    return remaining() == 0 || file_[at_.offset] == '\n' || file_[at_.offset] == '\r';
  }

  size_t blank_length() const {
    if (remaining() == 0) return 0;
    switch (file_[at_.offset]) {
      case ' ':
      case '\t':
      case '\f':
      case '\v':
      case '\x1A':  // the end mark of DOS
      case '\xA0':  // no-break space in Latin-1
        return 1;
      case '[':
      case ']':
      case ',':
      case ';':
        return gap_syntax_ ? 1 : 0;
      case '\xC2':  // no-break space in UTF-8
        return file_.substr(at_.offset, 2) == "\xC2\xA0" ? 2 : 0;
      case '\xEF':  // the byte-order mark, also where files were joined
        return file_.substr(at_.offset, 3) == "\xEF\xBB\xBF" ? 3 : 0;
      default:
        return 0;
    }
  }

  std::string_view file_;
  Position at_;
  bool gap_syntax_;
};

// Whether the rest of the file is a remark: no line of it is a row of numbers or starts a header.
// If it starts within a line of entries, its first word must be no number either.
bool is_remark(Lexer lexer, bool follows_entry);

}  // namespace monster::meataxe
