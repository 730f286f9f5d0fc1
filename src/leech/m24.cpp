#include "leech/m24.hpp"

#include <vector>

namespace monster {

namespace {

// {0, ..., 7} is an octad, so these points are a base of M24 with these orbit lengths.
constexpr int kBase[7] = {0, 1, 2, 3, 4, 5, 8};
constexpr uint32_t kOrbitLength[7] = {24, 23, 22, 21, 20, 3, 16};

// Where base point number k can go, given the images of the earlier ones.
PointSet possible_images(const Permutation& permutation, int k) {
  PointSet used = 0;
  for (int i = 0; i < k && i < 5; ++i) used |= 1U << permutation[i];
  if (k == 5) return octad_through(used) ^ used;
  return kAllPoints ^ (k < 5 ? used : octad_through(used));
}

// The octads through two sets of five known points share just one point that is not yet known.
struct Deduction {
  int point;
  PointSet first, second;
};

std::vector<Deduction> find_deductions() {
  std::vector<Deduction> deductions;
  PointSet known = 0;
  for (int point : kBase) known |= 1U << point;
  while (known != kAllPoints) {
    std::vector<PointSet> octads;
    for (int o = 0; o < kOctads; ++o) {
      const PointSet points = points_of(octad(o));
      if (set_size(points & known) < 5) continue;
      for (PointSet other : octads) {
        const PointSet fresh = points & other & ~known;
        if (set_size(fresh) != 1) continue;
        deductions.push_back({lowest_point(fresh), lowest_points(points & known, 5),
                              lowest_points(other & known, 5)});
        known |= fresh;
      }
      octads.push_back(points);
    }
  }
  return deductions;
}

void complete_from_base(Permutation& permutation) {
  static const std::vector<Deduction> deductions = find_deductions();
  const auto octad_image = [&](PointSet five) {
    PointSet image = 0;
#pragma GCC unroll 5
    for (int i = 0; i < 5; ++i, five &= five - 1) image |= 1U << permutation[lowest_point(five)];
    return octad_through(image);
  };
  PointSet used = 0;
  for (int point : kBase) used |= 1U << permutation[point];
  for (const Deduction& step : deductions) {
    const PointSet image = octad_image(step.first) & octad_image(step.second) & ~used;
    permutation[step.point] = lowest_point(image);
    used |= image;
  }
}

// A stabiliser chain with three levels. The first two are indexed by the images of the points 0, 1
// and 2, 3. The last has the 960 elements that fix these four.
struct Chain {
  struct Coset {
    Permutation images, preimages;
  };
  Chain() {
    for (int a = 0; a < kPoints; ++a) {
      for (int b = 0; b < kPoints; ++b) {
        if (a == b) continue;
        first[a][b] = coset({1U << a, 1U << b, kAllPoints, kAllPoints});
        if (a > 1 && b > 1) second[a][b] = coset({1, 2, 1U << a, 1U << b});
      }
    }
    Permutation element = {0, 1, 2, 3};
    const auto for_each_image = [&element](int k, const auto& next) {
      for (PointSet rest = possible_images(element, k); rest != 0; rest &= rest - 1) {
        element[kBase[k]] = lowest_point(rest);
        next();
      }
    };
    const auto add = [&] {
      complete_from_base(element);
      place[element[4]][element[5]][element[8]] = last.size();
      last.push_back(element);
    };
    for_each_image(4, [&] { for_each_image(5, [&] { for_each_image(6, add); }); });
  }
  static Coset coset(const std::array<PointSet, 4>& sets) {
    Coset result = {m24_element_into(sets), {}};
    for (int i = 0; i < kPoints; ++i) result.preimages[result.images[i]] = i;
    return result;
  }

  Coset first[kPoints][kPoints] = {}, second[kPoints][kPoints] = {};
  std::vector<Permutation> last;
  uint16_t place[kPoints][kPoints][kPoints] = {};
};

// The images of the base, without a branch that depends on the number.
std::array<uint32_t, 7> base_images(uint32_t number) {
  std::array<uint32_t, 7> images{};
#pragma GCC unroll 7
  for (int k = 6; k >= 0; --k) images[k] = number % kOrbitLength[k], number /= kOrbitLength[k];
  PointSet five = 0;
#pragma GCC unroll 5
  for (int k = 4; k >= 0; --k) {
#pragma GCC unroll 4
    for (int j = k - 1; j >= 0; --j) images[k] += uint32_t{images[k] >= images[j]};
    five |= 1U << images[k];
  }
  PointSet octad = octad_through(five);
  PointSet three = octad ^ five;
  for (uint32_t i = 0; i < 2; ++i) three &= three - uint32_t{images[5] > i};
  images[5] = lowest_point(three);
#pragma GCC unroll 8
  for (int i = 0; i < 8; ++i, octad &= octad - 1) {
    images[6] += uint32_t{images[6] >= static_cast<uint32_t>(lowest_point(octad))};
  }
  return images;
}

}  // namespace

Permutation m24_element(uint32_t number) {
  static const Chain chain;
  const std::array<uint32_t, 7> images = base_images(number);
  const Chain::Coset& first = chain.first[images[0]][images[1]];
  const Chain::Coset& second = chain.second[first.preimages[images[2]]][first.preimages[images[3]]];
  const auto sifted = [&](int k) { return second.preimages[first.preimages[images[k]]]; };
  const Permutation& last = chain.last[chain.place[sifted(4)][sifted(5)][sifted(6)]];
  Permutation permutation;
#pragma GCC unroll 24
  for (int i = 0; i < kPoints; ++i) permutation[i] = first.images[second.images[last[i]]];
  return permutation;
}

uint32_t m24_number(const Permutation& permutation) {
  uint32_t number = 0;
#pragma GCC unroll 7
  for (int k = 0; k < 7; ++k) {
    const PointSet smaller = (1U << permutation[kBase[k]]) - 1;
    number = number * kOrbitLength[k] + set_size(possible_images(permutation, k) & smaller);
  }
  return number;
}

bool is_in_m24(const Permutation& images) {
  if (image_of_set(kAllPoints, images) != kAllPoints) return false;
  for (int k = 0; k < 11; ++k) {
    if (cocode_word(image_of_set(points_of(1U << k), images)) != 0) return false;
  }
  return true;
}

Permutation m24_element_into(const std::array<PointSet, 4>& sets) {
  Permutation permutation{};
  for (int k = 0; k < 7; ++k) {
    const PointSet choices = possible_images(permutation, k);
    permutation[kBase[k]] = lowest_point(k < 4 ? choices & sets[k] : choices);
  }
  complete_from_base(permutation);
  return permutation;
}

}  // namespace monster
