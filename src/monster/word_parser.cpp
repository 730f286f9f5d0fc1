// mmgroup's notation for elements. Its operators have the precedence that they have in Python:
//
//   word    = [["M" | "M0" | "MX"] "<"] sum [">"]
//   sum     = product {("+" | "-") product}
//   product = factor {("*" | "/") factor}
//   factor  = ("+" | "-" | "~") factor | primary ["**" factor]
//   primary = tag "_" (number | "Omega" | "omega") | number | "(" sum ")"
#include <algorithm>

#include "monster/product.hpp"
#include "monster/word.hpp"
#include "runtime/error.hpp"

namespace monster {

namespace {

using Word = std::vector<Letter>;
using Integer = __int128;

constexpr int kDeepest = 200;
constexpr Integer kBound = Integer{1} << 120;
constexpr std::string_view kTags = "dpxyztlqc";
constexpr uint32_t kModuli[] = {0x1000, kOrderOfM24, 0x2000,    0x2000,   0x2000,
                                3,      3,           0x2000000, 0x1000000};
// A multiple of the order of every element, and of the modulus of every tag but p.
constexpr Integer kPeriod =
    (Integer{1} << 25) * 27 * 25 * 7 * 11 * 13 * 17 * 19 * 23 * 29 * 31 * 41 * 47 * 59 * 71;

// Why the number does not suit the tag, or null.
const char* objection(char tag, Integer n) {
  if (tag == 'p' && n < 0) return "a permutation number must not be negative";
  if (tag == 'p' && n >= kOrderOfM24) return "a permutation number must be below 244823040";
  if (tag == 'c' && type_of(leech_class(n)) != 4) return "the tag c needs a vector of type 4";
  return nullptr;
}

Word letters(char tag, Integer n) {
  const uint32_t modulus = kModuli[kTags.find(tag)];
  const auto residue = static_cast<uint32_t>((n % modulus + modulus) % modulus);
  return tag == 'c' ? word_of_frame(residue) : Word{{tag, residue}};
}

Word power_of(const Word& word, Integer exponent) {
  const Element g = evaluate(word);
  if (exponent < -4 || exponent > 4) exponent %= order(g);
  return word_of(power(g, static_cast<int>(exponent)));
}

// An element or an integer. Of a number that is too long, only the class modulo kPeriod is kept.
struct Value {
  size_t start = 0;
  bool is_element = false;
  Word word = {};
  Integer integer = 0;
  bool is_exact = true;
};

// Spacing is skipped everywhere, because text from a paper may break a line within a number.
class Parser {
 public:
  explicit Parser(std::string_view text) : text_(text) { skip_spacing(); }

  Word word() {
    const bool named = accept("M");
    if (named && !accept("0")) accept("X");
    const bool bracketed = accept("<");
    if (named && !bracketed) unexpected("\"<\"");
    Value value = sum();
    if (bracketed && !accept(">")) unexpected("\"*\" or \">\"");
    if (position_ < text_.size()) unexpected(bracketed ? "the end" : "\"*\" or the end");
    return std::move(element(value));
  }

 private:
  char peek() const { return position_ < text_.size() ? text_[position_] : '\0'; }
  bool at(std::string_view token) const { return text_.substr(position_, token.size()) == token; }

  void skip_spacing() {
    // With them: the no-break space, the byte-order mark, and GAP's line continuation.
    constexpr std::string_view kSpacing[] = {" ",      "\t",     "\n",   "\r",  "\f",
                                             "\u00a0", "\ufeff", "\\\n", "\\\r"};
    const auto here = [this](std::string_view token) { return at(token); };
    for (;;) {
      if (at("#")) position_ = std::min(text_.find_first_of("\n\r", position_), text_.size());
      const auto* found = std::find_if(std::begin(kSpacing), std::end(kSpacing), here);
      if (found == std::end(kSpacing)) return;
      position_ += found->size();
    }
  }

  void advance(size_t count) {
    end_of_token_ = position_ += count;
    skip_spacing();
  }

  bool accept(std::string_view token) {
    if (!at(token)) return false;
    advance(token.size());
    return true;
  }

  // Typeset text has its own asterisk.
  bool accept_star() { return accept("*") || accept("\u2217"); }

  bool accept_two_stars() {
    const Parser before = *this;
    if (accept_star() && accept_star()) return true;
    *this = before;
    return false;
  }

  [[noreturn]] void unexpected(const char* wanted) const {
    if (position_ == text_.size()) {
      fail("<word> ends at character ", position_ + 1, ", but ", wanted, " must come there");
    }
    const auto byte = static_cast<unsigned char>(peek());
    const std::string found = byte > ' ' && byte < 0x7f ? std::string{'"', peek(), '"'}
                                                        : "the byte " + std::to_string(byte);
    fail("<word> has ", found, " at character ", position_ + 1, ", but ", wanted,
         " must come there");
  }

  // Refuses the text from `start` to here.
  [[noreturn]] void refuse(size_t start, const char* reason) const {
    constexpr size_t kShown = 40;
    const size_t length = end_of_token_ - start;
    std::string shown(text_.substr(start, std::min(length, kShown)));
    std::replace(shown.begin(), shown.end(), '\0',
                 '?');  // from a comment; it would end the message
    fail("<word> has \"", shown, length > kShown ? "..." : "", "\" at character ", start + 1,
         ", but ", reason);
  }

  Word& element(Value& value) const {
    if (!value.is_element && (value.integer != 1 || !value.is_exact)) {
      refuse(value.start, "no integer other than 1 is an element");
    }
    value.is_element = true;
    return value.word;
  }

  Integer integer(const Value& value) const {
    if (value.is_element) refuse(value.start, "only integers have a sign or a sum");
    check_size(value, !value.is_exact);
    return value.integer;
  }

  void check_size(const Value& value, bool overflows) const {
    if (overflows || value.integer >= kBound || value.integer <= -kBound) {
      refuse(value.start, "arithmetic with integers must stay below 2^120");
    }
  }

  // Tests by division, since clang's __builtin_mul_overflow for this type needs its own runtime.
  void multiply_integer(Value& value, Integer by) const {
    const Integer most = by == 0 ? 0 : (kBound - 1) / (by < 0 ? -by : by);
    check_size(value, by != 0 && (integer(value) > most || integer(value) < -most));
    value.integer *= by;
  }

  Value sum() {
    Value value = product();
    while (at("+") || at("-")) {
      const Integer term = integer(product());  // with its sign
      value.integer = integer(value) + term;
      check_size(value, false);
    }
    return value;
  }

  Value product() {
    Value value = factor();
    for (bool divides = false; (divides = accept("/")) || accept_star();) {
      Value next = factor();
      if (!divides && !value.is_element && !next.is_element) {
        multiply_integer(value, integer(next));
        continue;
      }
      Word& word = element(value);
      if (divides) next.word = power_of(element(next), -1);
      word.insert(word.end(), element(next).begin(), next.word.end());
      if (word.size() > kMostLetters) fail("<word> has more than ", kMostLetters, " letters");
    }
    return value;
  }

  Value factor() {
    poll_interrupt();
    const size_t start = position_;
    if (++depth_ > kDeepest) {
      fail("<word> is nested more than ", kDeepest, " deep at character ", start + 1);
    }
    Value value;
    if (const char sign = peek(); accept("+") || accept("-") || accept("~")) {
      value = factor();
      value.start = start;
      if (value.is_element != (sign == '~')) {
        refuse(start, "\"~\" is for elements, and a sign for integers");
      }
      if (sign == '~') value.word = power_of(value.word, -1);
      if (sign == '-') value.integer = -value.integer;
    } else {
      value = primary();
      if (accept_two_stars()) raise(value, factor());
    }
    --depth_;
    return value;
  }

  void raise(Value& value, const Value& exponent) const {
    if (exponent.is_element) {
      value.word = word_of(conjugate(evaluate(element(value)), evaluate(exponent.word)));
    } else if (value.is_element) {
      value.word = power_of(value.word, exponent.integer);
    } else if (const Integer base = integer(value); base != 1) {
      Integer count = integer(exponent);
      if (count < 0) refuse(value.start, "that is not an integer");
      count = std::min<Integer>(count, 128 + count % 2);  // enough for 0 and -1, and to overflow
      for (value.integer = 1; count > 0; --count) multiply_integer(value, base);
    }
  }

  Value primary() {
    const size_t start = position_;
    Value value;
    if (accept("(")) {
      value = sum();
      if (!accept(")")) unexpected("\"*\" or \")\"");
    } else {
      value = peek() >= '0' && peek() <= '9' ? number() : Value{start, true, letter()};
    }
    value.start = start;
    return value;
  }

  static int digit_value(char c) {
    if (c >= '0' && c <= '9') return c - '0';
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'f' ? (c | 0x20) - 'a' + 10 : -1;
  }

  Value number() {
    bool has_digits = accept("0");
    const bool prefixed = has_digits && (accept("x") || accept("X"));
    has_digits = has_digits && !prefixed;
    const auto append = [](Value& value, int base, int digit) {
      value.integer = base * value.integer + digit;
      if (value.integer < kBound) return;
      value.integer = value.integer % kPeriod + kPeriod;
      value.is_exact = false;
    };
    Value decimal;
    Value hexadecimal;
    bool is_decimal = true;
    for (int digit = 0; (digit = digit_value(peek())) >= 0; advance(1)) {
      has_digits = true;
      is_decimal = is_decimal && digit < 10;
      append(decimal, 10, digit);
      append(hexadecimal, 16, digit);
    }
    if (!has_digits) unexpected("a number");
    if (prefixed || accept("h") || accept("H")) return hexadecimal;
    if (!is_decimal) unexpected("the \"h\" of a hexadecimal number");
    return decimal;
  }

  Word letter() {
    const size_t start = position_;
    const char tag = peek();
    if (kTags.find(tag) == std::string_view::npos && !at("r_")) {
      unexpected("one of the tags d, p, x, y, z, t, l, q, c");
    }
    advance(1);
    if (!accept("_")) unexpected("\"_\"");
    // The standard frame, and the standard tetrad as a word of the cocode.
    if (tag == 'q' && accept("Omega")) return letters(tag, kStandardFrame);
    if (tag >= 'x' && accept("Omega")) return letters(tag, kOmega);
    if ((tag == 'q' || tag == 'd') && accept("omega")) return letters(tag, cocode_word(0xf));
    if (tag == 'r' || accept("r") || accept("n") || (tag == 'd' && accept("o"))) {
      refuse(start, "that stands for a random element: use Random");
    }
    const Integer n = number().integer;
    if (const char* reason = objection(tag, n)) refuse(start, reason);
    return letters(tag, n);
  }

  std::string_view text_;
  size_t position_ = 0;
  size_t end_of_token_ = 0;
  int depth_ = 0;
};

}  // namespace

Word parse_word(std::string_view text) { return Parser(text).word(); }

Word word_of_tag(char tag, int64_t n) {
  if (kTags.find(tag) == std::string_view::npos) {
    fail("<tag> must be one of d, p, x, y, z, t, l, q, c");
  }
  if (const char* reason = objection(tag, n)) fail("<n> is ", n, ", but ", reason);
  return letters(tag, n);
}

}  // namespace monster
