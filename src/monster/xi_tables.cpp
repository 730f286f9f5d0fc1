#include "monster/xi_tables.hpp"

#include <algorithm>
#include <list>

#include "runtime/error.hpp"

namespace monster {

namespace {

struct Span {
  uint32_t start, size;
};

Span cluster_of(uint32_t position) {
  constexpr uint32_t kEven = kOffsetT + kGreyOctads * 64;
  constexpr uint32_t kOdd = kOffsetT + kEvenOctads * 64;
  const Span first = position >= kOffsetX ? Span{kOffsetX, 512}
                     : position >= kOdd   ? Span{kOdd, 384}
                                          : Span{kEven, 512};
  const uint32_t index = (position - first.start) / first.size;
  return {first.start + index * first.size, first.size};
}

SignedPosition xi_image(uint32_t position) {
  return position_of(conjugate_by_xi(short_element_at(position), 1));
}

struct Cluster {
  explicit Cluster(const Span& span);

  bool moves_like(const Cluster& other) const {
    const auto same = [](const auto& a, const auto& b) { return a.source == b.source; };
    return std::equal(groups.begin(), groups.end(), other.groups.begin(), other.groups.end(), same);
  }

  Span source, target;
  std::vector<XiTables::Groups> groups;
  std::vector<std::array<uint8_t, 64>> controls;
};

Cluster::Cluster(const Span& span)
    : source(span),
      target(cluster_of(xi_image(span.start).position)),
      groups(target.size / 64),
      controls(target.size / 64) {
  for (auto& chunk : controls) chunk.fill(kZero);
  for (uint32_t from = 0; from < source.size; ++from) {
    if (short_element_at(source.start + from) == 0) continue;
    const SignedPosition image = xi_image(source.start + from);
    const uint32_t to = image.position - target.start;
    ensure(to < target.size, "xi permutes the clusters");
    XiTables::Groups& chunk = groups[to / 64];
    const uint32_t group = to % 64 / 4;
    ensure(from % 4 == 0 || chunk.source[group] == from / 4, "xi moves groups of four");
    chunk.source[group] = from / 4;
    chunk.from_quarter[from / 128] |= 1U << group;
    controls[to / 64][to % 64] =
        (to & 12) | from % 4 | XiTables::kPresent | (image.negative ? kNegate : 0);
  }
}

// Takes the first cluster out of the list, and the next ones that move like it.
XiTables::Batch take_batch(XiTables& tables, std::list<Cluster>& clusters, uint32_t block_start) {
  const Cluster first = clusters.front();
  XiTables::Batch batch{};
  batch.source_chunks = first.source.size / 64;
  batch.target_chunks = first.target.size / 64;
  batch.first_chunk = tables.groups.size();
  tables.groups.insert(tables.groups.end(), first.groups.begin(), first.groups.end());
  tables.controls.resize(tables.groups.size());

  Cluster member = first;
  for (size_t j = 0; j < XiTables::kBatchSize; ++j) {
    const auto alike = [&](const Cluster& other) { return other.moves_like(first); };
    const auto next = std::find_if(clusters.begin(), clusters.end(), alike);
    if (next != clusters.end()) {
      member = *next;
      clusters.erase(next);
    }
    batch.source_chunk[j] = (member.source.start - block_start) / 64;
    batch.target[j] = member.target.start;
    for (uint32_t i = 0; i < batch.target_chunks; ++i) {
      tables.controls[batch.first_chunk + i].bytes[j] = member.controls[i];
    }
  }
  return batch;
}

// For the clusters from `position` to `end`.
std::vector<XiTables::Batch> add_batches(XiTables& tables, uint32_t block_start, uint32_t position,
                                         uint32_t end) {
  std::list<Cluster> clusters;
  for (; position < end; position += cluster_of(position).size) {
    clusters.emplace_back(cluster_of(position));
  }
  std::vector<XiTables::Batch> batches;
  while (!clusters.empty()) batches.push_back(take_batch(tables, clusters, block_start));
  batches.push_back(batches.back());
  return batches;
}

}  // namespace

const XiTables& xi_tables() {
  static const XiTables tables = [] {
    constexpr uint32_t kGreyEnd = kOffsetB + XiTables::kGreySize;
    XiTables result{};
    for (uint32_t position = kOffsetB; position < kGreyEnd; ++position) {
      if (short_element_at(position) == 0) continue;
      const SignedPosition image = xi_image(position);
      for (uint32_t to : {image.position, mirror_position(image.position)}) {
        result.grey_source.at(to - kOffsetB) = position - kOffsetB;
        result.grey_sign[to - kOffsetB] = image.negative ? kNegate : 0;
      }
    }
    result.from_octads = add_batches(result, kOffsetT, kGreyEnd, kOffsetX);
    result.from_rows = add_batches(result, kOffsetX, kOffsetX, kOffsetZ);
    // Prefetching looks eight chunks ahead.
    result.controls.resize(result.controls.size() + 8);
    return result;
  }();
  return tables;
}

}  // namespace monster
