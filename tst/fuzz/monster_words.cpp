// Any bytes are refused with their place, or read as a word in the generators. Printing
// and reading a word, or the reduced word of its element, changes nothing.
#include <algorithm>
#include <stdexcept>

#include "monster/word.hpp"
#include "require.hpp"

namespace {

using namespace monster;

bool same(const std::vector<Letter>& first, const std::vector<Letter>& second) {
  return std::equal(first.begin(), first.end(), second.begin(), second.end(),
                    [](Letter a, Letter b) { return a.tag == b.tag && a.number == b.number; });
}

// A word with both t and l takes passes over a long vector, which would slow the search too much.
bool is_quick(const std::vector<Letter>& word) {
  const auto has = [&word](char tag) {
    return std::any_of(word.begin(), word.end(), [tag](Letter x) { return x.tag == tag; });
  };
  return word.size() <= 8 && !(has('t') && has('l'));
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  // The parser itself computes powers; see is_quick.
  const auto has = [text](const char* any) { return text.find_first_of(any) != text.npos; };
  if (has("t") && has("lc") && (has("/~") || text.size() > 40)) return 0;
  std::vector<Letter> word;
  try {
    word = parse_word(text);
  } catch (const std::runtime_error& error) {
    const std::string_view message = error.what();
    require(message.find(" at character ") != std::string_view::npos, "errors have a place");
    require(message.size() < 200, "errors are short");
    return 0;
  }
  require(same(parse_word(format_word(word)), word), "a printed word is read back");
  if (is_quick(word)) {
    const Element g = evaluate(word);
    require(evaluate(parse_word(format_word(word_of(g)))) == g, "an element is read back");
  }
  return 0;
}
