#include "monster/reduction.hpp"

#include <algorithm>
#include <cstdlib>
#include <random>

#include "runtime/error.hpp"
#include "runtime/isa.hpp"

namespace monster {

namespace {

// A coordinate of the marker: a short element, and its entry from 1 to 6.
struct Mark {
  Extraspecial element;
  int entry;
  uint32_t signature;
};
using Marks = std::vector<Mark>;

// Returns whether the signatures tell all marks apart.
bool sort_by_signature(Marks& marks) {
  for (Mark& mark : marks) {
    mark.signature = mark.entry;
    for (const Mark& other : marks) {
      mark.signature += scalar_product(mark.element, other.element) << (3 * other.entry);
    }
  }
  const auto before = [](const Mark& a, const Mark& b) { return a.signature < b.signature; };
  const auto alike = [](const Mark& a, const Mark& b) { return a.signature == b.signature; };
  std::sort(marks.begin(), marks.end(), before);
  return std::adjacent_find(marks.begin(), marks.end(), alike) == marks.end();
}

// The homomorphism with marks[i] -> images[i], by Gaussian elimination in Q_x0. Returns false if
// the marks do not generate.
bool solve(const Marks& marks, const Marks& images, Conjugation& action) {
  std::array<Extraspecial, 24> from{};
  std::array<Extraspecial, 24>& to = action.images;
  for (int i = 0; i < 24; ++i) {
    from[i] = marks[i].element;
    to[i] = images[i].element;
  }
  for (int k = 0; k < 24; ++k) {
    int pivot = k;
    while (pivot < 24 && bit(from[pivot], k) == 0) ++pivot;
    if (pivot == 24) return false;
    std::swap(from[k], from[pivot]);
    std::swap(to[k], to[pivot]);
    for (int i = 0; i < 24; ++i) {
      if (i == k || bit(from[i], k) == 0) continue;
      from[i] = extraspecial_product(from[i], from[k]);
      to[i] = extraspecial_product(to[i], to[k]);
    }
  }
  for (int k = 0; k < 24; ++k) to[k] ^= from[k] & kCentralInvolution;
  return true;
}

// 24 generators of Q_x0 that anticommute with x_{2,3}. Any choice gives the same results.
const Marks& standard_marks() {
  static const Marks marks = [] {
    std::mt19937 random;
    Marks chosen;
    Conjugation identity;
    do {
      chosen.clear();
      while (chosen.size() < 24) {
        const Extraspecial q = short_element_at(kOffsetT + random() % (kOffsetZ - kOffsetT));
        const int entry = 1 + static_cast<int>(chosen.size()) / 4;
        if (scalar_product(q, kStandardInvolution) != 0) chosen.push_back({q, entry, 0});
      }
    } while (!sort_by_signature(chosen) || !solve(chosen, chosen, identity));
    return chosen;
  }();
  return marks;
}

// The element of G_x0 that maps the base vector to `image`, and x_{2,3} to `involution`.
Gx0 read_marker(const WorkingVector& image, Extraspecial involution) {
  const int8_t* data = image.data();
  ShortPositions positions;
  kernels<ActionKernels>().find(data, kSecondModulus, 1, kSecondModulus / 2, positions);
  Marks marks;
  positions.for_each([&](uint32_t position) {
    const Extraspecial q = short_element_at(position);
    if (scalar_product(q, involution) == 0) return;
    const int entry = balanced(data[position], kSecondModulus);
    marks.push_back({entry > 0 ? q : q ^ kCentralInvolution, std::abs(entry), 0});
  });
  Conjugation action;
  ensure(marks.size() == 24 && sort_by_signature(marks) && solve(standard_marks(), marks, action) &&
             action(kStandardInvolution) == involution,
         "G_x0 permutes the short vectors");
  Gx0 element = action.lift();

  // The marker's coordinate in Z shows the sign.
  Gx0Product product;
  element.apply_to(product);
  const Gx0Product::Coordinate expected = product.nonzero_coordinate();
  const int actual = data[kOffsetZ + expected.row * kRow + expected.column] *
                     Gx0Product::kRowScale * Gx0Product::kLeechScale;
  if ((actual - expected.scaled_value) % kSecondModulus != 0) {
    ensure((actual + expected.scaled_value) % kSecondModulus == 0,
           "the marker is right up to sign");
    element.monomial.q ^= kCentralInvolution;
  }
  return element;
}

}  // namespace

WorkingVector base_vector(const Gx0Product& g) {
  constexpr int kSecond = unit_modulo(kSecondModulus);
  WorkingVector vector(kPairModulus);
  const Extraspecial involution = g.conjugation()(kStandardInvolution);
  add_axis(vector, involution, unit_modulo(kFirstModulus));
  add_axis(vector, involution ^ kCentralInvolution, kSecond);
  for (const Mark& mark : standard_marks()) {
    const SignedPosition place = position_of(g.conjugation()(mark.element));
    vector.add(place.position, (place.negative ? -kSecond : kSecond) * mark.entry);
  }
  // The inverse of the two scales
  constexpr int kUnscale = 8;
  static_assert(kUnscale * Gx0Product::kRowScale * Gx0Product::kLeechScale % kSecondModulus == 1);
  vector.set_tensor_part(g.all_entries(), g.leech_vector().entries, kUnscale * kSecond);
  return vector;
}

Element reduce(WorkingVector image) {
  std::vector<Step> steps;
  Extraspecial first = AxisReducer(image, kFirstModulus, steps).run();
  AxisReducer reducer(image, kSecondModulus, steps, first);
  const Extraspecial second = reducer.run();
  first = reducer.partner();

  // The product of the two involutions is the image of the central one.
  const Extraspecial product = extraspecial_product(first, second);
  if (product != kCentralInvolution) {
    const Step step = step_to_centre(product);
    step.apply_to(image);
    first = step.conjugate(first);
    steps.push_back(step);
  }
  return Element(read_marker(image, first), steps);
}

}  // namespace monster
