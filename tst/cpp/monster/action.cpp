#include <random>

#include "monster/involutions.hpp"
#include "monster/product.hpp"
#include "monster/reference.hpp"
#include "monster/traces.hpp"
#include "monster/word.hpp"
#include "testing.hpp"

namespace monster {
namespace {

N0 random_monomial(std::mt19937& random) {
  return {Automorphism(m24_element(random() % kOrderOfM24)), static_cast<CodeWord>(random() % 2048),
          static_cast<Extraspecial>(random() % (1 << 25)), 0};
}

WorkingVector random_vector(std::mt19937& random, int m) {
  std::vector<uint8_t> residues(kDimension);
  for (uint8_t& residue : residues) residue = random() % m;
  return {residues.data(), m};
}

std::vector<int8_t> bytes_of(const WorkingVector& v) { return {v.data(), v.data() + kVectorSize}; }

// Sends the same random word to each target.
template <class... Targets>
void random_word(std::mt19937& random, int rounds, bool with_tau, Targets&... targets) {
  for (int i = 0; i < rounds; ++i) {
    N0 n = random_monomial(random);
    if (with_tau) n.tau(static_cast<int>(random() % 3));
    const int exponent = static_cast<int>(1 + random() % 2);
    ((targets *= n, targets.xi(exponent)), ...);
  }
}

TEST_CASE("every kind of pass agrees with the reference") {
  std::mt19937 random(1);
  int round = 0;
  for (int m : {3, 15, 33, 195, 253, 255}) {
    const WorkingVector start = random_vector(random, m);
    N0 n = random_monomial(random);
    ReferenceVector expected(start.data(), m);
    expected *= n;
    n.tau(round % 3);
    for (int i = 0; i < n.t; ++i) expected.tau();
    const std::vector<int8_t> before_xi = expected.bytes();
    const int exponent = 1 + round++ % 2;
    for (int i = 0; i < exponent; ++i) expected.xi();
    on_every_isa([&] {
      WorkingVector v = start;
      CHECK((bytes_of(v *= n) == before_xi));
      v = start;
      (v *= n).xi(exponent);
      CHECK((bytes_of(v) == expected.bytes()));
    });
  }
}

TEST_CASE("the largest sums do not overflow") {
  for (int m : {31, 195, 255}) {
    for (int entry : {m / 2, m / 2 + 1}) {
      const WorkingVector start(std::vector<uint8_t>(kDimension, entry).data(), m);
      on_every_isa([&] {
        WorkingVector v = start;
        for (int i = 0; i < 3; ++i) v.tau(1), v.data();
        for (int i = 0; i < 3; ++i) v.xi(1);
        CHECK((v == start));
      });
    }
  }
}

TEST_CASE("changing a vector leaves its copy alone") {
  WorkingVector v(15);
  const WorkingVector copy = v;
  v.add(kOffsetT, 1);
  CHECK(v.data()[kOffsetT] == 1);
  CHECK((copy == WorkingVector(15)));
}

TEST_CASE("a reduced word acts as the word does, and reduces to itself") {
  std::mt19937 random(2);
  for (int rounds : {1, 2, 4, 12}) {
    for (bool with_tau : {false, true}) {
      WorkingVector v = random_vector(random, 7);
      WorkingVector w = v;
      Product product;
      random_word(random, rounds, with_tau, v, product);
      const Element g = std::move(product).result();
      g.apply_to(w);
      CHECK((v == w));
      CHECK((evaluate(parse_word(format_word(word_of(g)))) == g));
    }
  }
}

TEST_CASE("a product does not depend on whether its left factor is the last result") {
  std::mt19937 random(6);
  const auto random_element = [&](int rounds, bool with_tau) {
    Product product;
    random_word(random, rounds, with_tau, product);
    return std::move(product).result();
  };
  const Element g = random_element(9, true);
  for (const Element& h : {random_element(9, true), random_element(3, false),
                           Element(random_monomial(random)), inverse(g)}) {
    const Element square = g * g;
    const Element expected = g * h;
    REQUIRE((square * inverse(g) == g));
    CHECK((g * h == expected));
  }
}

TEST_CASE("M24 is numbered in lexicographic order") {
  std::mt19937 random(3);
  for (int i = 0; i < 300; ++i) {
    const uint32_t number = random() % (kOrderOfM24 - 1);
    Permutation permutation = m24_element(number);
    CHECK(is_in_m24(permutation));
    CHECK(m24_number(permutation) == number);
    CHECK((permutation < m24_element(number + 1)));
    std::swap(permutation[i % 23], permutation[23]);
    CHECK(!is_in_m24(permutation));
  }
}

TEST_CASE("an involution is conjugated to the standard one of its class") {
  std::mt19937 random(4);
  for (const char* word : {"d_200h", "x_1000h"}) {
    const Element standard = evaluate(parse_word(word));
    Product product;
    random_word(random, 10, true, product);
    const Element t = conjugate(standard, std::move(product).result());
    CHECK((conjugate(t, standardising_element(t)) == standard));
  }
  CHECK(!involution_of_axis(random_vector(random, 15)).has_value());
}

TEST_CASE("the traces of the two kinds of involution are 4372 and 276") {
  CHECK(trace_in_gx0(evaluate(parse_word("d_200h")).head()) == 4372);
  CHECK(trace_in_gx0(evaluate(parse_word("x_1000h")).head()) == 276);
  CHECK(trace_in_gx0(Gx0()) == 196884);
}

}  // namespace
}  // namespace monster
