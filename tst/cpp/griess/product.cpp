#include "griess/product.hpp"

#include <cmath>
#include <random>

#include "griess/axis_product.hpp"
#include "griess/loops.hpp"
#include "griess/square.hpp"
#include "monster/word.hpp"
#include "testing.hpp"

namespace monster::griess {
namespace {

using Integers = std::vector<double>;

Integers random_integers(int bound, unsigned seed) {
  std::mt19937 random(seed);
  Integers v(kDimension);
  for (double& x : v) x = static_cast<int>(random() % (2 * bound + 1)) - bound;
  return v;
}

std::vector<uint8_t> modulo(const Integers& v, int m) {
  std::vector<uint8_t> residues(kDimension);
  for (size_t i = 0; i < kDimension; ++i) residues[i] = (std::llround(v[i]) % m + m) % m;
  return residues;
}

Integers exact_square(Integers v) {
  square(v.data(), v.data(), 2);
  for (double& x : v) x *= kProductDenominator;
  return v;
}

const Element& long_element() {
  static const Element g = evaluate(
      parse_word("y_3dbh*x_14c9h*d_9a1h*p_1234567*l_1*t_1*p_7654321*l_2*p_99999999*l_1*t_2*"
                 "p_200000000*l_1*p_31415926*l_2*t_1*p_27182818*l_1*p_5772156*l_1*t_1"));
  return g;
}

double distance(const std::vector<float>& v, Integers w, double scale) {
  for (size_t i = 0; i < kDimension; ++i) w[i] = w[i] / scale - v[i];
  return std::sqrt(dot(w.data(), w.data()));
}

}  // namespace

TEST_CASE("squares commute with the Monster, up to the longest exact vector", "[griess]") {
  const Integers v = random_integers(2040, 1);
  REQUIRE(dot(v.data(), v.data()) <= kLongestExactSquare * kLongestExactSquare);
  const Integers square = exact_square(v);
  on_every_isa([&] { REQUIRE((exact_square(v) == square)); });
  for (int m : {7, 251}) {
    std::vector<uint8_t> x = modulo(v, m), expected = modulo(square, m), product(kDimension);
    action_of(long_element()).modulo(x.data(), m);
    action_of(long_element()).modulo(expected.data(), m);
    multiply_modulo(x.data(), x.data(), m, product.data(), 2);
    for (uint8_t& entry : product) entry = entry * kProductDenominator % m;
    REQUIRE((product == expected));
  }
}

TEST_CASE("squares of constant vectors, whose sums do not cancel, are exact", "[griess]") {
  constexpr int kLargest = 1179;
  Integers expected = exact_square(Integers(kDimension, 1));
  for (double& x : expected) x *= kLargest * kLargest;
  REQUIRE((exact_square(Integers(kDimension, kLargest)) == expected));
}

TEST_CASE("short elements multiply as in the extraspecial group", "[griess]") {
  std::vector<uint32_t> index_at(kVectorSize);
  for (uint32_t i = 0; i < kDimension; ++i) index_at[position_of_index(i)] = i;
  const size_t end = kStartX + kRows * kPoints;
  Integers v = random_integers(9, 2);
  std::fill(v.begin(), v.begin() + kStartB, 0);
  std::fill(v.begin() + end, v.end(), 0);
  const Integers square = exact_square(v);
  for (size_t i = kStartB; i < end; i += i < kStartT ? 101 : 2003) {
    const Extraspecial q = short_element_at(position_of_index(i));
    double sum = 0;
    for (size_t j = kStartB; j < end; ++j) {
      const Extraspecial r = extraspecial_product(q, short_element_at(position_of_index(j)));
      if (type_of(r) != 2) continue;
      const SignedPosition place = position_of(r);
      sum += v[j] * v[index_at[place.position]] * (place.negative ? -1 : 1);
    }
    REQUIRE(square[i] == sum * kProductDenominator / 16);
  }
}

TEST_CASE("the lifted action is exact and orthogonal", "[griess]") {
  for (int bound : {0, 1, 1 << 12, 1 << 26}) {
    const Integers v = random_integers(bound, 3);
    on_every_isa([&] {
      Integers image = v;
      apply_exactly(action_of(long_element()), image.data(), 2);
      std::vector<uint8_t> expected = modulo(v, 29);
      action_of(long_element()).modulo(expected.data(), 29);
      for (uint8_t& entry : expected) entry = entry * kActionDenominator % 29;
      REQUIRE((modulo(image, 29) == expected));
    });
  }
}

TEST_CASE("single precision is near the exact result, for any number of threads", "[griess]") {
  const Integers v = random_integers(100, 4);
  const Integers exact = exact_square(v);
  Integers image = v;
  apply_exactly(action_of(long_element()), image.data(), 1);
  const std::vector<float> x(v.begin(), v.end());
  on_every_isa([&] {
    std::vector<float> one(kDimension), three(kDimension);
    square(x.data(), one.data(), 1);
    square(x.data(), three.data(), 3);
    REQUIRE((one == three));
    REQUIRE(distance(one, exact, kProductDenominator) <
            2e-6 * std::sqrt(dot(one.data(), one.data())));
    apply_rounded(action_of(long_element()), x.data(), one.data(), 2);
    REQUIRE(distance(one, image, kActionDenominator) < 2e-6 * std::sqrt(dot(v.data(), v.data())));
  });
}

TEST_CASE("the short product with an axis is the general one", "[griess]") {
  Integers axis(kDimension);
  axis[2] = axis[3] = 1;
  axis[kStartA + 5] = -1;
  axis[kStartB + 5] = -2;
  apply_exactly(action_of(long_element()), axis.data(), 1);
  for (double& x : axis) x /= kActionDenominator / 256.0;
  Integers w = random_integers(50, 5), expected(kDimension);
  multiply(axis.data(), w.data(), expected.data(), 2);
  for (double& x : expected) x *= kProductDenominator;
  const std::optional<LinearMap> map = multiplication_by_axis(axis.data(), 2);
  REQUIRE(map.has_value());
  if (map) apply_exactly(*map, w.data(), 2);
  REQUIRE((w == expected));

  // These keep the length, or the residues modulo 15, of an axis.
  std::vector<uint8_t> residues = modulo(axis, 255);
  REQUIRE(multiplication_by_axis(residues.data(), 255).has_value());
  residues.back() = (residues.back() + 15) % 255;
  REQUIRE(!multiplication_by_axis(residues.data(), 255).has_value());
  *std::find_if(axis.rbegin(), axis.rend(), [](double x) { return x != 0; }) *= -1;
  REQUIRE(!multiplication_by_axis(axis.data(), 2).has_value());
}

}  // namespace monster::griess
