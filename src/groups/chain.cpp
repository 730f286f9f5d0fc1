#include "groups/chain.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "runtime/error.hpp"

namespace monster::groups {

Perm identity_perm(size_t degree) {
  Perm x(degree);
  std::iota(x.begin(), x.end(), 0);
  return x;
}

Perm inverse(const Perm& x) {
  Perm y(x.size());
  for (Point i = 0; i < x.size(); ++i) y[x[i]] = i;
  return y;
}

void multiply(Perm& x, const Perm& y) {
  const Point* images = y.data();
  for (Point& point : x) point = images[point];
}

bool is_identity(const Perm& x) { return std::is_sorted(x.begin(), x.end()); }

RandomElements::RandomElements(const std::vector<Perm>& generators, size_t degree, Random& random)
    : slots_(generators), accumulator_(identity_perm(degree)), random_(random) {
  if (slots_.empty()) slots_.push_back(accumulator_);
  for (size_t i = 0; slots_.size() < 5; ++i) slots_.push_back(Perm(slots_[i]));
  for (size_t i = 0; i < 2 * slots_.size(); ++i) next();
}

const Perm& RandomElements::next() {
  const size_t count = slots_.size();
  for (int step = 0; step < 2; ++step) {
    const size_t i = random_() % count;
    multiply(slots_[i], slots_[(i + 1 + random_() % (count - 1)) % count]);
    multiply(accumulator_, slots_[i]);
  }
  return accumulator_;
}

SchreierTree::SchreierTree(Point root, size_t degree) : orbit_{root}, edge_(degree, kOutside) {
  edge_[root] = 0;
}

void SchreierTree::add_generators(const std::vector<Perm>& generators) {
  for (const Perm& generator : generators) {
    moves_.push_back(generator);
    moves_.push_back(inverse(generator));
  }
  ensure(moves_.size() < kOutside, "a Schreier tree has few generators");
  for (size_t i = 1; i < orbit_.size(); ++i) edge_[orbit_[i]] = kOutside;
  orbit_.resize(1);
  depth_ = 0;
  for (size_t begin = 0, end = 1; begin < end; begin = end, end = orbit_.size(), ++depth_) {
    for (size_t move = 0; move < moves_.size(); ++move) {
      for (size_t i = begin; i < end; ++i) {
        const Point image = moves_[move][orbit_[i]];
        if (contains(image)) continue;
        edge_[image] = move ^ 1;
        orbit_.push_back(image);
      }
    }
  }
}

bool SchreierTree::is_shallow() const { return depth_ <= 2 * std::log2(orbit_.size()) + 4; }

void SchreierTree::strip(Perm& x) const {
  while (x[root()] != root()) multiply(x, move_up(x[root()]));
}

namespace {

// Sifts x, and says whether an orbit grew. A level also keeps what reaches it while it is deep or
// has one generator, whose long cycle could otherwise hide the last points of the orbit for long.
bool sift(Perm x, const std::vector<Point>& points, std::vector<Level>& levels) {
  auto level = levels.begin();
  for (size_t position = 0; position < points.size(); ++position) {
    const Point point = points[position];
    if (x[point] == point) continue;
    while (level != levels.end() && level->position < position) ++level;
    if (level == levels.end() || level->position > position) {
      level = levels.insert(level, {position, SchreierTree(point, points.size())});
    }
    SchreierTree& tree = level->tree;
    const size_t length = tree.orbit().size();
    if (!tree.contains(x[point]) || !tree.is_shallow() ||
        (length > 4 && tree.generator_count() < 2)) {
      tree.add_generators({x});
      return tree.orbit().size() > length;
    }
    tree.strip(x);
  }
  return false;
}

}  // namespace

std::optional<std::vector<Level>> stabiliser_chain(const PermGroup& group,
                                                   const std::vector<Point>& points,
                                                   size_t patience, Random& random) {
  const double tolerance = 0.25 / static_cast<double>(group.degree + 1);
  RandomElements elements(group.generators, group.degree, random);
  std::vector<Level> levels;
  for (size_t idle = 0; idle < patience;) {
    double missing = group.log_order;
    bool shallow = true;
    for (const Level& level : levels) {
      missing -= std::log(level.tree.orbit().size());
      shallow = shallow && level.tree.is_shallow();
    }
    if (missing < -tolerance) fail("a group is larger than the size stored in it");
    if (missing < tolerance && shallow) return levels;
    poll_interrupt();
    idle = sift(elements.next(), points, levels) ? 0 : idle + 1;
  }
  return std::nullopt;
}

std::vector<Point> points_by_orbit_length(const PermGroup& group) {
  std::vector<Point> points;
  std::vector<size_t> length(group.degree, 0);
  for (Point seed = 0; seed < group.degree; ++seed) {
    if (length[seed] != 0) continue;
    const size_t begin = points.size();
    points.push_back(seed);
    length[seed] = 1;
    for (size_t i = begin; i < points.size(); ++i) {
      for (const Perm& generator : group.generators) {
        const Point image = generator[points[i]];
        if (length[image] == 0) points.push_back(image);
        length[image] = 1;
      }
    }
    for (size_t i = begin; i < points.size(); ++i) length[points[i]] = points.size() - begin;
  }
  std::stable_sort(points.begin(), points.end(),
                   [&](Point a, Point b) { return length[a] < length[b]; });
  return points;
}

}  // namespace monster::groups
