#include "conway/search.hpp"

#include <random>

#include "monster/product.hpp"
#include "testing.hpp"

namespace monster::conway {
namespace {

constexpr uint64_t kLimit = 3000;
constexpr double kOrderOfCo1 = 4157776806543360000.0;
constexpr double kOrderOfCo2 = 42305421312000.0;

Element random_element(std::mt19937& random) {
  Leech2 frame = 0;
  while (type_of(frame) != 4) frame = leech_class(random());
  return Element(Gx0{
      {Automorphism(m24_element(random() % kOrderOfM24)), static_cast<CodeWord>(random() % 2048),
       static_cast<Extraspecial>(random() % (1 << 25)), 0},
      frame});
}

Configuration conjugated(Configuration configuration, const Element& c) {
  for (Element& g : configuration.inside) g = conjugate(g, c);
  for (Operator& factors : configuration.outside) {
    for (auto& terms : factors) {
      for (Element& g : terms) g = conjugate(g, c);
    }
  }
  return configuration;
}

bool are_equal(const Configuration& a, const Configuration& b) {
  return a.inside == b.inside && a.outside == b.outside;
}

void check_stabiliser(const Configuration& configuration, double order) {
  const Stabiliser group = stabiliser(configuration, kLimit);
  for (uint32_t index : group.indices) order /= index;
  CHECK(std::abs(order - 1) < 1e-12);
  for (const Element& g : group.generators) {
    CHECK(are_equal(conjugated(configuration, g), configuration));
  }
}

Element tau() { return Element(N0{Automorphism(), 0, 0, 1}); }

TEST_CASE("the tables conjugate Q_x0 as words do") {
  std::mt19937 random(1);
  for (int round = 0; round < 20; ++round) {
    const Element g = random_element(random);
    const Extraspecial q = random() % (1 << 25);
    CHECK(element_of(InnerAutomorphism(g)(q)) == conjugate(element_of(q), g));
  }
  for (int round = 0; round < 10000; ++round) {
    const Leech2 v = leech_class(random());
    CHECK((short_vectors().number(v) != kShortVectors) == (type_of(v) == 2));
  }
}

TEST_CASE("equations on signs have the solution that they came from") {
  std::mt19937 random(2);
  for (size_t count = 0; count < 40; ++count) {
    const Leech2 hidden = leech_class(random());
    SignEquations equations;
    std::vector<Leech2> vectors(count);
    for (Leech2& v : vectors) {
      v = leech_class(random());
      REQUIRE(equations.add(v, scalar_product(hidden, v)));
    }
    for (Leech2 v : vectors) {
      CHECK(scalar_product(equations.solution(), v) == scalar_product(hidden, v));
      CHECK(equations.residues()(v) == 0);
      CHECK_FALSE(equations.add(v, 1 ^ scalar_product(hidden, v)));
    }
  }
}

TEST_CASE("stabilisers in G_x0 have the orders in the ATLAS") {
  check_stabiliser({}, (1 << 25) * kOrderOfCo1);
  check_stabiliser({{element_of(kStandardInvolution)}, {}}, (1 << 24) * kOrderOfCo2);
  check_stabiliser({{element_of(kStandardFrame)}, {{{tau()}}}}, 2048.0 * kOrderOfM24);
}

TEST_CASE("a search finds a conjugating element, and sees the central involution") {
  std::mt19937 random(3);
  for (int round = 0; round < 6; ++round) {
    Configuration source = {{power(random_element(random), round + 1)}, {}};
    if (round % 2 == 1) source.outside = {{{random_element(random) * tau()}}};
    const Configuration target = conjugated(source, random_element(random));
    const std::optional<Element> c = transporter(source, target, kLimit);
    REQUIRE(c);
    CHECK(are_equal(conjugated(source, *c), target));
  }
  const Element q = element_of(kStandardInvolution);
  const Element minus_q = element_of(kStandardInvolution ^ kCentralInvolution);
  CHECK(transporter({{q, q}, {}}, {{minus_q, minus_q}, {}}, kLimit));
  CHECK_FALSE(transporter({{q, q}, {}}, {{q, minus_q}, {}}, kLimit));
}

}  // namespace
}  // namespace monster::conway
