#include "conway/lifting.hpp"

#include <random>
#include <string_view>

#include "monster/product.hpp"
#include "runtime/error.hpp"

namespace monster::conway {

namespace {

constexpr size_t kLongestOrbit = 1 << 10;

// A fixed vector with random entries in its first coordinates.
WorkingVector generic_vector(size_t length) {
  std::minstd_rand random;
  std::vector<uint8_t> residues(kDimension);
  for (size_t i = 0; i < length; ++i) residues[i] = random() % kModulus;
  return {residues.data(), kModulus};
}

WorkingVector times(WorkingVector vector, const Element& g) {
  g.apply_to(vector);
  return vector;
}

// Images under the conjugate operators of a vector that Q_x0 fixes. An element of Q_x0 that
// conjugates the operators further moves these vectors with them.
std::vector<WorkingVector> probes(const std::vector<Operator>& outside, const Element& c) {
  std::vector<WorkingVector> vectors;
  if (outside.empty()) return vectors;
  static const WorkingVector matrix = generic_vector(300);
  const WorkingVector start = times(matrix, inverse(c));
  for (size_t k = 0; k < outside.size(); ++k) {
    const WorkingVector image = image_under(start, outside[k]);
    vectors.push_back(times(image, c));
    vectors.push_back(times(image_under(times(image, element_of(kCentralInvolution)),
                                        outside[(k + 1) % outside.size()]),
                            c));
  }
  return vectors;
}

uint64_t hash_of_conjugates(const std::vector<Operator>& outside, const Element& c) {
  uint64_t hash = 0;
  if (outside.empty()) return hash;
  static const WorkingVector generic = generic_vector(kDimension);
  const WorkingVector start = times(generic, inverse(c));
  std::vector<uint8_t> residues(kDimension);
  for (const Operator& factors : outside) {
    to_linear_order(times(image_under(start, factors), c).data(), kModulus, residues.data());
    hash = hash * 0x9e3779b97f4a7c15 +
           std::hash<std::string_view>()({reinterpret_cast<char*>(residues.data()), kDimension});
  }
  return hash;
}

}  // namespace

Lifter::Lifter(const Configuration& target, const Colouring& colouring)
    : commuting_(commuting_with(target.inside)) {
  const ShortVectors& vectors = short_vectors();
  SignEquations equations = commuting_;
  LinearMap freedom = equations.residues();
  // Whether the equations leave the sign of a point open, which they then no longer do.
  const auto settles = [&](Leech2 point) {
    if (freedom(point) == 0) return false;
    equations.add(point, 0);
    freedom = equations.residues();
    return true;
  };
  for (uint32_t i = 0; i < kShortVectors; ++i) {
    if (colouring.values[i] != -colouring.values[i] && settles(vectors[i])) {
      values_.emplace_back(vectors[i], colouring.value_of(vectors[i]));
    }
  }
  if (!equations.null_space().empty()) {
    const std::vector<WorkingVector> images = probes(target.outside, Element());
    for (size_t k = 0; k < images.size(); ++k) {
      const int8_t* data = images[k].data();
      for (uint32_t i = 0; i < kShortVectors; ++i) {
        const uint32_t position = vectors.position(i);
        if (data[position] != 0 && settles(vectors[i])) {
          coordinates_.push_back({k, position, vectors[i], data[position]});
        }
      }
    }
  }

  // Each element either doubles the orbit, or gives one of the stabiliser.
  const auto hash_at = [&](Extraspecial q) {
    poll_interrupt();
    return hash_of_conjugates(target.outside, element_of(q));
  };
  std::vector<Extraspecial> generators = equations.null_space();
  generators.insert(generators.begin(), kCentralInvolution);
  orbit_[hash_at(0)] = 0;
  for (Extraspecial q : generators) {
    if (const auto known = orbit_.find(hash_at(q)); known != orbit_.end()) {
      stabiliser_.push_back(extraspecial_product(q, extraspecial_inverse(known->second)));
      continue;
    }
    if (orbit_.size() >= kLongestOrbit) throw SearchTooLong();
    for (const auto& entry : std::vector(orbit_.begin(), orbit_.end())) {
      const Extraspecial product = extraspecial_product(entry.second, q);
      ensure(orbit_.emplace(hash_at(product), product).second, "the orbit doubles");
    }
  }
}

std::optional<Element> Lifter::complete(const Configuration& source, const Colouring& colouring,
                                        const Element& c) const {
  SignEquations equations = commuting_;
  const auto matches = [&equations](Leech2 point, int32_t value, int32_t wanted) {
    return (value == wanted || value == -wanted) && equations.add(point, uint32_t{value != wanted});
  };
  const InnerAutomorphism back(inverse(c));
  for (const auto& [q, value] : values_) {
    if (!matches(q, colouring.value_of(back(q)), value)) return std::nullopt;
  }
  if (!coordinates_.empty()) {
    const std::vector<WorkingVector> images = probes(source.outside, c);
    for (const auto& [k, position, point, value] : coordinates_) {
      if (!matches(point, images[k].data()[position], value)) return std::nullopt;
    }
  }
  const Element nearly = c * element_of(equations.solution());
  const auto known = orbit_.find(hash_of_conjugates(source.outside, nearly));
  if (known == orbit_.end()) return std::nullopt;
  return nearly * element_of(extraspecial_inverse(known->second));
}

}  // namespace monster::conway
