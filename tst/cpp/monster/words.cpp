#include <random>

#include "leech/m24.hpp"
#include "monster/word.hpp"
#include "testing.hpp"

namespace monster {
namespace {

Element element(const std::string& text) { return evaluate(parse_word(text)); }

TEST_CASE("the operators of a word agree with products written out") {
  const std::pair<const char*, const char*> cases[] = {
      {"<t_4*x_2005h>", "t_1*x_5"},
      {"1/t_1/l_1", "t_2*l_2"},
      {"~(t_1*l_1)", "l_2*t_2"},
      {"x_5*t_1**-1", "x_5*t_2"},
      {"x_5**t_1**2", "t_1*x_5*t_2"},
      {"(p_9*l_1)**(2**2-1)", "p_9*l_1*p_9*l_1*p_9*l_1"},
      {"t_1**100000000000000000000000000000000000000000001", "t_2"},
      {"t_1**(-1)**3", "t_2"}};
  for (const auto& [text, plain] : cases) {
    INFO(text);
    CHECK(element(text) == element(plain));
  }
  for (const char* text : {"", "t_1**", "(t_1", "t_1)", "-t_1", "t_1+t_1", "0", "t_1**2**-1",
                           "t_1**2**120", "c_0", "r_3", "t_1.order()", "t_1^2", "M<>"}) {
    INFO(text);
    CHECK_THROWS_AS(parse_word(text), std::runtime_error);
  }
}

TEST_CASE("a damaged word is read or refused") {
  std::mt19937 random(5);
  const std::string word = "M0<y_3dbh*x_0x14c9 * p_244823039*t_1*1*l_2>";
  int refused = 0;
  for (int i = 0; i < 2000; ++i) {
    std::string text = word.substr(0, i % 2 == 0 ? word.size() : 1 + random() % word.size());
    text[random() % text.size()] =
        i % 3 == 0 ? static_cast<char>(random()) : word[random() % word.size()];
    try {
      const std::vector<Letter> letters = parse_word(text);
      CHECK(element(format_word(letters)) == evaluate(letters));
    } catch (const std::runtime_error& error) {
      refused += std::string(error.what()).find("character") != std::string::npos ? 1 : -10000;
    }
  }
  CHECK(refused > 1000);
}

TEST_CASE("the tag c takes the standard frame to its frame") {
  std::mt19937 random(1);
  for (int count = 0; count < 200;) {
    const Leech2 frame = leech_class(random());
    // Half of them are of the rare kind that differs from the duad {2, 3} by a short vector.
    if (type_of(frame) != 4 || (count % 2 == 0 && type_of(frame ^ 0x200) != 2)) continue;
    ++count;
    Extraspecial image = kStandardFrame;
    for (const Letter letter : word_of_tag('c', frame)) {
      image = letter.tag == 'l'
                  ? conjugate_by_xi(image, static_cast<int>(letter.number))
                  : conjugate_by_automorphism(image, Automorphism(m24_element(letter.number)));
    }
    CHECK(leech_class(image) == frame);
  }
}

}  // namespace
}  // namespace monster
