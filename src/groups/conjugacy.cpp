#include "groups/conjugacy.hpp"

#include <algorithm>

#include "runtime/error.hpp"

namespace monster::groups {
namespace {

constexpr size_t kPatience = 100000;
constexpr size_t kPointsChecked = 12;  // of those whose images a level determines

template <class Visit>
void for_each_cycle(const Perm& x, const Visit& visit) {
  std::vector<char> seen(x.size(), 0);
  for (Point first = 0; first < x.size(); ++first) {
    Point length = 0;
    for (Point point = first; seen[point] == 0; point = x[point], ++length) seen[point] = 1;
    if (length != 0) visit(first, length);
  }
}

std::vector<Point> cycle_lengths(const Perm& x) {
  std::vector<Point> lengths(x.size());
  for_each_cycle(x, [&](Point point, Point length) {
    for (Point i = 0; i < length; ++i, point = x[point]) lengths[point] = length;
  });
  return lengths;
}

// Marks the orbit of `seed` if it is not marked, and returns the number of new marks.
size_t mark_orbit(Point seed, const std::vector<Perm>& generators, std::vector<char>& marked) {
  if (marked[seed] != 0) return 0;
  std::vector<Point> orbit{seed};
  marked[seed] = 1;
  for (size_t i = 0; i < orbit.size(); ++i) {
    for (const Perm& generator : generators) {
      const Point image = generator[orbit[i]];
      if (marked[image] == 0) orbit.push_back(image);
      marked[image] = 1;
    }
  }
  return orbit.size();
}

// Some elements of the stabiliser. Pruning is right with any subgroup, and best with all of it.
std::vector<Perm> stabilising_elements(const std::vector<Perm>& generators, Point point,
                                       Random& random) {
  const auto fixes = [&](const Perm& x) { return x[point] == point; };
  if (std::all_of(generators.begin(), generators.end(), fixes)) return generators;
  const size_t degree = generators[0].size();
  SchreierTree tree(point, degree);
  tree.add_generators(generators);
  RandomElements elements(generators, degree, random);
  std::vector<Perm> result;
  for (size_t i = 0; i < std::max<size_t>(generators.size(), 4); ++i) {
    Perm x = elements.next();
    tree.strip(x);
    if (!is_identity(x)) result.push_back(std::move(x));
  }
  return result;
}

}  // namespace

ConjugacySearch::ConjugacySearch(const PermGroup& group, const Perm& g, uint64_t budget,
                                 Random& random)
    : g_(g), g_lengths_(cycle_lengths(g)), budget_(budget), random_(random) {
  std::vector<Point> firsts;
  for_each_cycle(g, [&](Point first, Point /*length*/) { firsts.push_back(first); });
  std::stable_sort(firsts.begin(), firsts.end(),
                   [&](Point a, Point b) { return g_lengths_[a] > g_lengths_[b]; });
  for (Point point : firsts) {
    for (Point i = g_lengths_[point]; i > 0; --i, point = g[point]) points_.push_back(point);
  }
  auto chain = stabiliser_chain(group, points_, kPatience, random);
  if (!chain) fail("a group is smaller than the size stored in it");
  levels_ = std::move(*chain);
  images_.resize(levels_.size());
  symmetries_.resize(levels_.size() + 1);
}

Point ConjugacySearch::image(Point point) const {
  for (auto move = word_.rbegin(); move != word_.rend(); ++move) point = move->down[point];
  return point;
}

Point ConjugacySearch::preimage(Point point) const {
  for (const Move& move : word_) point = move.up[point];
  return point;
}

Perm ConjugacySearch::element() const {
  Perm x = identity_perm(g_.size());
  for (auto move = word_.rbegin(); move != word_.rend(); ++move) {
    for (Point& point : x) point = move->down[point];
  }
  return x;
}

bool ConjugacySearch::agrees_at(size_t position) const {
  const Point point = points_[position];
  const Point before = points_[position - 1];
  const Point target = image(point);
  return g_[before] == point ? (*h_)[image(before)] == target
                             : g_lengths_[point] == h_lengths_[target];
}

const std::vector<Perm>& ConjugacySearch::symmetries(size_t level) {
  auto& known = symmetries_[level];
  if (known) return *known;
  return known.emplace(stabilising_elements(symmetries(level - 1), images_[level - 1], random_));
}

// Searches the elements whose factor at this level takes the base point to `point`.
bool ConjugacySearch::try_branch(size_t level, Point point) {
  if (++nodes_ > budget_) throw SearchTooLong();
  if (nodes_ % 65536 == 0) poll_interrupt();
  const SchreierTree& tree = levels_[level].tree;
  const size_t length = word_.size();
  images_[level] = image(point);
  symmetries_[level + 1].reset();
  for (; point != tree.root(); point = tree.move_up(point)[point]) {
    word_.push_back({tree.move_up(point).data(), tree.move_down(point).data()});
  }
  size_t position = levels_[level].position + 1;
  const size_t end =
      std::min(position + kPointsChecked,
               level + 1 < levels_.size() ? levels_[level + 1].position : points_.size());
  while (position < end && agrees_at(position)) ++position;
  if (position == end && search(level + 1)) return true;
  word_.resize(length);
  return false;
}

bool ConjugacySearch::search(size_t level) {
  if (level == levels_.size()) {
    // g * x and x * h lie in the group, so they are equal if they agree on the base.
    return std::all_of(levels_.begin(), levels_.end(), [&](const Level& each) {
      return image(g_[each.tree.root()]) == (*h_)[image(each.tree.root())];
    });
  }
  const auto& [position, tree] = levels_[level];
  if (position > 0 && g_[points_[position - 1]] == tree.root()) {
    const Point forced = preimage((*h_)[image(points_[position - 1])]);
    return tree.contains(forced) && try_branch(level, forced);
  }
  // An image fails with its whole orbit under the symmetries. They are computed only once the
  // failures have cost about as much as they will.
  const uint64_t start = nodes_;
  std::vector<Point> failed;
  std::vector<char> excluded;
  for (Point point : tree.orbit()) {
    const Point target = image(point);
    if (h_lengths_[target] != g_lengths_[tree.root()]) continue;
    if (!excluded.empty() && excluded[target] != 0) continue;
    if (try_branch(level, point)) return true;
    failed.push_back(target);
    if (nodes_ - start > g_.size() / 2) {
      excluded.resize(g_.size(), 0);
      for (Point seed : failed) mark_orbit(seed, symmetries(level), excluded);
      failed.clear();
    }
  }
  return false;
}

std::optional<Perm> ConjugacySearch::conjugator(const Perm& h, const std::vector<Perm>& commuting) {
  h_ = &h;
  h_lengths_ = cycle_lengths(h);
  word_.clear();
  symmetries_[0] = commuting;
  if (!search(0)) return std::nullopt;
  return element();
}

// From the last level to the first, extends the centraliser in one stabiliser to that in the next.
Centraliser ConjugacySearch::centraliser() {
  h_ = &g_;
  h_lengths_ = g_lengths_;
  Centraliser result;
  for (size_t level = levels_.size(); level-- > 0;) {
    const auto& [position, tree] = levels_[level];
    if (position > 0 && g_[points_[position - 1]] == tree.root()) continue;
    std::vector<Point> failed;
    std::vector<char> settled;
    size_t index = 1;
    const auto settle = [&, root = tree.root()] {
      symmetries_[level] = result.generators;
      settled.assign(g_.size(), 0);
      index = mark_orbit(root, result.generators, settled);
      for (Point point : failed) mark_orbit(point, result.generators, settled);
    };
    settle();
    for (Point point : tree.orbit()) {
      if (settled[point] != 0 || g_lengths_[point] != g_lengths_[tree.root()]) continue;
      word_.clear();
      if (try_branch(level, point)) {
        result.generators.push_back(element());
        settle();
      } else {
        failed.push_back(point);
        mark_orbit(point, result.generators, settled);
      }
    }
    result.indices.push_back(index);
  }
  return result;
}

uint64_t cycle_type_hash(const Perm& x, const std::vector<Point>& colours) {
  uint64_t hash = 0;
  for_each_cycle(x, [&](Point first, Point length) {
    uint64_t term = (uint64_t{colours[first]} << 32) + length;
    for (int round = 0; round < 3; ++round) term = (term ^ (term >> 29)) * 0x9e3779b97f4a7c15;
    hash += term;
  });
  return hash;
}

}  // namespace monster::groups
