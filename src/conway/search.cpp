#include "conway/search.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "conway/symmetries.hpp"
#include "monster/product.hpp"
#include "runtime/error.hpp"

namespace monster::conway {

namespace {

struct Coloured {
  explicit Coloured(const Configuration& given)
      : configuration(given),
        actions(given.inside.begin(), given.inside.end()),
        colouring(colouring_of(given)) {}

  const Configuration& configuration;
  std::vector<InnerAutomorphism> actions;
  Colouring colouring;
};

// The short vectors whose images a search chooses, with the colourings that they give.
struct Base {
  struct Level {
    Leech2 point;
    bool branches;     // whether other points have its colour
    size_t colouring;  // the one in which it was chosen
    PartialMap before;
  };
  struct Refinement {
    Colouring colouring;
    uint64_t checksum;
    std::vector<Extraspecial> oriented;  // some elements of the fixed subgroup that have a value
  };

  Base(const Coloured& source, uint32_t attempt);
  bool refines_after(size_t level) const {
    return level + 1 < levels.size() && levels[level + 1].colouring != levels[level].colouring;
  }

  std::vector<Level> levels;
  std::vector<Refinement> refinements;
};

Colouring refined(Colouring colouring, const Coloured& side, Leech2 point, size_t level,
                  const std::vector<Leech2>& basis) {
  colouring.single_out(point, side.configuration.outside, level);
  colouring.single_out(basis);
  return colouring;
}

// For each short vector, whether it lies in the domain.
std::vector<bool> members_of(const PartialMap& map) {
  SignEquations equations;
  for (Leech2 v : map.domain()) equations.add(v, 0);
  const LinearMap residue = equations.residues();
  std::vector<bool> members(kShortVectors);
  for (uint32_t i = 0; i < kShortVectors; ++i) members[i] = residue(short_vectors()[i]) == 0;
  return members;
}

// A point of the cell that has the fewest choices for each dimension that it fixes. In the smallest
// cell, the elements may fix every point, and then they show nothing of themselves for many levels.
// Later attempts weigh the cells at random.
uint32_t best_per_dimension(const PartialMap& map, Side side, const std::vector<uint32_t>& sizes,
                            const std::vector<bool>& fixed, uint32_t attempt) {
  constexpr size_t kMostCells = 200;
  std::minstd_rand random(attempt * 32 + map.dimension() + 1);
  std::map<std::pair<uint32_t, uint32_t>, uint32_t> cells;
  const uint32_t start = random() % kShortVectors;
  for (uint32_t count = 0; count < kShortVectors; ++count) {
    const uint32_t i = (start + count) % kShortVectors;
    const std::pair key(sizes[i], side.colouring.colours[i]);
    if (fixed[i] || (cells.size() == kMostCells && key >= cells.rbegin()->first)) continue;
    cells.emplace(key, i);
    if (cells.size() > kMostCells) cells.erase(std::prev(cells.end()));
  }
  std::pair<double, uint32_t> best(INFINITY, 0);
  for (const auto& [key, i] : cells) {
    PartialMap extended = map;
    const Leech2 point = leech_class(short_vectors()[i]);
    extended.extend(point, point, side, side);
    const auto gain = static_cast<double>(extended.dimension() - map.dimension());
    const double weight = attempt == 0 ? 1 : static_cast<double>(1 + random() % 8);
    best = std::min(best, {weight * std::log(key.first) / (gain * gain), i});
  }
  return best.second;
}

Base::Base(const Coloured& source, uint32_t attempt) : refinements{{source.colouring, 0, {}}} {
  constexpr size_t kMostOriented = 256;
  const ShortVectors& vectors = short_vectors();
  PartialMap map;
  std::vector<bool> fixed(kShortVectors);
  std::mt19937 random;
  for (;;) {
    poll_interrupt();
    const Colouring& colouring = refinements.back().colouring;
    const auto fix = [&](uint32_t i, bool branches) {
      const Leech2 point = leech_class(vectors[i]);
      levels.push_back({point, branches, refinements.size() - 1, map});
      const Side side = {source.actions, colouring};
      ensure(map.extend(point, point, side, side), "the identity keeps the colours");
    };
    const size_t dimension = map.dimension();
    const std::vector<uint32_t> sizes = colouring.cell_sizes();
    uint32_t best = kShortVectors;
    for (uint32_t i = 0; i < kShortVectors && map.dimension() < 24; ++i) {
      if (fixed[i]) continue;
      if (sizes[i] == 1 && !map.contains(vectors[i])) fix(i, false);
      if (best == kShortVectors || sizes[i] < sizes[best]) best = i;
    }
    if (map.dimension() == dimension) {
      if (source.configuration.outside.empty()) {
        best = best_per_dimension(map, {source.actions, colouring}, sizes, fixed, attempt);
      }
      fix(best, true);
    }
    if (map.dimension() == 24) return;

    Refinement next = {
        refined(colouring, source, levels.back().point, levels.size() - 1, map.domain()), 0, {}};
    next.checksum = next.colouring.checksum();
    fixed = members_of(map);
    for (uint32_t i = 0; i < kShortVectors; ++i) {
      if (fixed[i] && next.colouring.values[i] != 0) next.oriented.push_back(vectors[i]);
    }
    std::shuffle(next.oriented.begin(), next.oriented.end(), random);
    next.oriented.resize(std::min(next.oriented.size(), kMostOriented));
    refinements.push_back(std::move(next));
  }
}

// A search matches the elements inside G_x0 up to the central involution. On the stabiliser of that
// kind, the signs are a homomorphism to a vector space, and these elements span its image so far.
class SignCorrector {
 public:
  explicit SignCorrector(const Configuration& target) : target_(target) {}

  // Multiplies c until it takes the source's elements to the target's, or as near as it can.
  bool correct(const Configuration& source, Element& c) const {
    for (size_t k = 0; k < source.inside.size(); ++k) {
      if (!negates(source, c, k)) continue;
      if (pivots_.count(k) == 0) return false;
      c = c * pivots_.at(k);
    }
    return true;
  }
  // For an element of the stabiliser that could not be corrected.
  void add(const Element& c) {
    size_t k = 0;
    while (!negates(target_, c, k)) ++k;
    pivots_.emplace(k, c);
  }
  std::vector<Element> elements() const {
    std::vector<Element> all;
    all.reserve(pivots_.size());
    for (const auto& entry : pivots_) all.push_back(entry.second);
    return all;
  }

 private:
  bool negates(const Configuration& source, const Element& c, size_t k) const {
    const Element image = conjugate(source.inside[k], c);
    if (image == target_.inside[k]) return false;
    ensure(image * element_of(kCentralInvolution) == target_.inside[k],
           "only the centre of G_x0 acts trivially on Q_x0");
    return true;
  }

  const Configuration& target_;
  std::map<size_t, Element> pivots_;  // by the first element that they negate
};

// The symmetries of the target that fix the images chosen so far. They are found on demand.
struct Fixing {
  const Symmetries& get(std::mt19937& random) {
    if (!known) known = above->get(random).stabiliser(point, random);
    return *known;
  }
  Fixing* above;
  uint32_t point;
  std::optional<Symmetries> known;
};

struct Attempt {
  uint32_t number;
  uint64_t failures;  // how many branches may fail
};

class Search {
 public:
  Search(const Coloured& source, const Coloured& target, const Lifter& lifter, Attempt attempt)
      : source_(source),
        target_(target),
        lifter_(lifter),
        base_(source, attempt.number),
        failures_left_(attempt.failures) {}

  std::optional<Element> find(const Symmetries& symmetries) {
    Fixing fixing = {nullptr, 0, symmetries};
    return descend(0, PartialMap(), target_.colouring, fixing);
  }

  // Needs the source to be the target. Works up from the last level.
  Stabiliser stabiliser(SignCorrector& signs) {
    Stabiliser result;
    for (Extraspecial q : lifter_.stabiliser()) {
      Element g = element_of(q);
      if (signs.correct(source_.configuration, g)) {
        result.generators.push_back(g);
        result.indices.push_back(2);
      } else {
        signs.add(g);
      }
    }
    for (size_t level = base_.levels.size(); level-- > 0;) {
      if (base_.levels[level].branches) close_orbit(level, signs, result);
    }
    result.negating = signs.elements();
    return result;
  }

 private:
  std::vector<uint32_t> candidates(size_t level, const Colouring& colouring) {
    const Base::Level& chosen = base_.levels[level];
    const uint32_t colour = base_.refinements[chosen.colouring].colouring.colour_of(chosen.point);
    std::vector<uint32_t> points;
    const auto& all = colouring.colours;
    for (auto at = all.begin(); (at = std::find(at, all.end(), colour)) != all.end(); ++at) {
      points.push_back(at - all.begin());
    }
    std::shuffle(points.begin(), points.end(), random_);
    return points;
  }

  void count_failure() {
    if (failures_left_-- == 0) throw SearchTooLong();
  }

  // Whether the point at this level can go to the short vector, as far as linear algebra shows.
  bool extend(size_t level, uint32_t image, PartialMap& map, const Colouring& colouring) const {
    const Base::Level& chosen = base_.levels[level];
    return map.extend(chosen.point, leech_class(short_vectors()[image]),
                      {source_.actions, base_.refinements[chosen.colouring].colouring},
                      {target_.actions, colouring});
  }

  // Goes on from a map that was extended at this level.
  std::optional<Element> complete(size_t level, uint32_t image, PartialMap& map,
                                  const Colouring& colouring, Fixing& above) {
    poll_interrupt();
    Fixing fixing = {&above, image, std::nullopt};
    if (level + 1 == base_.levels.size()) {
      std::optional<Element> c = map.lift();
      if (c) c = lifter_.complete(source_.configuration, source_.colouring, *c);
      return c;
    }
    Fixing& below = base_.levels[level].branches ? fixing : above;
    if (!base_.refines_after(level)) return descend(level + 1, map, colouring, below);
    const Colouring next =
        refined(colouring, target_, leech_class(short_vectors()[image]), level, map.range());
    const Base::Refinement& wanted = base_.refinements[base_.levels[level + 1].colouring];
    if (next.checksum() != wanted.checksum) return std::nullopt;
    for (Extraspecial q : wanted.oriented) {
      if (!map.keeps_value(q, wanted.colouring, next)) return std::nullopt;
    }
    return descend(level + 1, map, next, below);
  }

  std::optional<Element> descend(size_t level, const PartialMap& map, const Colouring& colouring,
                                 Fixing& fixing) {
    const std::vector<uint32_t> images = candidates(level, colouring);
    std::vector<bool> failed(kShortVectors);
    for (uint32_t image : images) {
      PartialMap extended = map;
      if (failed[image] || !extend(level, image, extended, colouring)) continue;
      if (auto c = complete(level, image, extended, colouring, fixing)) return c;
      if (images.size() == 1) break;
      count_failure();
      fixing.get(random_).mark_orbit(image, failed);
    }
    return std::nullopt;
  }

  // Adds generators until they give the whole orbit of the point at this level. The signs of a new
  // element may only be corrected by those that fix the point.
  void close_orbit(size_t level, SignCorrector& signs, Stabiliser& result) {
    const Base::Level& chosen = base_.levels[level];
    const Colouring& colouring = base_.refinements[chosen.colouring].colouring;
    const uint32_t point = short_vectors().number(chosen.point);
    std::vector<bool> settled(kShortVectors);
    uint32_t length = symmetries_.mark_orbit(point, settled);
    std::vector<uint32_t> failed;
    std::vector<Element> negating;
    Fixing fixing = {nullptr, 0, symmetries_};
    for (uint32_t image : candidates(level, colouring)) {
      PartialMap map = chosen.before;
      if (settled[image] || !extend(level, image, map, colouring)) continue;
      std::optional<Element> g = complete(level, image, map, colouring, fixing);
      if (g && signs.correct(source_.configuration, *g)) {
        result.generators.push_back(*g);
        symmetries_.add(*g);
        fixing.known = symmetries_;
        settled.assign(kShortVectors, false);
        length = symmetries_.mark_orbit(point, settled);
        for (uint32_t other : failed) {
          if (!settled[other]) symmetries_.mark_orbit(other, settled);
        }
        continue;
      }
      if (g) negating.push_back(*g);
      count_failure();
      failed.push_back(image);
      symmetries_.mark_orbit(image, settled);
    }
    for (Element g : negating) {
      if (!signs.correct(source_.configuration, g)) signs.add(g);
    }
    result.indices.push_back(length);
  }

  const Coloured& source_;
  const Coloured& target_;
  const Lifter& lifter_;
  Base base_;
  uint64_t failures_left_;
  Symmetries symmetries_;
  std::mt19937 random_;
};

// Runs the search with growing limits. Between two attempts, operators give finer colourings; where
// there are none, each attempt has another base.
template <class Run>
auto with_restarts(const std::vector<Coloured*>& sides, uint64_t limit, const Run& run) {
  constexpr uint64_t kFirstLimit = 60;  // about the cost of one projector
  constexpr size_t kMostProjectors = 2;
  const size_t operators = sides[0]->configuration.outside.size();
  const size_t projectors = std::min(operators, kMostProjectors);
  Attempt attempt = {0, kFirstLimit};
  for (; attempt.failures < limit && (operators == 0 || attempt.number < projectors);
       ++attempt.number) {
    try {
      return run(attempt);
    } catch (const SearchTooLong&) {
      for (Coloured* side : sides) {
        if (operators > 0) add_projector(side->colouring, side->configuration, attempt.number);
      }
    }
    attempt.failures += attempt.failures / 2;
  }
  return run({attempt.number, limit});
}

}  // namespace

Stabiliser stabiliser(const Configuration& configuration, uint64_t limit) {
  Coloured side(configuration);
  return with_restarts({&side}, limit, [&](Attempt attempt) {
    const Lifter lifter(configuration, side.colouring);
    SignCorrector signs(configuration);
    return Search(side, side, lifter, attempt).stabiliser(signs);
  });
}

std::optional<Element> transporter(const Configuration& source, const Configuration& target,
                                   uint64_t limit) {
  // Most searches end before the target's stabiliser would pay for itself.
  constexpr uint64_t kFailuresWithoutSymmetries = 20;
  Coloured from(source);
  Coloured to(target);
  return with_restarts({&from, &to}, limit, [&](Attempt attempt) -> std::optional<Element> {
    if (from.colouring.checksum() != to.colouring.checksum()) return std::nullopt;
    const Lifter lifter(target, to.colouring);
    SignCorrector signs(target);
    std::optional<Element> c;
    try {
      c = Search(from, to, lifter, {attempt.number, kFailuresWithoutSymmetries}).find({});
      if (!c || signs.correct(source, *c)) return c;
    } catch (const SearchTooLong&) {
      c.reset();
    }
    const Stabiliser group = Search(to, to, lifter, attempt).stabiliser(signs);
    if (!c) {
      Symmetries symmetries;
      for (const Element& g : group.generators) symmetries.add(g);
      for (const Element& g : group.negating) symmetries.add(g);
      c = Search(from, to, lifter, attempt).find(symmetries);
    }
    return c && signs.correct(source, *c) ? c : std::nullopt;
  });
}

}  // namespace monster::conway
