#include "monster/word.hpp"

#include <cstdio>

#include "monster/product.hpp"
#include "runtime/error.hpp"

namespace monster {

namespace {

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
