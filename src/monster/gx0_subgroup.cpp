#include "monster/gx0_subgroup.hpp"

#include <algorithm>
#include <cstdlib>
#include <deque>
#include <optional>
#include <random>
#include <unordered_map>

#include "monster/coordinates.hpp"
#include "monster/product.hpp"
#include "runtime/error.hpp"

namespace monster {

namespace {

using Word = Gx0Chain::Word;
constexpr int kCentre = 24;

// First a, then b. The signs of the 24 products are collected in `crossings`.
Conjugation compose(const Conjugation& a, const Conjugation& b) {
  Conjugation result;
  Generators crossings{};
  for (int i = 0; i < 24; ++i) result.images[i] = a.images[i] & kCentralInvolution;
  for (int k = 0; k < 24; ++k) {
    for (int i = 0; i < 24; ++i) {
      const Extraspecial factor = b.images[k] & (0U - (a.images[i] >> k & 1U));
      crossings[i] ^= result.images[i] >> 12 & factor;
      result.images[i] ^= factor;
    }
  }
  for (int i = 0; i < 24; ++i) result.images[i] ^= parity(crossings[i] & 0xfff) << 24;
  return result;
}

Leech2 image_of(Leech2 v, const Conjugation& g) {
  Extraspecial image = 0;
  for (int k = 0; k < 24; ++k) image ^= g.images[k] & (0U - (v >> k & 1U));
  return leech_class(image);
}

// For the action of an element of Q_x0, its vector.
std::optional<Leech2> inner_vector(const Conjugation& g) {
  uint32_t signs = 0;
  for (int k = 0; k < 24; ++k) {
    if (leech_class(g.images[k]) != 1U << k) return std::nullopt;
    signs |= bit(g.images[k], 24) << k;
  }
  return dual_form(signs);
}

struct Action {
  Action() = default;
  Action(const Conjugation& forward, const Conjugation& backward)
      : forward(forward), backward(backward) {}
  explicit Action(const Element& g) {
    g.head().apply_to(forward);
    inverse(g).head().apply_to(backward);
  }
  Action operator*(const Action& other) const {
    return {compose(forward, other.forward), compose(other.backward, backward)};
  }
  Action inverted() const { return {backward, forward}; }

  Conjugation forward, backward;
};

const std::vector<Leech2>& short_vectors() {
  static const std::vector<Leech2> vectors = [] {
    std::vector<Leech2> all;
    for (uint32_t position = kOffsetB; position < kOffsetZ; ++position) {
      if (const Extraspecial q = short_element_at(position); q != 0) all.push_back(leech_class(q));
    }
    return all;
  }();
  return vectors;
}

// An orbit, with the action of an element that leads to each point.
struct Transversal {
  explicit Transversal(Leech2 base) : numbers{{base, 0}}, cosets(1) {
    tree = {{static_cast<int>(base)}, {0}, {0}};
  }

  Leech2 point(size_t i) const { return tree.points[i]; }
  size_t size() const { return cosets.size(); }

  // Closes the orbit under the generators, which have these letters. False if it passes `limit`.
  bool close(const std::vector<Action>& generators, const std::vector<int>& letters, size_t limit) {
    for (size_t i = 0; i < size() && size() <= limit; ++i) {
      for (size_t j = 0; j < generators.size(); ++j) {
        const Leech2 image = image_of(point(i), generators[j].forward);
        if (!numbers.try_emplace(image, static_cast<int>(size())).second) continue;
        tree.points.push_back(static_cast<int>(image));
        tree.parents.push_back(static_cast<int>(i));
        tree.letters.push_back(letters[j]);
        cosets.push_back(cosets[i] * generators[j]);
      }
    }
    return size() <= limit;
  }

  Gx0Chain::Level tree;
  std::unordered_map<Leech2, int> numbers;
  std::deque<Action> cosets;
};

Leech2 moved_short_vector(const Conjugation& g) {
  for (Leech2 v : short_vectors()) {
    if (image_of(v, g) != v) return v;
  }
  return 0;
}

Leech2 point_of_shortest_orbit(const std::vector<Action>& generators) {
  std::vector<bool> seen(size_t{1} << 24);
  std::vector<Leech2> orbit;
  std::pair<size_t, Leech2> best = {SIZE_MAX, 0};
  for (Leech2 start : short_vectors()) {
    if (seen[start]) continue;
    seen[start] = true;
    orbit = {start};
    for (size_t i = 0; i < orbit.size(); ++i) {
      for (const Action& g : generators) {
        const Leech2 image = image_of(orbit[i], g.forward);
        if (!seen[image]) orbit.push_back(image);
        seen[image] = true;
      }
    }
    if (orbit.size() > 1) best = std::min(best, {orbit.size(), start});
    if (best.first <= 64) break;
  }
  return best.second;
}

// Base points with short orbits, guessed from random elements of each stabiliser.
std::vector<Leech2> guess_base(std::vector<Action> slots) {
  constexpr size_t kSample = 6;
  constexpr size_t kShort = 1200;
  std::mt19937 random;  // NOLINT(cert-msc32-c, cert-msc51-cpp): the chain must be repeatable
  std::vector<Leech2> base;
  while (!slots.empty()) {
    Action walk;
    std::vector<Action> sample;
    for (size_t i = 0; slots.size() < 2 * kSample; ++i) slots.push_back(slots[i]);
    for (size_t step = 0; sample.size() < 3 * kSample; ++step) {
      const size_t i = step % slots.size();
      slots[i] = slots[i] * slots[(i + 1 + random() % (slots.size() - 1)) % slots.size()];
      walk = walk * slots[i];
      if (step > 3 * slots.size() && step % 3 == 0) sample.push_back(walk);
    }
    const std::vector<Action> few(sample.begin(), sample.begin() + kSample);
    const auto moving = std::find_if(few.begin(), few.end(),
                                     [](const Action& g) { return !inner_vector(g.forward); });
    if (moving == few.end()) break;
    const std::vector<int> letters(kSample);
    Transversal orbit(moved_short_vector(moving->forward));
    if (!orbit.close(few, letters, kShort)) {
      orbit = Transversal(point_of_shortest_orbit(few));
      orbit.close(few, letters, SIZE_MAX);
    }
    base.push_back(orbit.point(0));
    slots.clear();
    for (const Action& g : sample) {
      const auto found = orbit.numbers.find(image_of(base.back(), g.forward));
      if (found != orbit.numbers.end()) slots.push_back(g * orbit.cosets[found->second].inverted());
    }
    poll_interrupt();
  }
  return base;
}

class ChainBuilder {
 public:
  explicit ChainBuilder(const std::vector<Element>& generators) : values_(generators) {
    const std::vector<Action> actions(generators.begin(), generators.end());
    for (Leech2 point : guess_base(actions)) levels_.emplace_back(point);
    for (size_t i = 0; i < actions.size() && !is_whole(); ++i) {
      const int letter = static_cast<int>(i + 1);
      include(
          0, actions[i].forward, [&] { return Word{letter}; }, [&] { return generators[i]; });
    }
  }

  Gx0Chain result() && {
    for (Level& level : levels_) {
      if (level.size() > 1) chain_.levels.push_back(std::move(level.tree));
    }
    return std::move(chain_);
  }

 private:
  struct Level : Transversal {
    using Transversal::Transversal;
    std::vector<Action> generators;
    std::vector<int> letters;
    std::vector<size_t> sifted;                 // for each generator, how many points are done
    std::vector<std::optional<Element>> exact;  // the coset representatives, made on demand
  };

  const Element& value(int letter) const { return values_[letter - 1]; }

  int define(const Word& word) {
    if (word.size() == 1 && word[0] > 0) return word[0];
    Product product;
    for (int letter : word) letter > 0 ? product *= value(letter) : product /= value(-letter);
    values_.push_back(Product(product).result());
    chain_.words.push_back(word);
    return static_cast<int>(values_.size());
  }

  // Appends the inverse of the word that leads to a point.
  static void append_way_back(const Level& level, int point, Word& word) {
    for (; point != 0; point = level.tree.parents[point]) {
      word.push_back(-level.tree.letters[point]);
    }
  }

  const Element& exact_coset(Level& level, int point) {  // NOLINT(misc-no-recursion)
    level.exact.resize(level.size());
    std::optional<Element>& known = level.exact[point];
    if (known) return *known;
    if (point == 0) return known.emplace();
    return known.emplace(exact_coset(level, level.tree.parents[point]) *
                         value(level.tree.letters[point]));
  }

  bool is_whole() const {
    constexpr double kOrderOfCo1 = 4157776806543360000.0;
    double order = 1;
    for (const Level& level : levels_) order *= static_cast<double>(level.size());
    return order > 0.9 * kOrderOfCo1 &&
           std::count(chain_.pivots.begin(), chain_.pivots.end(), 0) == 0;
  }

  Extraspecial pivot(int k) const { return value(chain_.pivots[k]).head().monomial.q; }

  // Divides q by pivots while it can, and appends their letters to the word.
  Extraspecial reduce(Extraspecial q, Word* word) const {
    while (q != 0) {
      const int k = leech_class(q) == 0 ? kCentre : 31 - __builtin_clz(leech_class(q));
      if (chain_.pivots[k] == 0) break;
      q = extraspecial_product(q, inverse_pivots_[k]);
      if (word != nullptr) word->push_back(-chain_.pivots[k]);
    }
    return q;
  }

  // The word must have the value q. True if that is new.
  bool add_pivot(Extraspecial q, Word word) {
    q = reduce(q, &word);
    if (q == 0) return false;
    const int k = leech_class(q) == 0 ? kCentre : 31 - __builtin_clz(leech_class(q));
    chain_.pivots[k] = define(word);
    ensure(pivot(k) == q, "a word for an element of Q_x0 has that value");
    inverse_pivots_[k] = extraspecial_inverse(q);
    return true;
  }

  // Makes the products of the pivots a normal subgroup.
  void close_pivots() {
    for (bool grown = true; grown;) {
      grown = false;
      for (int k = 0; k < kCentre; ++k) {
        const int a = chain_.pivots[k];
        if (a == 0) continue;
        const Extraspecial q = extraspecial_inverse(inverse_pivots_[k]);
        grown |= add_pivot(extraspecial_product(q, q), {a, a});
        for (int j = 0; j < k && chain_.pivots[kCentre] == 0; ++j) {
          const int b = chain_.pivots[j];
          if (b != 0) add_pivot(conjugate_by_extraspecial(q, inverse_pivots_[j]), {-b, a, b});
        }
        for (size_t j = 0; !levels_.empty() && j < levels_[0].letters.size(); ++j) {
          const int g = levels_[0].letters[j];
          grown |= add_pivot(levels_[0].generators[j].forward(q), {-g, a, g});
        }
      }
    }
  }

  // Makes the group of the levels from `depth` on contain an element with the action g. Its word
  // and its value cost more, and are asked for only when needed.
  template <class MakeWord, class MakeValue>
  void include(size_t depth, Conjugation g, const MakeWord& make_word,  // NOLINT(misc-no-recursion)
               const MakeValue& make_value) {
    std::vector<int> path;
    for (size_t i = depth; i < levels_.size(); ++i) {
      const auto found = levels_[i].numbers.find(image_of(levels_[i].point(0), g));
      if (found == levels_[i].numbers.end()) return add_generator(depth, define(make_word()));
      path.push_back(found->second);
      if (found->second != 0) g = compose(g, levels_[i].cosets[found->second].backward);
    }
    const std::optional<Leech2> vector = inner_vector(g);
    if (!vector) {
      levels_.emplace_back(moved_short_vector(g));
      return add_generator(depth, define(make_word()));
    }
    if (chain_.pivots[kCentre] != 0 && reduce(*vector, nullptr) == 0) return;

    Product product;
    product *= make_value();
    for (size_t i = 0; i < path.size(); ++i) {
      if (path[i] != 0) product /= exact_coset(levels_[depth + i], path[i]);
    }
    const Extraspecial q = Product(product).result().head().monomial.q;
    ensure(leech_class(q) == *vector, "an element that acts like one of Q_x0 lies there");
    if (reduce(q, nullptr) == 0) return;
    Word word = make_word();
    for (size_t i = 0; i < path.size(); ++i) append_way_back(levels_[depth + i], path[i], word);
    add_pivot(q, word);
    close_pivots();
  }

  void add_generator(size_t depth, int letter) {  // NOLINT(misc-no-recursion)
    Level& level = levels_[depth];
    level.generators.emplace_back(value(letter));
    level.letters.push_back(letter);
    level.sifted.push_back(0);
    level.close(level.generators, level.letters, SIZE_MAX);
    if (depth == 0) close_pivots();
    // The far points come first: their Schreier generators are nearly random.
    for (size_t j = level.letters.size(); j-- > 0;) {
      for (size_t i = level.size(); i-- > level.sifted[j];) {
        if (i % 256 == 0) poll_interrupt();
        if (i % 16 == 0 && is_whole()) return;
        include_schreier_generator(depth, static_cast<int>(i), j);
      }
      level.sifted[j] = level.size();
    }
  }

  void include_schreier_generator(size_t depth, int from, size_t j) {  // NOLINT(misc-no-recursion)
    Level& level = levels_[depth];
    const Conjugation& g = level.generators[j].forward;
    const int letter = level.letters[j];
    const int to = level.numbers.at(image_of(level.point(from), g));
    if (level.tree.parents[to] == from && level.tree.letters[to] == letter) return;
    const auto make_word = [&] {
      Word back;
      append_way_back(level, from, back);
      Word word;
      for (size_t i = back.size(); i-- > 0;) word.push_back(-back[i]);
      word.push_back(letter);
      append_way_back(level, to, word);
      return word;
    };
    const auto make_value = [&] {
      Product product;
      (product *= exact_coset(level, from)) *= value(letter);
      return Product(product /= exact_coset(level, to)).result();
    };
    include(depth + 1, compose(compose(level.cosets[from].forward, g), level.cosets[to].backward),
            make_word, make_value);
  }

  std::vector<Element> values_;
  std::deque<Level> levels_;
  std::array<Extraspecial, 25> inverse_pivots_{};
  Gx0Chain chain_;
};

}  // namespace

Gx0Chain gx0_chain(const std::vector<Element>& generators) {
  for (const Element& g : generators) {
    if (!g.in_gx0()) fail("<generators> must lie in 2^(1+24).Co1");
  }
  return ChainBuilder(generators).result();
}

}  // namespace monster
