// The entries that follow a header in a text file.
#include "meataxe/lexer.hpp"
#include "meataxe/readers.hpp"

namespace monster::meataxe {
namespace {

class EntryReader {
 public:
  EntryReader(std::string_view file, Object& object, char* entries)
      : file_(file),
        object_(object),
        entries_(entries),
        lexer_(file, object.body, object.gap_syntax) {}

  void read() {
    if (object_.layout == Layout::digits) {
      read_digits();
    } else if (object_.kind == Kind::unit_rows) {
      while (count_ < object_.rows) add(in_range(1, object_.cols, "a column"));
    } else if (object_.kind == Kind::permutations || object_.kind == Kind::monomials) {
      read_images();
    } else {
      read_numbers();
    }
    object_.may_be_cut = could_be_longer_ && lexer_.remaining() == 0;
    // A remark is set off by a blank, and cannot be told from entries that are letters.
    const size_t last = lexer_.position().offset;
    const bool has_letters = object_.layout == Layout::digits && object_.field > 10;
    if (Lexer rest = lexer_; has_letters && rest.find_word() && is_remark(rest, false)) {
      lexer_ = rest;
    }
    if (!lexer_.line_is_over() &&
        (lexer_.position().offset == last || !is_remark(lexer_, true) || has_letters)) {
      fail_if_ragged();
      lexer_.fail_here(quoted(lexer_.word()), " follows the last of the ", count_,
                       " entries that line ", object_.header.line, " promises");
    }
    if (object_.gap_syntax) lexer_.find_word();  // past the closing brackets
    object_.end = lexer_.position();
  }

 private:
  void add(uint64_t value) {
    store(entries_, object_, count_, static_cast<int64_t>(value));
    if (++count_ % (1 << 20) == 0) poll_interrupt();
  }

  // This locates the lost or doubled digit that spoils the count.
  void fail_if_ragged() const {
    if (object_.ragged_line == 0) return;
    fail("line ", object_.ragged_line, ": a row does not have ", object_.cols, " entries");
  }

  void find_entry() {
    if (!lexer_.find_word()) {
      fail_if_ragged();
      lexer_.fail_here("the file ends after ", count_, " of the ", object_.entry_count(),
                       " entries that line ", object_.header.line, " promises");
    }
  }

  Decimal integer() {
    find_entry();
    word_ = lexer_.word();
    const std::optional<Decimal> number = Decimal::parse(word_);
    if (!number) lexer_.fail_here(quoted(word_), " is not an integer");
    return *number;
  }

  uint64_t in_range(uint64_t low, uint64_t high, const char* meaning) {
    const Decimal number = integer();
    if (number.negative || number.magnitude < low || number.magnitude > high) {
      lexer_.fail_here(quoted(word_), " is not ", meaning, " from ", low, " to ", high);
    }
    could_be_longer_ = number.magnitude != 0 && 10 * number.magnitude <= high;
    return number.magnitude;
  }

  [[noreturn]] void fail_as_outside_field(std::string_view word) const {
    lexer_.fail_here(quoted(word), " is not the number of an element of GF(",
                     integer_at(file_, object_.field_offset).substr(0, 200), ")");
  }

  // AtlasRep reads a dot as zero. Capital letters follow 9, as its source proposes.
  static uint64_t digit_value(char c) {
    if (is_digit(c)) return c - '0';
    if (c == '.') return 0;
    return c >= 'A' && c <= 'Z' ? c - 'A' + 10 : UINT64_MAX;
  }

  void read_digits() {
    bool rows_end_lines = false;
    for (uint64_t row = 1; count_ < object_.entry_count(); ++row) {
      for (uint64_t col = 0; col < object_.cols; ++col) {
        if (!lexer_.at_digit()) find_entry();
        const char digit = lexer_.take();
        if (digit_value(digit) >= object_.field) fail_as_outside_field({&digit, 1});
        add(digit_value(digit));
      }
      if (count_ == object_.entry_count() && !lexer_.at_digit()) break;
      const bool ends_line = lexer_.line_is_over();
      if (row == 1) rows_end_lines = ends_line;
      if (rows_end_lines && !ends_line && object_.ragged_line == 0) {
        object_.ragged_line = lexer_.position().line;
      }
    }
  }

  // Entries that fill their columns touch the one before: " 1100" may be 1 and 100. This takes the
  // word in hand as such a run, if it is one.
  bool read_touching(const Decimal& bound) {
    const size_t width = object_.width;
    if (width == 0 || word_.size() <= width || !is_digit(word_[0])) return false;
    const size_t head = (word_.size() - 1) % width + 1;
    for (size_t at = head; at < word_.size(); at += width) {
      if (word_[at] == '0') return false;
    }
    if (count_ + (word_.size() - head) / width >= object_.entry_count()) return false;
    for (size_t at = 0, length = head; at < word_.size(); at += length, length = width) {
      const Decimal number = Decimal::parse(word_.substr(at, length)).value_or(bound);
      if (!number.is_natural_below(bound)) fail_as_outside_field(word_);
      add(number.magnitude);
    }
    return true;
  }

  void read_numbers() {
    std::optional<Decimal> bound;
    if (object_.kind == Kind::matrix) {
      bound = Decimal::parse(integer_at(file_, object_.field_offset));
    }
    while (count_ < object_.entry_count()) {
      const Decimal number = integer();
      if (bound && read_touching(*bound)) continue;
      if (bound && !number.is_natural_below(*bound)) fail_as_outside_field(word_);
      if (number.magnitude == Decimal::kLong) {
        add(kLongEntry + (word_.data() - file_.data()));
      } else {
        add(number.negative ? -number.magnitude : number.magnitude);
      }
      if (lexer_.remaining() == 0 && number.magnitude != 0) {
        const std::string longer = std::string(number.digits) + '0';
        could_be_longer_ = !bound || Decimal{false, longer}.is_natural_below(*bound);
      }
    }
  }

  void read_images() {
    const uint64_t degree = object_.cols;
    ImageSet images(degree);
    while (count_ < object_.entry_count()) {
      const uint64_t first = in_range(1, degree, "a point");
      uint64_t image = first;
      if (object_.layout == Layout::pairs) {
        image = (first - 1) * object_.block + in_range(0, object_.block - 1, "a shift") + 1;
      }
      const uint64_t point = object_.kind == Kind::monomials ? first : image;
      if (point > degree) lexer_.fail_here("the image ", point, " exceeds the degree ", degree);
      if (!images.is_new(point)) lexer_.fail_here("the image ", point, " occurs twice");
      add(image);
    }
    could_be_longer_ &= object_.kind == Kind::monomials;  // a shorter image would occur twice
  }

  std::string_view file_;
  Object& object_;
  char* entries_;
  Lexer lexer_;
  std::string_view word_;
  uint64_t count_ = 0;
  bool could_be_longer_ = false;  // said of the last number
};

}  // namespace

std::string_view integer_at(std::string_view file, size_t offset) {
  if (file[offset] == '+') ++offset;
  size_t end = offset + 1;
  while (end < file.size() && is_digit(file[end])) ++end;
  return file.substr(offset, end - offset);
}

Object scan_text(std::string_view file, Object object, char* entries) {
  EntryReader(file, object, entries).read();
  return object;
}

}  // namespace monster::meataxe
