// The header lines of text files: four numbers "mode field rows columns", or keywords such as
// "matrix field=3 rows=2 cols=2". See zcv in the manuals of the C MeatAxe and of meataxe64.
#include <algorithm>

#include "meataxe/lexer.hpp"
#include "meataxe/readers.hpp"

namespace monster::meataxe {
namespace {

using Words = std::vector<std::string_view>;

// A short file of monomial elements could otherwise ask for any amount of memory.
constexpr uint64_t kMaxMonomialPoints = uint64_t{1} << 26;

std::string lower_case(std::string_view word) {
  std::string text(word.substr(0, 24));
  for (char& c : text) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return text;
}

// The first few words of a line, also cut at each "=". A header has at most eight.
Words words_of(std::string_view line) {
  Words words;
  for (Lexer lexer(line, {}); words.size() < 10 && lexer.find_word();) {
    for (std::string_view word = lexer.word(); words.size() < 10 && !word.empty();) {
      const size_t length = std::min(word.find('='), word.size());
      if (length != 0) words.push_back(word.substr(0, length));
      word.remove_prefix(std::min(length + 1, word.size()));
    }
  }
  return words;
}

// Old headers have three columns of width 6 after the mode, so numbers of six digits touch.
Words words_in_columns(std::string_view line) {
  Words words(4);
  for (size_t k = 4; k-- > 0;) {
    if (k != 0 && line.size() <= 6) return {};
    const size_t start = k == 0 ? 0 : line.size() - 6;
    const Words column = words_of(line.substr(start));
    if (column.size() != 1 || !is_digit(line.back())) return {};
    words[k] = column[0];
    line = line.substr(0, start);
  }
  return words;
}

// Whether the line is a header in keywords, or what is left of one where the file was cut.
bool resembles_header(std::string_view line, bool is_cut) {
  const Words words = words_of(line);
  if (words.empty()) return false;
  const auto matches = [&](size_t k, std::initializer_list<std::string_view> keys) {
    const std::string word = lower_case(words[k]);
    return std::any_of(keys.begin(), keys.end(), [&](std::string_view key) {
      return word == (is_cut && k + 1 == words.size() ? key.substr(0, word.size()) : key);
    });
  };
  if (line.substr(0, 15) == "MeatAxeFileInfo") return true;
  if (!matches(0, {"matrix", "integer", "integer-matrix", "permutation", "polynomial",
                   "meataxefileinfo"}))
    return false;
  return words.size() == 1 ||
         matches(1, {"matrix", "field", "rows", "cols", "nor", "noc", "degree", "deg"});
}

class HeaderReader {
 public:
  HeaderReader(std::string_view file, Lexer lexer) : file_(file), lexer_(lexer) {}

  Object read() {
    object_.header = lexer_.position();
    line_ = lexer_.rest_of_line();
    object_.body = lexer_.position();
    if (line_.substr(0, 15) == "MeatAxeFileInfo") {
      const size_t open = line_.find('"');
      if (open == line_.rfind('"')) fail_as_unknown();
      line_ = line_.substr(open + 1, line_.rfind('"') - open - 1);
      object_.gap_syntax = true;
    }
    const Words words = words_of(line_);
    if (words.empty()) fail_as_unknown();
    if (is_digit(words[0][0])) {
      read_numbers(words.size() == 4 ? words : words_in_columns(line_));
    } else {
      read_keywords(words);
    }
    check_size();
    return object_;
  }

 private:
  [[noreturn]] void fail_as_unknown() const {
    lexer_.fail_here(
        object_.header.line > 1 ? "expected a header or the end of the file" : "expected a header",
        ", but found ", quoted(line_));
  }

  uint64_t dimension(std::string_view word) const {
    const std::optional<Decimal> number = Decimal::parse(word);
    if (!number || number->negative || number->magnitude > kMaxDimension) {
      lexer_.fail_here("the header has ", quoted(word), " where an integer from 0 to ",
                       kMaxDimension, " belongs");
    }
    return number->magnitude;
  }

  void set_field(std::string_view word) {
    const std::optional<Decimal> size = Decimal::parse(word);
    if (!size || size->negative || size->magnitude < 2) {
      lexer_.fail_here("the header has ", quoted(word), " where the size of a field belongs");
    }
    if (size->digits.size() > kMaxFieldDigits) {
      lexer_.fail_here("the size of the field must have at most ", kMaxFieldDigits, " digits");
    }
    object_.field = size->magnitude;
    object_.field_offset = size->digits.data() - file_.data();
  }

  void read_numbers(const Words& words) {
    const auto is_number = [](std::string_view word) { return Decimal::parse(word).has_value(); };
    if (words.empty() || !std::all_of(words.begin(), words.end(), is_number)) fail_as_unknown();
    const uint64_t mode = Decimal::parse(words[0]).value_or(Decimal{}).magnitude;
    if (mode == 0 || (mode > 6 && mode != 8 && mode != 12 && mode != 13)) {
      lexer_.fail_here("the header has the unknown mode ", quoted(words[0]));
    }
    object_.rows = dimension(words[2]);
    object_.cols = dimension(words[3]);
    if (mode >= 12) {
      object_.kind = Kind::permutations;
      std::swap(object_.rows, object_.cols);
      if (mode == 13) choose_meaning_of_mode_13(dimension(words[1]));
      return;
    }
    if (mode == 8) {
      object_.kind = Kind::integers;
      return;
    }
    set_field(words[1]);
    if (mode == 1) {
      if (object_.field > 36) lexer_.fail_here("mode 1 needs a field of at most 36 elements");
      object_.layout = Layout::digits;
    }
    if (mode >= 3 && std::to_string(object_.field - 1).size() == mode) object_.width = mode;
    if (mode == 2) object_.kind = Kind::unit_rows;
    if (mode == 5) object_.kind = Kind::residues;
  }

  // meataxe64 has "13 1 n m" for a map from n to m points. The C MeatAxe has "13 b n k" for k
  // lists of n pairs (j, e) with e < b. These are the points (j - 1) * b + e + 1 of a permutation
  // of degree n, unless the j reach n: then they describe a monomial action on n blocks of size b.
  void choose_meaning_of_mode_13(uint64_t block) {
    Lexer ahead = lexer_;
    uint64_t count = 0;
    bool second_is_zero = false;
    bool reaches_degree = false;
    for (; count < 2 * object_.cols && ahead.find_word(); ++count) {
      const std::optional<Decimal> number = Decimal::parse(ahead.word());
      second_is_zero |= count == 1 && number && number->magnitude == 0;
      reaches_degree |= count % 2 == 0 && number && number->magnitude == object_.cols;
    }
    if (block <= 1 ? !second_is_zero : count == object_.cols && object_.rows == object_.cols) {
      if (object_.rows != object_.cols && object_.rows != 1) {
        lexer_.fail_here("a map from ", object_.cols, " to ", object_.rows,
                         " points is not a permutation");
      }
      object_.rows = 1;
      return;
    }
    object_.layout = Layout::pairs;
    object_.block = std::max<uint64_t>(block, 1);
    if (block > 1 && reaches_degree) {
      object_.kind = Kind::monomials;
      if (object_.entry_count() > kMaxMonomialPoints / block) {
        lexer_.fail_here("blocks of size ", block, " give more than ", kMaxMonomialPoints,
                         " images in all");
      }
    }
  }

  void read_keywords(const Words& words) {
    std::string type = lower_case(words[0]);
    size_t next = 1;
    if (type == "integer" && words.size() > 1) type += "-" + lower_case(words[next++]);
    if (type == "permutation") {
      object_.kind = Kind::permutations;
      object_.rows = 1;
      object_.cols = dimension(value_of(words, next, "degree", "deg"));
      next += 2;
    } else if (type == "matrix" || type == "integer-matrix") {
      object_.rows = dimension(value_of(words, next, "rows", "nor"));
      object_.cols = dimension(value_of(words, next, "cols", "noc"));
      if (type == "matrix") {
        set_field(value_of(words, next, "field", "field"));
        if (object_.field < 10) object_.layout = Layout::digits;
        next += 2;
      } else {
        object_.kind = Kind::integers;
      }
      next += 4;
    } else {
      fail_as_unknown();
    }
    if (words.size() != next) lexer_.fail_here("the header has an unknown or repeated keyword");
  }

  std::string_view value_of(const Words& words, size_t first, const char* key,
                            const char* synonym) const {
    for (size_t k = first; k + 1 < words.size(); k += 2) {
      if (lower_case(words[k]) == key || lower_case(words[k]) == synonym) return words[k + 1];
    }
    lexer_.fail_here("the header lacks \"", key, "=\"");
  }

  void check_size() const {
    const bool is_list = object_.kind == Kind::permutations || object_.kind == Kind::monomials ||
                         object_.kind == Kind::integers;
    if (is_list && (object_.rows == 0 || (object_.cols == 0 && object_.rows > 1))) {
      lexer_.fail_here("the header announces no entries");
    }
    if (object_.entry_count() > lexer_.remaining()) {
      Lexer last = lexer_;
      while (last.find_word()) last.rest_of_line();
      lexer_.fail_here("the header promises ", object_.entry_count(),
                       " entries, but the file ends too soon, in line ", last.position().line);
    }
  }

  std::string_view file_;
  Lexer lexer_;
  std::string_view line_;
  Object object_;
};

}  // namespace

bool is_remark(Lexer lexer, bool follows_entry) {
  if (follows_entry && Decimal::parse(Lexer(lexer).word())) return false;
  while (lexer.find_word()) {
    const std::string_view line = lexer.rest_of_line();
    if (resembles_header(line, lexer.remaining() == 0)) return false;
    bool is_numeric = true;
    for (Lexer words(line, {}, true); is_numeric && words.find_word();) {
      is_numeric = words.word().find_first_not_of("0123456789+-.") == std::string_view::npos;
    }
    if (is_numeric && line.find_first_of("0123456789.") != std::string_view::npos) return false;
  }
  return true;
}

std::optional<Object> next_text_object(std::string_view file, Position start) {
  Lexer lexer(file, start);
  if (!lexer.find_word() || (start.offset != 0 && is_remark(lexer, false))) return std::nullopt;
  return scan_text(file, HeaderReader(file, lexer).read(), nullptr);
}

}  // namespace monster::meataxe
