// Words in mmgroup's notation, such as M<y_3dbh*x_14c9h*t_1*l_2>.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "monster/element.hpp"

namespace monster {

// The tag is one of d, p, x, y, z, t, l, q.
struct Letter {
  char tag;
  uint32_t number;
};

constexpr size_t kMostLetters = 10000000;

// Errors speak of the argument <word>, and count characters from 1.
std::vector<Letter> parse_word(std::string_view text);
// The letters for one tag of the notation. Errors speak of <tag> and <n>.
std::vector<Letter> word_of_tag(char tag, int64_t n);
// mmgroup's tag c: a word in G_x0 that takes the standard frame to this one.
std::vector<Letter> word_of_frame(Leech2 frame);

Element evaluate(const std::vector<Letter>& word);

std::vector<Letter> word_of(const Element& g);
std::string format_word(const std::vector<Letter>& word);

}  // namespace monster
