#include "conway/symmetries.hpp"

namespace monster::conway {

namespace {

using Matrix = std::array<Leech2, 24>;

Matrix identity() { return Conjugation().images; }

void multiply(Matrix& matrix, const LinearMap<Leech2>& map) {
  for (Leech2& row : matrix) row = map(row);
}

// The inverse of an isometry is its adjoint.
LinearMap<Leech2> inverse_of(const LinearMap<Leech2>& map) {
  Matrix rows{};
  for (int k = 0; k < 24; ++k) {
    const uint32_t form = dual_form(map(1U << k));
    for (int j = 0; j < 24; ++j) rows[j] |= bit(form, j) * dual_form(1U << k);
  }
  return LinearMap(rows);
}

}  // namespace

void Symmetries::add(const Element& g) {
  Conjugation action;
  g.head().apply_to(action);
  for (Extraspecial& q : action.images) q = leech_class(q);
  maps_.emplace_back(action.images);
}

uint32_t Symmetries::mark_orbit(uint32_t point, std::vector<bool>& marks) const {
  const ShortVectors& vectors = short_vectors();
  std::vector<uint32_t> orbit = {point};
  marks[point] = true;
  for (size_t next = 0; next < orbit.size(); ++next) {
    for (const auto& map : maps_) {
      const uint32_t image = vectors.number(map(vectors[orbit[next]]));
      if (!marks[image]) orbit.push_back(image);
      marks[image] = true;
    }
  }
  return orbit.size();
}

Symmetries Symmetries::stabiliser(uint32_t point, std::mt19937& random) const {
  constexpr int kGenerators = 12;
  Symmetries result;
  if (maps_.empty()) return result;
  const ShortVectors& vectors = short_vectors();
  // For each point of the orbit, a generator that takes it nearer to the first.
  constexpr uint32_t kOutside = ~0U;
  std::vector<uint32_t> edges(kShortVectors, kOutside);
  std::vector<LinearMap<Leech2>> inverses;
  inverses.reserve(maps_.size());
  for (const auto& map : maps_) inverses.push_back(inverse_of(map));
  std::vector<uint32_t> orbit = {point};
  edges[point] = 0;
  for (size_t next = 0; next < orbit.size(); ++next) {
    for (size_t k = 0; k < inverses.size(); ++k) {
      const uint32_t image = vectors.number(inverses[k](vectors[orbit[next]]));
      if (edges[image] != kOutside) continue;
      edges[image] = k;
      orbit.push_back(image);
    }
  }
  Matrix walk = identity();
  for (int count = 0; count < kGenerators; ++count) {
    for (size_t step = 0; step < 3 * maps_.size() + random() % 2; ++step) {
      multiply(walk, maps_[random() % maps_.size()]);
    }
    Matrix element = walk;
    for (uint32_t i = vectors.number(LinearMap(walk)(vectors[point])); i != point;) {
      const auto& map = maps_[edges[i]];
      multiply(element, map);
      i = vectors.number(map(vectors[i]));
    }
    if (element != identity()) result.maps_.emplace_back(element);
  }
  return result;
}

}  // namespace monster::conway
