#include "groups/p_groups.hpp"

#include <algorithm>
#include <utility>

#include "runtime/error.hpp"

namespace monster::groups {
namespace {

using Element = PGroup::Element;
constexpr size_t kMaxLength = 100;

size_t depth(const Element& x) {
  return std::find_if(x.begin(), x.end(), [](uint32_t e) { return e != 0; }) - x.begin();
}

}  // namespace

PGroup::PGroup(uint32_t p, size_t length) : p_(p), relations_(length), commute_(length) {
  if (length > kMaxLength) fail("a p-group has more than ", kMaxLength, " composition factors");
}

void PGroup::set_relations(size_t i, std::vector<Element> row) {
  if (row.size() != length()) fail("<relations> must be square");
  commute_[i].assign(length(), 0);
  for (size_t j = i; j < length(); ++j) {
    Element rest = row[j];
    if (rest.size() != length() || (j > i && rest[j]-- != 1) || depth(rest) <= j) {
      fail("<relations> must follow a central series");
    }
    commute_[i][j] = static_cast<char>(depth(rest) == length());
  }
  relations_[i] = std::move(row);
}

std::vector<Element> PGroup::generators() const {
  std::vector<Element> result(length(), one());
  for (size_t i = 0; i < length(); ++i) result[i][i] = 1;
  return result;
}

// (g_j^f)^(g_i^e)
const Element& PGroup::conjugate(size_t j, uint32_t f, size_t i, uint32_t e) const {
  if (e == 1 && f == 1) return relations_[i][j];
  const uint64_t key = ((uint64_t{f} * p_ + e) * length() + i) * length() + j;
  if (const auto known = conjugates_.find(key); known != conjugates_.end()) return known->second;
  Element x = one();
  if (f > 1) {
    x = power(conjugate(j, 1, i, e), f);
  } else {
    const Element& half = conjugate(j, 1, i, e / 2);
    for (size_t l = j; l < length(); ++l) {
      if (half[l] != 0) multiply(x, conjugate(l, half[l], i, e - e / 2));
    }
  }
  return conjugates_.emplace(key, std::move(x)).first->second;
}

// Collection from the left.
void PGroup::multiply(Element& x, size_t i, uint32_t exponent) const {
  if (exponent == 0) return;
  const size_t n = length();
  const bool carries = x[i] + exponent >= p_ && commute_[i][i] == 0;
  x[i] = x[i] + exponent >= p_ ? x[i] + exponent - p_ : x[i] + exponent;
  size_t first = i + 1;
  while (!carries && first < n && (x[first] == 0 || commute_[i][first] != 0)) ++first;
  uint32_t tail[kMaxLength];
  for (size_t j = first; j < n; ++j) tail[j] = std::exchange(x[j], 0);
  if (carries) multiply(x, relations_[i][i]);
  for (size_t j = first; j < n; ++j) {
    if (tail[j] == 0) continue;
    if (commute_[i][j] != 0) {
      multiply(x, j, tail[j]);
    } else {
      multiply(x, conjugate(j, tail[j], i, exponent));
    }
  }
}

void PGroup::multiply(Element& x, const Element& y) const {
  for (size_t i = 0; i < length(); ++i) {
    if (y[i] != 0) multiply(x, i, y[i]);
  }
}

Element PGroup::product(Element x, const Element& y) const {
  multiply(x, y);
  return x;
}

Element PGroup::power(Element x, uint32_t exponent) const {
  if (exponent == 0) return one();
  if (exponent == 1) return x;
  const Element rest = power(product(x, x), exponent / 2);
  return exponent % 2 == 0 ? rest : product(std::move(x), rest);
}

Element PGroup::left_quotient(Element x, const Element& y) const {
  Element result = one();
  for (size_t i = 0; i < length(); ++i) {
    result[i] = (y[i] + p_ - x[i]) % p_;
    multiply(x, i, result[i]);
  }
  return result;
}

std::vector<uint32_t> PGroup::exponents(const std::vector<Element>& sequence,
                                        const Element& x) const {
  std::vector<uint32_t> result(sequence.size(), 0);
  Element prefix = one();
  for (size_t i = 0; i < sequence.size(); ++i) {
    const size_t d = depth(sequence[i]);
    if (x[d] == prefix[d]) continue;
    result[i] = (x[d] + p_ - prefix[d]) % p_;
    multiply(prefix, power(sequence[i], result[i]));
  }
  ensure(prefix == x, "an element lies in a subgroup of a p-group");
  return result;
}

std::optional<size_t> PGroup::cut_to_kernel(std::vector<Element>& sequence,
                                            std::vector<uint32_t>& images) const {
  size_t last = sequence.size();
  while (last > 0 && images[last - 1] == 0) --last;
  if (last-- == 0) return std::nullopt;
  uint64_t inverse = 1;
  while (inverse < p_ && inverse * images[last] % p_ != 1) ++inverse;
  for (size_t i = 0; i <= last; ++i) {
    images[i] = images[i] * inverse % p_;
    if (i < last && images[i] != 0) multiply(sequence[i], power(sequence[last], p_ - images[i]));
  }
  sequence.erase(sequence.begin() + static_cast<ptrdiff_t>(last));
  return last;
}

namespace {

Perm perm_power(Perm x, uint32_t exponent) {
  Perm result = identity_perm(x.size());
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) multiply(result, x);
    if (exponent > 1) multiply(x, Perm(x));
  }
  return result;
}

// A stabiliser chain that grows by normalising elements of order p modulo the group (Sims 1990).
class CyclicExtensions {
 public:
  using Word = std::vector<std::pair<size_t, uint32_t>>;

  explicit CyclicExtensions(uint32_t p) : p_(p) {}
  const std::vector<Perm>& generators() const { return generators_; }

  // Divides x on the right as far as possible. Returns the level that stopped it.
  size_t sift(Perm& x, Word& word) const {
    for (size_t l = 0; l < levels_.size(); ++l) {
      const Orbit& level = levels_[l];
      while (x[level.points[0]] != level.points[0]) {
        const auto [i, e] = level.steps[x[level.points[0]]];
        if (e == 0) return l;
        multiply(x, e == 1 ? inverses_[i] : perm_power(inverses_[i], e));
        word.emplace_back(i, e);
      }
    }
    return levels_.size();
  }

  bool contains(Perm x) const {
    Word word;
    sift(x, word);
    return is_identity(x);
  }

  void add(Perm x) {
    Word word;
    const size_t l = sift(x, word);
    if (l == levels_.size()) {
      Point moved = 0;
      while (x[moved] == moved) ++moved;
      levels_.push_back({{moved}, Word(x.size())});
    }
    Orbit& level = levels_[l];
    const size_t old = level.points.size();
    for (size_t i = 0; i < (p_ - 1) * old; ++i) {
      const Point point = x[level.points[i]];
      if (point == level.points[0] || level.steps[point].second != 0) fail("expected a p-group");
      level.points.push_back(point);
      level.steps[point] = {generators_.size(), 1 + i / old};
    }
    inverses_.push_back(inverse(x));
    generators_.push_back(std::move(x));
  }

 private:
  struct Orbit {
    std::vector<Point> points;
    Word steps;  // the power of a generator that reached each point
  };

  uint32_t p_;
  std::vector<Orbit> levels_;
  std::vector<Perm> generators_;
  std::vector<Perm> inverses_;
};

Perm perm_conjugate(const Perm& x, const Perm& y) {
  Perm result(x.size());
  for (Point i = 0; i < x.size(); ++i) result[y[i]] = y[x[i]];
  return result;
}

// Makes the chain contain x, by adding first its commutators and its p-th power.
void add_central_factors(CyclicExtensions& chain, const Perm& x, uint32_t p,
                         const std::vector<Perm>& generators, size_t nesting) {
  if (chain.contains(x)) return;
  if (nesting + chain.generators().size() > 2 * kMaxLength) fail("expected a smaller p-group");
  poll_interrupt();
  for (const Perm& generator : generators) {
    Perm commutator = inverse(x);
    multiply(commutator, perm_conjugate(x, generator));
    add_central_factors(chain, commutator, p, generators, nesting + 1);
  }
  add_central_factors(chain, perm_power(x, p), p, generators, nesting + 1);
  if (!chain.contains(x)) chain.add(x);
}

// Lifts a class through the central factors from `level` on. `centraliser` is the sequence of its
// centraliser modulo g_level, g_(level + 1), ...; `commutators` are theirs with x, where known.
bool lift_class(const PGroup& group, size_t level, const Element& x,
                std::vector<Element> centraliser, std::vector<Element> commutators, size_t limit,
                std::vector<PClass>& classes) {
  poll_interrupt();
  const bool is_one = depth(x) == group.length();
  for (; level < group.length(); ++level) {
    commutators.resize(centraliser.size());
    std::vector<uint32_t> images(centraliser.size());
    for (size_t i = 0; i < centraliser.size(); ++i) {
      const Element& c = centraliser[i];
      if (commutators[i].empty()) {
        commutators[i] = group.left_quotient(group.product(c, x), group.product(x, c));
      }
      images[i] = commutators[i][level];
    }
    const std::optional<size_t> dropped = group.cut_to_kernel(centraliser, images);
    centraliser.push_back(group.one());
    centraliser.back()[level] = 1;
    if (dropped) {
      for (size_t i = 0; i < *dropped; ++i) {
        if (images[i] != 0) commutators[i].clear();
      }
      commutators.erase(commutators.begin() + static_cast<ptrdiff_t>(*dropped));
      continue;
    }
    Element other = x;
    for (other[level] = 1; other[level] < (is_one ? 2 : group.prime()); ++other[level]) {
      if (!lift_class(group, level + 1, other, centraliser, {}, limit, classes)) return false;
    }
  }
  classes.push_back({x, group.length() - centraliser.size()});
  return classes.size() <= limit;
}

}  // namespace

PresentedPGroup present_p_group(uint32_t p, const std::vector<Perm>& generators, size_t degree) {
  CyclicExtensions chain(p);
  for (const Perm& x : generators) {
    ensure(x.size() == degree, "generators have one degree");
    add_central_factors(chain, x, p, generators, 0);
  }
  const size_t n = chain.generators().size();
  PresentedPGroup result{PGroup(p, n), {chain.generators().rbegin(), chain.generators().rend()}};
  for (size_t i = n; i-- > 0;) {
    poll_interrupt();
    std::vector<Element> row(n);
    for (size_t j = i; j < n; ++j) {
      const Perm& g = result.generators[i];
      Perm x = j == i ? perm_power(g, p) : perm_conjugate(result.generators[j], g);
      CyclicExtensions::Word word;
      chain.sift(x, word);
      row[j] = result.group.one();
      for (auto step = word.rbegin(); step != word.rend(); ++step) {
        ensure(n - 1 - step->first > i, "a central series is normal");
        result.group.multiply(row[j], n - 1 - step->first, step->second);
      }
    }
    result.group.set_relations(i, std::move(row));
  }
  return result;
}

std::optional<std::vector<PClass>> monic_classes(const PGroup& group, size_t limit) {
  std::vector<PClass> classes;
  if (!lift_class(group, 0, group.one(), {}, {}, limit, classes)) return std::nullopt;
  std::reverse(classes.begin(), classes.end());
  return classes;
}

}  // namespace monster::groups
