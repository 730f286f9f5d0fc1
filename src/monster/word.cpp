#include "monster/word.hpp"

#include <algorithm>
#include <cstdio>

#include "monster/product.hpp"
#include "runtime/error.hpp"

namespace monster {

namespace {

constexpr TagRange kTags[] = {
    {'d', "a cocode number", 0x1000},
    {'p', "a permutation number", kOrderOfM24},
    {'x', "a Parker loop number", 0x2000},
    {'y', "a Parker loop number", 0x2000},
    {'z', "a Parker loop number", 0x2000},
    {'t', "an exponent", 3},
    {'l', "an exponent", 3},
    {'q', "a number in 2^(1+24)", 0x2000000},
};

// Spacing is skipped everywhere, because text from a paper may break a line within a number.
class Parser {
 public:
  explicit Parser(std::string_view text) : text_(text) { skip_spacing(); }

  std::vector<Letter> word() {
    const bool bracketed = accept("M");
    if (bracketed) {
      accept("0");
      if (!accept("<")) unexpected("\"<\"");
    }
    std::vector<Letter> letters;
    do {
      if (accept("1")) continue;
      if (letters.size() == kMostLetters) fail("<word> has more than ", kMostLetters, " letters");
      letters.push_back(letter());
    } while (accept("*") || accept("\u2217"));
    if (bracketed && !accept(">")) unexpected("\"*\" or \">\"");
    if (position_ < text_.size()) unexpected(bracketed ? "the end" : "\"*\" or the end");
    return letters;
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

  static int digit_value(char c) {
    if (c >= '0' && c <= '9') return c - '0';
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'f' ? (c | 0x20) - 'a' + 10 : -1;
  }

  // Saturates, since every bound is below 2^32.
  uint64_t number() {
    constexpr uint64_t kHuge = uint64_t{1} << 32;
    bool has_digits = accept("0");
    const bool prefixed = has_digits && (accept("x") || accept("X"));
    has_digits = has_digits && !prefixed;
    uint64_t decimal = 0;
    uint64_t hexadecimal = 0;
    bool is_decimal = true;
    for (int digit = 0; (digit = digit_value(peek())) >= 0; advance(1)) {
      has_digits = true;
      is_decimal = is_decimal && digit < 10;
      decimal = std::min(10 * decimal + digit, kHuge);
      hexadecimal = std::min(16 * hexadecimal + digit, kHuge);
    }
    if (!has_digits) unexpected("a number");
    if (prefixed || accept("h") || accept("H")) return hexadecimal;
    if (!is_decimal) unexpected("the \"h\" of a hexadecimal number");
    return decimal;
  }

  Letter letter() {
    const size_t start = position_;
    const TagRange* range = tag_range(peek());
    if (range == nullptr) unexpected("one of the tags d, p, x, y, z, t, l, q");
    advance(1);
    if (!accept("_")) unexpected("\"_\"");
    const uint64_t value = number();
    if (value >= range->bound) {
      constexpr size_t kShown = 40;
      const size_t length = end_of_token_ - start;
      fail("<word> has \"", text_.substr(start, std::min(length, kShown)),
           length > kShown ? "..." : "", "\" at character ", start + 1, ", but ", range->meaning,
           " must be below ", range->bound);
    }
    return {range->tag, static_cast<uint32_t>(value)};
  }

  std::string_view text_;
  size_t position_ = 0;
  size_t end_of_token_ = 0;
};

// Collects the letters of a reduced word, whose automorphisms are all standard representatives.
struct Speller {
  void add(char tag, uint32_t number) {
    if (number != 0) letters.push_back({tag, number});
  }
  void operator*=(const Automorphism& automorphism) {
    add('p', m24_number(automorphism.permutation()));
  }
  void operator*=(const N0& n) {
    *this *= n.automorphism;
    add('y', n.f);
    add('x', loop_part(n.q));
    add('d', cocode_part(n.q));
  }
  void xi(int exponent) { add('l', exponent); }
  void tau(int exponent) { add('t', exponent); }

  std::vector<Letter> letters;
};

void multiply(N0& n, Letter letter) {
  switch (letter.tag) {
    case 'd':
      return n.diagonal(letter.number);
    case 'p':
      n *= Automorphism(m24_element(letter.number));
      return;
    case 'q':
      return n.extraspecial(letter.number);
    case 't':
      return n.tau(static_cast<int>(letter.number));
    default:
      return n.loop(static_cast<LoopGenerator>(letter.tag - 'x'), letter.number);
  }
}

}  // namespace

const TagRange* tag_range(char tag) {
  for (const TagRange& range : kTags) {
    if (range.tag == tag) return &range;
  }
  return nullptr;
}

std::vector<Letter> parse_word(std::string_view text) { return Parser(text).word(); }

Element evaluate(const std::vector<Letter>& word) {
  Product product;
  N0 monomial;
  for (Letter letter : word) {
    poll_interrupt();
    if (letter.tag == 'l') {
      (product *= monomial).xi(static_cast<int>(letter.number));
      monomial = N0();
    } else {
      multiply(monomial, letter);
    }
  }
  return std::move(product *= monomial).result();
}

std::vector<Letter> word_of(const Element& g) {
  Speller speller;
  g.apply_to(speller);
  return speller.letters;
}

std::string format_word(const std::vector<Letter>& word) {
  std::string text;
  for (Letter letter : word) {
    const bool decimal = letter.tag == 'p' || letter.tag == 't' || letter.tag == 'l';
    char number[16];
    std::snprintf(number, sizeof number, decimal ? "%u" : "%xh", letter.number);
    if (!text.empty()) text += '*';
    text += {letter.tag, '_'};
    // mmgroup needs a number to start with a digit.
    if (number[0] > '9') text += '0';
    text += number;
  }
  return "M<" + (text.empty() ? "1" : text) + ">";
}

}  // namespace monster
