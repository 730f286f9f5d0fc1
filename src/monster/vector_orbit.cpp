#include "monster/vector_orbit.hpp"

#include <algorithm>
#include <cstring>
#include <mutex>
#include <numeric>
#include <unordered_map>

#include "runtime/error.hpp"
#include "runtime/threads.hpp"

namespace monster {

// A multilinear hash with fixed pseudorandom keys (Black et al., UMAC, 1999).
uint64_t fingerprint(const WorkingVector& vector) {
  constexpr size_t kWords = kVectorSize / 4;
  constexpr uint32_t kStride = 0x9e3779b9;
  const int8_t* bytes = vector.data();
  uint64_t hash = 0;
  for (size_t block = 0; block < kWords; block += 64) {
    std::array<uint32_t, 64> words{};
    std::memcpy(words.data(), bytes + 4 * block, std::min(sizeof words, 4 * (kWords - block)));
    uint64_t sum = 0;
    for (uint32_t i = 0; i < 32; ++i) {
      sum += uint64_t{words[i] + kStride * (i + 1)} * (words[i + 32] + kStride * (i + 33));
    }
    hash = (hash ^ sum) * 0xd6e8feb86659fd93;
    hash ^= hash >> 29;
  }
  return hash >> 4;
}

namespace {

constexpr uint32_t kUnknown = UINT32_MAX;
constexpr uint32_t kClaimed = UINT32_MAX - 1;

// Each point has as many edges in as out. So a walk along new edges can end only where some walk
// began, and nearly every image that is computed is a new edge.
class Walks {
 public:
  struct Walker {
    WorkingVector vector;
    uint32_t point;
    std::vector<int32_t> sum;
  };

  Walks(const std::vector<Element>& generators, size_t limit)
      : generators_(generators), limit_(limit) {}

  // Returns the number of the walker's vector.
  uint32_t arrive(Walker& walker, size_t edge) {
    const uint64_t key = fingerprint(walker.vector);
    std::unique_lock lock(mutex_);
    const auto [found, is_new] = numbers_.try_emplace(key, keys_.size());
    const uint32_t point = found->second;
    if (is_new) {
      keys_.push_back(key);
      edges_.resize(edges_.size() + generators_.size(), kUnknown);
    }
    if (edge < edges_.size()) edges_[edge] = point;
    lock.unlock();
    if (is_new) {
      const int8_t* entries = walker.vector.data();
      for (size_t i = 0; i < kVectorSize; ++i) walker.sum[i] += entries[i];
    }
    return point;
  }

  void walk(Walker& walker, int steps) {
    for (int step = 0; step < steps; ++step) {
      const std::vector<size_t> path = claim_nearest(walker.point);
      if (path.empty()) return;
      for (size_t edge : path) generators_[edge % generators_.size()].apply_to(walker.vector);
      walker.point = arrive(walker, path.back());
    }
  }

  size_t size() const { return keys_.size(); }
  bool is_closed() const { return std::count(edges_.begin(), edges_.end(), kUnknown) == 0; }

  VectorOrbit sorted() const {
    std::vector<uint32_t> order(size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin() + 1, order.end(), [&](auto a, auto b) { return keys_[a] < keys_[b]; });
    std::vector<uint32_t> place(size());
    for (uint32_t i = 0; i < size(); ++i) place[order[i]] = i;
    VectorOrbit orbit;
    orbit.images.resize(generators_.size());
    for (uint32_t point : order) {
      orbit.fingerprints.push_back(keys_[point]);
      for (size_t j = 0; j < generators_.size(); ++j) {
        orbit.images[j].push_back(place[edges_[point * generators_.size() + j]]);
      }
    }
    return orbit;
  }

 private:
  // The shortest path that ends in an unknown edge, by breadth-first search.
  std::vector<size_t> claim_nearest(uint32_t start) {
    const std::lock_guard lock(mutex_);
    const size_t count = generators_.size();
    std::unordered_map<uint32_t, size_t> reached_by = {{start, 0}};
    std::vector<uint32_t> queue = {start};
    for (size_t i = 0; i < queue.size() && size() <= limit_; ++i) {
      for (size_t edge = queue[i] * count; edge < (queue[i] + 1) * count; ++edge) {
        if (edges_[edge] == kUnknown) {
          edges_[edge] = kClaimed;
          std::vector<size_t> path = {edge};
          while (path.back() / count != start) path.push_back(reached_by[path.back() / count]);
          std::reverse(path.begin(), path.end());
          return path;
        }
        if (edges_[edge] != kClaimed && reached_by.try_emplace(edges_[edge], edge).second) {
          queue.push_back(edges_[edge]);
        }
      }
    }
    return {};
  }

  const std::vector<Element>& generators_;
  size_t limit_;
  std::mutex mutex_;
  std::unordered_map<uint64_t, uint32_t> numbers_;
  std::vector<uint64_t> keys_;
  std::vector<uint32_t> edges_;
};

}  // namespace

std::optional<VectorOrbit> vector_orbit(const WorkingVector& start,
                                        const std::vector<Element>& generators, size_t limit,
                                        unsigned threads) {
  Walks walks(generators, limit);
  std::vector<Walks::Walker> walkers;
  walkers.push_back({start, 0, std::vector<int32_t>(kVectorSize)});
  walks.arrive(walkers[0], SIZE_MAX);
  walks.walk(walkers[0], 16);
  while (!walks.is_closed()) {
    if (walks.size() > limit) return std::nullopt;
    // A walker that shared its coordinates would race for them, so each gets its own.
    while (walkers.size() < std::min<size_t>(threads, walks.size())) {
      std::vector<uint8_t> residues(kDimension);
      to_linear_order(start.data(), start.modulus(), residues.data());
      walkers.push_back(
          {WorkingVector(residues.data(), start.modulus()), 0, std::vector<int32_t>(kVectorSize)});
    }
    parallel_for(walkers.size(), threads, [&](size_t i) { walks.walk(walkers[i], 128); });
    poll_interrupt();
  }
  if (walks.size() > limit) return std::nullopt;
  VectorOrbit orbit = walks.sorted();
  std::vector<int8_t> sum(kVectorSize);
  for (size_t i = 0; i < kVectorSize; ++i) {
    int total = 0;
    for (const Walks::Walker& walker : walkers) total += walker.sum[i];
    sum[i] = static_cast<int8_t>(balanced(total, start.modulus()));
  }
  orbit.sum.resize(kDimension);
  to_linear_order(sum.data(), start.modulus(), orbit.sum.data());
  return orbit;
}

}  // namespace monster
