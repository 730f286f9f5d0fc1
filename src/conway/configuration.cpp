#include "conway/configuration.hpp"

#include <algorithm>
#include <cstdlib>
#include <random>

#include "conway/signs.hpp"
#include "leech/subspaces.hpp"
#include "monster/product.hpp"
#include "runtime/error.hpp"

namespace monster::conway {

namespace {

// Colours are hash values. A collision joins two cells, which costs time but loses no solution.
uint32_t mix(uint32_t x) {
  x = (x ^ x >> 16) * 0x7feb352dU;
  x = (x ^ x >> 15) * 0x846ca68bU;
  return x ^ x >> 16;
}
uint32_t mix(uint32_t x, uint32_t y) { return mix(x * 0x9e3779b1U + y + 1); }
uint32_t weight_of(uint32_t label) { return mix(label, 0) | 1; }
uint32_t size_of(uint32_t value) { return std::min(value, -value); }

// For each key, the sum of the terms with an equal key.
std::vector<uint32_t> sums_by_key(const std::vector<uint32_t>& keys, std::vector<uint32_t> terms) {
  constexpr uint32_t kSlots = 1U << 18;
  std::vector<uint32_t> slots(kSlots, kShortVectors);
  std::vector<uint32_t> first(kShortVectors);
  for (uint32_t i = 0; i < kShortVectors; ++i) {
    uint32_t slot = keys[i] * 0x9e3779b1U >> 14;
    while (slots[slot] != kShortVectors && keys[slots[slot]] != keys[i]) slot = (slot + 1) % kSlots;
    if (slots[slot] == kShortVectors) {
      slots[slot] = i;
    } else {
      terms[slots[slot]] += terms[i];
    }
    first[i] = slots[slot];
  }
  for (uint32_t i = 0; i < kShortVectors; ++i) terms[i] = terms[first[i]];
  return terms;
}

// Bit j of an image is the scalar product with basis[j].
LinearMap<uint32_t> products_with(const std::vector<Leech2>& basis) {
  std::array<uint32_t, 24> products{};
  for (int k = 0; k < 24; ++k) {
    for (size_t j = 0; j < basis.size(); ++j) products[k] |= scalar_product(1U << k, basis[j]) << j;
  }
  return LinearMap(products);
}

// The matrix r r^T, which depends on the class of r alone.
void add_square(WorkingVector& vector, Leech2 r) {
  add_axis(vector, r, 1);
  add_axis(vector, r ^ kCentralInvolution, 1);
}

// Colours by the cycle of each short element q: its length, its sign, and the angles in it. If the
// product of a cycle of odd length is central, then it tells q from -q. Returns the permutation.
std::vector<uint32_t> add_cycles(Colouring& colouring, const Element& g, uint32_t label) {
  const ShortVectors& vectors = short_vectors();
  const InnerAutomorphism action(g);
  std::vector<uint32_t> images(kShortVectors, kShortVectors);
  std::vector<Extraspecial> cycle;
  std::vector<uint32_t> numbers;
  for (uint32_t start = 0; start < kShortVectors; ++start) {
    if (images[start] != kShortVectors) continue;
    const Extraspecial first = vectors[start];
    cycle.clear();
    numbers.clear();
    uint32_t colour = 0;
    Extraspecial product = 0;
    Extraspecial q = first;
    for (uint32_t i = start; images[i] == kShortVectors; i = images[i]) {
      cycle.push_back(q);
      numbers.push_back(i);
      product = extraspecial_product(product, q);
      q = action(q);
      images[i] = vectors.number(q);
      const bool odd = scalar_product(q, first) != 0;
      colour = mix(colour, odd ? 2 : uint32_t{vectors.number(q ^ first) == kShortVectors});
    }
    colour = mix(mix(colour, q ^ first), uint32_t{leech_class(product) == 0});
    const bool oriented = cycle.size() % 2 == 1 && q == first && leech_class(product) == 0;
    for (size_t k = 0; k < cycle.size(); ++k) {
      const uint32_t i = numbers[k];
      colouring.colours[i] = mix(colouring.colours[i], colour);
      if (!oriented) continue;
      const uint32_t weight = weight_of(mix(colour, label));
      colouring.values[i] += (cycle[k] ^ vectors[i] ^ product) != 0 ? -weight : weight;
    }
  }
  return images;
}

// A basis of part of the group's intersection with Q_x0, modulo the centre. It comes from fixed
// words, so a conjugating element maps it to the other side's.
std::vector<Leech2> extraspecial_part(const std::vector<Element>& inside) {
  std::vector<Leech2> basis;
  SignEquations span;
  const auto add = [&](Leech2 v) {
    if (span.determines(v)) return;
    span.add(v, 0);
    basis.push_back(leech_class(v));
  };
  std::minstd_rand random;
  Element walk;
  for (size_t k = 0; k < (inside.size() > 1 ? 2 * inside.size() + 8 : inside.size()); ++k) {
    walk = k < inside.size() ? inside[k] : walk * inside[random() % inside.size()];
    Element power = walk;
    while (power != element_of(power.head().monomial.q)) power = power * walk;
    add(power.head().monomial.q);
  }
  const std::vector<InnerAutomorphism> actions(inside.begin(), inside.end());
  // NOLINTNEXTLINE(modernize-loop-convert): the basis grows
  for (size_t j = 0; j < basis.size(); ++j) {
    for (const InnerAutomorphism& action : actions) add(action(basis[j]));
  }
  return basis;
}

// Each short vector learns the colours in its coset of a subspace.
void add_cosets(Colouring& colouring, const SignEquations& subspace) {
  const LinearMap residue_of = subspace.residues();
  std::vector<uint32_t> cosets(kShortVectors);
  for (uint32_t i = 0; i < kShortVectors; ++i) cosets[i] = residue_of(short_vectors()[i]);
  const std::vector<uint32_t> sums = sums_by_key(cosets, colouring.colours);
  for (uint32_t i = 0; i < kShortVectors; ++i) {
    colouring.colours[i] = mix(mix(colouring.colours[i], sums[i]), uint32_t{cosets[i] == 0});
  }
}

// The elements of Q_x0 that commute with the given ones need not be short, so no cycle shows them.
void add_centraliser(Colouring& colouring, const std::vector<Element>& elements) {
  std::vector<Leech2> fixed = commuting_with(elements).null_space();
  for (const Element& g : elements) {
    const InnerAutomorphism action(g);
    const auto negated = [&action](Leech2 v) { return action(v) != v; };
    const auto first = std::find_if(fixed.begin(), fixed.end(), negated);
    if (first == fixed.end()) continue;
    const Leech2 pivot = *first;
    fixed.erase(first);
    for (Leech2& v : fixed) v ^= negated(v) ? pivot : 0;
  }
  if (fixed.empty()) return;
  SignEquations centraliser;
  for (Leech2 v : fixed) centraliser.add(v, 0);
  SignEquations complement;
  for (Leech2 v : centraliser.null_space()) complement.add(v, 0);
  add_cosets(colouring, centraliser);
  add_cosets(colouring, complement);
}

// Each short vector learns the colours of its images, of its sums with them, and of its orbit.
void spread(Colouring& colouring, const std::vector<std::vector<uint32_t>>& permutations) {
  const ShortVectors& vectors = short_vectors();
  std::vector<uint32_t> orbit(kShortVectors, kShortVectors);
  std::vector<uint32_t> queue;
  for (uint32_t start = 0; start < kShortVectors; ++start) {
    if (orbit[start] != kShortVectors) continue;
    orbit[start] = start;
    for (queue.push_back(start); !queue.empty();) {
      const uint32_t i = queue.back();
      queue.pop_back();
      for (const auto& images : permutations) {
        if (orbit[images[i]] == kShortVectors) queue.push_back(images[i]);
        orbit[images[i]] = start;
      }
    }
  }
  std::vector<uint32_t>& colours = colouring.colours;
  for (const auto& images : permutations) {
    std::vector<uint32_t> before = colours;
    before.push_back(0);
    for (uint32_t i = 0; i < kShortVectors; ++i) {
      const uint32_t sum = vectors.number(vectors[i] ^ vectors[images[i]]);
      colours[i] = mix(mix(before[i], before[images[i]]), before[sum]);
    }
  }
  const std::vector<uint32_t> sums = sums_by_key(orbit, colours);
  for (uint32_t i = 0; i < kShortVectors; ++i) {
    colours[i] = mix(mix(colours[i], sums[i]), size_of(colouring.values[i]));
  }
}

// A vector that moves with the colouring, made of its values and its smallest cell; or nothing.
std::optional<WorkingVector> vector_of(const Colouring& colouring) {
  constexpr uint32_t kLargestCell = 1200;
  const ShortVectors& vectors = short_vectors();
  const std::vector<uint32_t> sizes = colouring.cell_sizes();
  std::pair smallest(kLargestCell, 0U);
  for (uint32_t i = 0; i < kShortVectors; ++i) {
    smallest = std::min(smallest, {sizes[i], colouring.colours[i]});
  }
  std::optional<WorkingVector> vector;
  for (uint32_t i = 0; i < kShortVectors; ++i) {
    const uint32_t value = colouring.values[i];
    const bool chosen = smallest == std::pair(sizes[i], colouring.colours[i]);
    if (value == -value && !chosen) continue;
    if (!vector) vector.emplace(kModulus);
    if (chosen) add_square(*vector, leech_class(vectors[i]));
    if (value == -value) continue;
    const int size = static_cast<int>(1 + colouring.colours[i] % (kModulus - 1));
    vector->add(vectors.position(i), value == size_of(value) ? size : -size);
  }
  return vector;
}

// Cells of at most 24 vectors are passed over, as they are soon fixed.
std::vector<Leech2> small_span_of(const Colouring& colouring) {
  const std::vector<uint32_t> sizes = colouring.cell_sizes();
  std::pair smallest(kShortVectors, 0U);
  for (uint32_t i = 0; i < kShortVectors; ++i) {
    if (sizes[i] > 24) smallest = std::min(smallest, {sizes[i], colouring.colours[i]});
  }
  std::vector<Leech2> basis;
  for (uint32_t i = 0; i < kShortVectors; ++i) {
    if (smallest != std::pair(sizes[i], colouring.colours[i])) continue;
    extend_basis(basis, leech_class(short_vectors()[i]));
    if (basis.size() > 12) return {};
  }
  return basis;
}

// Each short vector in the small span learns the colours of all that are orthogonal to it, by a
// Hadamard transform. Alone, the span may have far more symmetries, as the duads have S24.
void add_orthogonal(Colouring& colouring) {
  const std::vector<Leech2>& basis = colouring.small_span;
  if (basis.empty()) return;
  const ShortVectors& vectors = short_vectors();
  const LinearMap products_of = products_with(basis);
  const std::vector<Leech2> span = span_of(basis);
  std::vector<uint32_t> sums(span.size());
  for (uint32_t i = 0; i < kShortVectors; ++i)
    sums[products_of(vectors[i])] += colouring.colours[i];
  for (size_t step = 1; step < sums.size(); step *= 2) {
    for (size_t k = 0; k < sums.size(); ++k) {
      if ((k & step) != 0) continue;
      const uint32_t other = sums[k + step];
      sums[k + step] = sums[k] - other;
      sums[k] += other;
    }
  }
  for (size_t k = 0; k < span.size(); ++k) {
    const uint32_t i = vectors.number(span[k]);
    if (i != kShortVectors) colouring.colours[i] = mix(colouring.colours[i], sums[k]);
  }
}

// Labels of vectors, apart from each other for any likely number of operators.
enum class Source : uint32_t { colouring, second_colouring, projector, square, unit };
uint32_t label_of(Source source, size_t operator_number, size_t round = 0) {
  return mix(mix(static_cast<uint32_t>(source), operator_number), round);
}

void add_images(Colouring& colouring, const WorkingVector& vector,
                const std::vector<Operator>& outside, Source source, size_t round = 0) {
  for (size_t k = 0; k < outside.size(); ++k) {
    colouring.add_signed(image_under(vector, outside[k]), label_of(source, k, round));
  }
}

}  // namespace

WorkingVector image_under(WorkingVector vector, const Operator& factors) {
  for (const std::vector<Element>& terms : factors) {
    if (terms.size() == 1) {
      terms[0].apply_to(vector);
      continue;
    }
    std::vector<uint8_t> sum(kDimension);
    std::vector<uint8_t> residues(kDimension);
    for (const Element& g : terms) {
      poll_interrupt();
      WorkingVector image = vector;
      g.apply_to(image);
      to_linear_order(image.data(), kModulus, residues.data());
      std::transform(sum.begin(), sum.end(), residues.begin(), sum.begin(),
                     [](uint8_t x, uint8_t y) {
                       return std::min<uint8_t>(x + y, static_cast<uint8_t>(x + y - kModulus));
                     });
    }
    vector = WorkingVector(sum.data(), kModulus);
  }
  return vector;
}

uint32_t Colouring::colour_of(Extraspecial q) const {
  const uint32_t i = short_vectors().number(q);
  return i == kShortVectors ? 0 : colours[i];
}

int32_t Colouring::value_of(Extraspecial q) const {
  const uint32_t i = short_vectors().number(q);
  if (values[i] == -values[i]) return 0;
  return static_cast<int32_t>(q == short_vectors()[i] ? values[i] : -values[i]);
}

uint64_t Colouring::checksum() const {
  uint64_t sum = 0;
  for (uint32_t colour : colours) sum += uint64_t{colour} * (colour ^ 0x55555555U);
  return sum;
}

void Colouring::add_signed(const WorkingVector& vector, uint32_t label) {
  const ShortVectors& vectors = short_vectors();
  const int8_t* data = vector.data();
  const uint32_t weight = weight_of(label);
  for (uint32_t i = 0; i < kShortVectors; ++i) {
    values[i] += weight * data[vectors.position(i)];
    colours[i] = mix(colours[i], size_of(values[i]));
  }
}

void Colouring::add_unsigned(const WorkingVector& vector) {
  const ShortVectors& vectors = short_vectors();
  const int8_t* data = vector.data();
  for (uint32_t i = 0; i < kShortVectors; ++i) {
    colours[i] = mix(colours[i], std::abs(data[vectors.position(i)]));
  }
}

void Colouring::single_out(Leech2 point, const std::vector<Operator>& outside, uint32_t level) {
  if (outside.empty()) return;
  WorkingVector square(kModulus);
  add_square(square, point);
  add_images(*this, square, outside, Source::square, level);
  // The point's basis vector moves with the configuration up to a sign, which its value may settle.
  const uint32_t i = short_vectors().number(point);
  const uint32_t position = short_vectors().position(i);
  const int32_t value = value_of(short_vectors()[i]);
  WorkingVector unit(kModulus);
  unit.add(position, value < 0 ? -1 : 1);
  if (value != 0) {
    add_images(*this, unit, outside, Source::unit, level);
    return;
  }
  for (const Operator& factors : outside) {
    const WorkingVector image = image_under(unit, factors);
    add_unsigned(image);
    colours[i] = mix(colours[i], image.data()[position]);
  }
}

// A vector gets its scalar products with the basis, and the colours in its coset of the subspace,
// or its coordinates if it lies there.
void Colouring::single_out(const std::vector<Leech2>& basis) {
  // A word has a vector in its high half, and in its low half the basis vectors that were added.
  std::vector<uint64_t> echelon;
  const auto reduced = [&echelon](uint64_t word) {
    for (uint64_t row : echelon) word = std::min(word, word ^ row);
    return word;
  };
  for (size_t j = 0; j < basis.size(); ++j) {
    echelon.push_back(reduced(uint64_t{basis[j]} << 32 | 1U << j));
  }
  std::array<uint64_t, 24> residues{};
  for (int k = 0; k < 24; ++k) residues[k] = reduced(uint64_t{1} << (32 + k));
  const LinearMap residue_of(residues);
  const LinearMap products_of = products_with(basis);
  const ShortVectors& vectors = short_vectors();
  std::vector<uint32_t> cosets(kShortVectors);
  for (uint32_t i = 0; i < kShortVectors; ++i) {
    const uint64_t word = residue_of(vectors[i]);
    cosets[i] = word >> 32;
    colours[i] = mix(colours[i], cosets[i] == 0 ? ~word : products_of(vectors[i]));
  }
  const std::vector<uint32_t> sums = sums_by_key(cosets, colours);
  for (uint32_t i = 0; i < kShortVectors; ++i) colours[i] = mix(colours[i], sums[i]);
  add_orthogonal(*this);
}

std::vector<uint32_t> Colouring::cell_sizes() const {
  return sums_by_key(colours, std::vector<uint32_t>(kShortVectors, 1));
}

Colouring colouring_of(const Configuration& configuration) {
  // Products show the signs around cycles that no single element has.
  constexpr size_t kProducts = 4;
  const std::vector<Element>& inside = configuration.inside;
  Colouring colouring;
  std::vector<std::vector<uint32_t>> permutations;
  for (size_t k = 0; k < inside.size(); ++k) {
    poll_interrupt();
    permutations.push_back(add_cycles(colouring, inside[k], 2 * k));
    if (k > 0 && k <= kProducts) add_cycles(colouring, inside[k - 1] * inside[k], 2 * k + 1);
  }
  if (!inside.empty()) {
    if (const auto basis = extraspecial_part(inside); !basis.empty()) colouring.single_out(basis);
    for (size_t k = 0; k < std::min(inside.size(), kProducts); ++k) {
      add_centraliser(colouring, {inside[k]});
    }
    if (inside.size() > 1) add_centraliser(colouring, inside);
    spread(colouring, permutations);
  }
  for (Source source : {Source::colouring, Source::second_colouring}) {
    if (configuration.outside.empty()) break;
    if (const auto vector = vector_of(colouring)) {
      add_images(colouring, *vector, configuration.outside, source);
    }
  }
  colouring.small_span = small_span_of(colouring);
  return colouring;
}

// A sum of squares over an orthonormal basis does not depend on the basis. The sums here are those
// of each coordinate, and of the matrix A, in the images.
void add_projector(Colouring& colouring, const Configuration& configuration, size_t number) {
  const ShortVectors& vectors = short_vectors();
  std::vector<uint32_t> squares(kOffsetZ);
  std::array<int, kMatrixSize> matrix{};
  for (uint32_t i = 0; i < kPoints; ++i) {
    for (uint32_t j = 0; j <= i; ++j) {
      poll_interrupt();
      WorkingVector unit(kModulus);
      unit.add(kOffsetA + i * kRow + j, 1);
      const WorkingVector image = image_under(unit, configuration.outside[number]);
      const int8_t* data = image.data();
      // Off the diagonal, a basis vector has norm 2.
      const int weight = i == j ? 2 : 1;
      for (uint32_t k = 0; k < kOffsetZ; ++k) squares[k] += weight * data[k] * data[k];
      for (uint32_t r = 0; r < kPoints; ++r) {
        for (uint32_t k = 0; k < kPoints; ++k) {
          const int entry = weight * data[r * kRow + k];
          for (uint32_t c = 0; c < kPoints; ++c) matrix[r * kRow + c] += entry * data[k * kRow + c];
        }
      }
    }
  }
  for (uint32_t i = 0; i < kShortVectors; ++i) {
    colouring.colours[i] = mix(colouring.colours[i], squares[vectors.position(i)] % kModulus);
  }
  WorkingVector vector = vector_of(colouring).value_or(WorkingVector(kModulus));
  for (uint32_t i = 0; i < kPoints; ++i) {
    for (uint32_t j = 0; j <= i; ++j) vector.add(kOffsetA + i * kRow + j, matrix[i * kRow + j]);
  }
  add_images(colouring, vector, configuration.outside, Source::projector, number);
}

}  // namespace monster::conway
