// Recovers an element from its image of one long vector, with no tableau and no double coset.
// Modulo 15 that base vector is the axis of x_{2,3}. Modulo 13 it is the axis of x_{2,3} z, plus a
// marker: 24 generators of Q_x0 that their entries and commutators tell apart, and one entry in Z.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <random>

#include "monster/element.hpp"
#include "runtime/error.hpp"
#include "runtime/isa.hpp"

namespace monster::marker {

// A coordinate of the marker: a short element, and its entry from 1 to 6.
struct Mark {
  Extraspecial element;
  int entry;
  uint32_t signature;
};
using Marks = std::vector<Mark>;

// Returns whether the signatures tell all marks apart.
inline bool sort_by_signature(Marks& marks) {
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
inline bool solve(const Marks& marks, const Marks& images, Conjugation& action) {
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
inline const Marks& standard_marks() {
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

inline WorkingVector base_vector() {
  constexpr int kFirst = 91;    // 1 modulo 15, and 0 modulo 13
  constexpr int kSecond = 105;  // the other way round
  WorkingVector vector(kPairModulus);
  add_axis(vector, kStandardInvolution, kFirst);
  add_axis(vector, kStandardInvolution ^ kCentralInvolution, kSecond);
  for (const Mark& mark : standard_marks()) {
    const SignedPosition place = position_of(mark.element);
    vector.add(place.position, (place.negative ? -kSecond : kSecond) * mark.entry);
  }
  // x_{2,3} negates this row.
  vector.add(kOffsetZ + 0x200 * kRow, kSecond);
  return vector;
}

// The element of G_x0 that maps the base vector to `image`, and x_{2,3} to `involution`.
inline Gx0 read_marker(const WorkingVector& image, Extraspecial involution) {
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

  WorkingVector expected = base_vector();
  element.apply_to(expected);
  if (!(expected == image)) element.monomial.q ^= kCentralInvolution;
  return element;
}

inline Element reduce(WorkingVector image) {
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

}  // namespace monster::marker
