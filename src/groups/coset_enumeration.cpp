// Long relators are traced from the cosets in turn (the method of Haselgrove, Leech and Trotter),
// and each new entry is followed through the short relators at once (Felsch's method), which keeps
// the table small for presentations of Coxeter type. See Holt, Eick and O'Brien, Handbook of
// Computational Group Theory, chapter 5.
#include "groups/coset_enumeration.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

#include "runtime/error.hpp"

namespace monster::groups {
namespace {

constexpr size_t kShortRelator = 12;
constexpr uint32_t kFirstCapacity = 1 << 12;
constexpr uint32_t kAlwaysTraced = 2000;
constexpr uint32_t kPollMask = 0xfff;

// Cosets are numbered from 1; the entry 0 is undefined.
class CosetTable {
 public:
  explicit CosetTable(const Presentation& presentation)
      : presentation_(presentation),
        inverse_(presentation.inverse),
        columns_(inverse_.size()),
        rotations_(columns_),
        table_(2 * columns_),
        parent_{0, 1} {
    std::set<ColumnWord> rotations;
    for (ColumnWord word : presentation.relators) {
      if (word.size() > kShortRelator) continue;
      for (size_t turn = 0; turn < 2 * word.size(); ++turn) {
        if (turn == word.size()) word = inverted(word);
        std::rotate(word.begin(), word.begin() + 1, word.end());
        rotations.insert(word);
      }
    }
    for (const ColumnWord& word : rotations) rotations_[word[0]].push_back(word);
  }

  bool enumerate(uint32_t limit) {
    for (const ColumnWord& word : presentation_.subgroup) trace<true>(1, word);
    uint32_t capacity = std::min(limit, kFirstCapacity);
    for (uint32_t coset = 1; coset < parent_.size(); ++coset) {
      if ((coset & kPollMask) == 0) poll_interrupt();
      if (parent_.size() > capacity) {
        if (presentation_.stride == 1 && alive_ > capacity / 4 * 3)
          look_ahead(coset, kShortRelator);
        coset = compact(coset);
        if (alive_ > limit / 10 * 9) return false;
        capacity = static_cast<uint32_t>(std::clamp<uint64_t>(2ULL * alive_, capacity, limit));
        if (coset == parent_.size()) break;
      }
      close(coset);
    }
    return true;
  }

  // Traces the relators longer than `length` from the cosets from `start` on, and defines nothing.
  void look_ahead(uint32_t start, size_t length) {
    for (uint32_t coset = start; coset < parent_.size(); ++coset) {
      if ((coset & kPollMask) == 0) poll_interrupt();
      for (const ColumnWord& word : presentation_.relators) {
        if (word.size() > length && is_alive(coset)) trace<false>(coset, word);
      }
      deduce();
    }
  }

  std::vector<std::vector<uint32_t>> images() {
    std::vector<std::vector<uint32_t>> result(columns_);
    std::vector<uint32_t> order{1};
    std::vector<uint32_t> number(parent_.size());
    number[1] = 1;
    for (size_t next = 0; next < order.size(); ++next) {
      for (uint32_t column = 0; column < columns_; ++column) {
        const uint32_t image = entry(order[next], column);
        ensure(image != 0 && is_alive(image), "the coset table is complete");
        if (number[image] == 0) {
          order.push_back(image);
          number[image] = order.size();
        }
        result[column].push_back(number[image] - 1);
      }
    }
    return result;
  }

 private:
  uint32_t& entry(uint32_t coset, uint32_t column) { return table_[coset * columns_ + column]; }
  [[nodiscard]] bool is_alive(uint32_t coset) const { return parent_[coset] == coset; }

  [[nodiscard]] ColumnWord inverted(const ColumnWord& word) const {
    ColumnWord result(word.rbegin(), word.rend());
    for (uint32_t& column : result) column = inverse_[column];
    return result;
  }

  void link(uint32_t from, uint32_t column, uint32_t to) {
    entry(from, column) = to;
    entry(to, inverse_[column]) = from;
    deductions_.emplace_back(from, column);
  }

  void define(uint32_t from, uint32_t column) {
    const auto coset = static_cast<uint32_t>(parent_.size());
    parent_.push_back(coset);
    table_.resize(table_.size() + columns_);
    ++alive_;
    link(from, column, coset);
  }

  // Follows the word from both ends. A gap of one letter is a deduction; with `fill`, new cosets
  // close a longer one.
  template <bool fill>
  void trace(uint32_t coset, const ColumnWord& word) {
    const uint32_t* first = word.data();
    const uint32_t* last = first + word.size();
    uint32_t front = coset;
    uint32_t back = coset;
    while (true) {
      while (first != last && entry(front, *first) != 0) front = entry(front, *first++);
      while (first != last && entry(back, inverse_[last[-1]]) != 0) {
        back = entry(back, inverse_[*--last]);
      }
      if (!fill || last - first <= 1) break;
      define(front, *first);
    }
    if (last - first == 1) link(front, *first, back);
    if (last == first && front != back) identify(front, back);
  }

  void deduce() {
    while (!deductions_.empty()) {
      const auto [coset, column] = deductions_.back();
      deductions_.pop_back();
      for (const ColumnWord& word : rotations_[column]) {
        if (is_alive(coset)) trace<false>(coset, word);
      }
    }
  }

  // Traces the long relators from the coset, and completes its row.
  void close(uint32_t coset) {
    const bool traced = coset < kAlwaysTraced || coset % presentation_.stride == 0;
    for (const ColumnWord& word : presentation_.relators) {
      if (traced && word.size() > kShortRelator && is_alive(coset)) trace<true>(coset, word);
      deduce();
    }
    for (uint32_t column = 0; column < columns_; ++column) {
      if (is_alive(coset) && entry(coset, column) == 0) define(coset, column);
      deduce();
    }
  }

  uint32_t representative(uint32_t coset) {
    while (!is_alive(coset)) coset = parent_[coset] = parent_[parent_[coset]];
    return coset;
  }

  void merge(uint32_t a, uint32_t b) {
    a = representative(a);
    b = representative(b);
    if (a == b) return;
    parent_[std::max(a, b)] = std::min(a, b);
    dying_.push_back(std::max(a, b));
    --alive_;
  }

  // Merges two cosets, and all that must then coincide.
  void identify(uint32_t a, uint32_t b) {
    merge(a, b);
    size_t next = 0;
    while (next < dying_.size()) {
      const uint32_t dead = dying_[next++];
      for (uint32_t column = 0; column < columns_; ++column) {
        const uint32_t image = entry(dead, column);
        if (image == 0) continue;
        entry(image, inverse_[column]) = 0;
        const uint32_t from = representative(dead);
        const uint32_t to = representative(image);
        if (entry(from, column) != 0) {
          merge(to, entry(from, column));
        } else if (entry(to, inverse_[column]) != 0) {
          merge(from, entry(to, inverse_[column]));
        } else {
          link(from, column, to);
        }
      }
    }
    dying_.clear();
  }

  // Drops the dead rows. Returns the new number of the first live coset from `current` on.
  uint32_t compact(uint32_t current) {
    deduce();
    std::vector<uint32_t> number(parent_.size());
    uint32_t count = 0;
    uint32_t before = 0;
    for (uint32_t coset = 1; coset < parent_.size(); ++coset) {
      if (is_alive(coset)) number[coset] = ++count;
      if (coset < current) before = count;
    }
    for (uint32_t coset = 1; coset < parent_.size(); ++coset) {
      for (uint32_t column = 0; number[coset] != 0 && column < columns_; ++column) {
        entry(number[coset], column) = number[entry(coset, column)];
      }
    }
    parent_.resize(count + 1);
    for (uint32_t coset = 1; coset <= count; ++coset) parent_[coset] = coset;
    table_.resize(parent_.size() * columns_);
    return before + 1;
  }

  const Presentation& presentation_;
  std::vector<uint32_t> inverse_;
  size_t columns_;
  std::vector<std::vector<ColumnWord>> rotations_;  // of the short relators, by first letter
  std::vector<uint32_t> table_;
  std::vector<uint32_t> parent_;  // a dead coset points towards the one that replaces it
  std::vector<uint32_t> dying_;
  std::vector<std::pair<uint32_t, uint32_t>> deductions_;
  uint32_t alive_ = 1;
};

bool is_identity(const ColumnWord& word, const std::vector<std::vector<uint32_t>>& images) {
  poll_interrupt();
  std::vector<uint32_t> points(images[0].size());
  std::iota(points.begin(), points.end(), 0);
  for (const uint32_t column : word) {
    for (uint32_t& point : points) point = images[column][point];
  }
  return std::is_sorted(points.begin(), points.end());
}

}  // namespace

std::vector<std::vector<uint32_t>> enumerate_cosets(const Presentation& presentation,
                                                    uint32_t limit) {
  CosetTable table(presentation);
  if (!table.enumerate(limit)) return {};
  std::vector<std::vector<uint32_t>> images = table.images();
  if (std::all_of(presentation.relators.begin(), presentation.relators.end(),
                  [&](const ColumnWord& word) { return is_identity(word, images); })) {
    return images;
  }
  table.look_ahead(1, 0);
  return table.images();
}

}  // namespace monster::groups
