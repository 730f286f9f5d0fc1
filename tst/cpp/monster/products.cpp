#include <random>

#include "monster/marker.hpp"
#include "monster/product.hpp"
#include "monster/ternary_batch.hpp"
#include "monster/traces.hpp"
#include "testing.hpp"

namespace monster {
namespace {

using marker::base_vector;
using marker::reduce;

class Source {
 public:
  uint32_t below(uint32_t bound) { return random_() % bound; }
  Leech2 frame() {
    Leech2 v = 0;
    while (type_of(v) != 4) v = below(1 << 24);
    return v;
  }
  // Trivial parts are frequent, since they make the degenerate sums.
  N0 monomial() {
    const auto often_zero = [&](uint32_t bound) { return below(4) == 0 ? 0 : below(bound); };
    return {Automorphism(m24_element(often_zero(kOrderOfM24))), often_zero(1 << 11),
            often_zero(1 << 25), 0};
  }
  template <class... Targets>
  void word_in_gx0(Targets&... targets) {
    for (uint32_t length = below(5);; --length) {
      const N0 n = monomial();
      ((targets *= n), ...);
      if (length == 0) return;
      const int exponent = 1 + static_cast<int>(below(2));
      (targets.xi(exponent), ...);
    }
  }
  Element element(uint32_t factors_tau) {
    Product product;
    for (word_in_gx0(product); factors_tau-- > 0; word_in_gx0(product)) {
      product.tau(1 + static_cast<int>(below(2)));
    }
    return std::move(product).result();
  }

 private:
  std::mt19937 random_;
};

WorkingVector times(WorkingVector vector, const Element& g) {
  g.apply_to(vector);
  return vector;
}

TEST_CASE("tableaux multiply as their elements act on a long vector") {
  on_every_isa([] {
    Source source;
    for (int i = 0; i < 150; ++i) {
      Product left, right;
      WorkingVector image = base_vector();
      source.word_in_gx0(left, image);
      source.word_in_gx0(right, image);
      const Tableau g = std::move(left).result().head_tableau();
      const Tableau h = std::move(right).result().head_tableau();
      REQUIRE(Element(g * h) == reduce(image));
      CHECK((g * g.inverse()).is_identity());
      CHECK((g * h).inverse() == h.inverse() * g.inverse());
      const Extraspecial q = source.below(1 << 25);
      CHECK(g.preimage(g(q)) == q);
      int order = 1;
      for (Tableau x = g; !x.is_identity(); x *= g) ++order;
      CHECK(g.order() == order);
    }
  });
}

TEST_CASE("a tableau in N_x0 passes tau by the rules of N_0") {
  Source source;
  for (int i = 0; i < 2000; ++i) {
    const N0 n = source.monomial() *= source.monomial();
    Tableau moved(n);
    N0 expected;
    expected.tau(3 - moved.pass_tau(1 + i % 2));
    (expected *= n).tau(1 + i % 2);
    REQUIRE(Element(moved) == Element(expected));
  }
}

TEST_CASE("the stored double cosets hold on long vectors") {
  REQUIRE(double_cosets().size() == 251);
  std::vector<WorkingVector> axes;
  for (int orbit = 0; orbit < kAxisOrbits; ++orbit) {
    WorkingVector& axis = axes.emplace_back(representative_axis(orbit, kPairModulus));
    std::vector<Step> steps;
    CHECK(AxisReducer(axis, kFirstModulus, steps).orbit_after_tau(0) == orbit);
    for (const Tableau& g : axis_stabiliser(orbit)) CHECK(times(axis, Element(g)) == axis);
  }
  std::array<uint32_t, kAxisOrbits> frames{};
  for (const DoubleCoset& coset : double_cosets()) {
    frames[coset.orbit] += coset.size;
    for (int exponent : {1, 2}) {
      WorkingVector image = axes[coset.orbit];
      Step{coset.frame, exponent}.apply_to(image);
      const AxisCoset& neighbour = coset.neighbours[exponent - 1];
      CHECK(times(axes[neighbour.orbit], Element(neighbour.g)) == image);
    }
  }
  for (uint32_t count : frames) CHECK(count == 8292375);
}

TEST_CASE("an axis in any double coset is sifted to it") {
  Source source;
  for (const DoubleCoset& coset : double_cosets()) {
    const std::vector<Tableau> stabiliser = axis_stabiliser(coset.orbit);
    Tableau g = Tableau::to_standard(FramePath(coset.frame)) * Tableau(source.monomial());
    for (int i = 0; i < 200; ++i) {
      g = stabiliser[source.below(kStabiliserGenerators)] * g;
      const SiftedAxis sifted = sift({coset.orbit, g});
      REQUIRE((sifted.coset == &coset && sifted.monomial.frame() == kStandardFrame));
    }
  }
}

// Short words reach the small orbits.
TEST_CASE("products and orders agree with the reduction of a long vector") {
  Source source;
  for (uint32_t i = 0; i < 300; ++i) {
    const Element g = source.element(i % 8);
    const Element h = source.element(i / 8 % 5);
    REQUIRE(g * h == reduce(times(times(base_vector(), g), h)));
    CHECK(h * conjugate(g, h) == g * h);
    CHECK(inverse(g) * g == Element());
    if (i >= 24) continue;
    const WorkingVector base = base_vector();
    int expected = 1;
    for (WorkingVector v = times(base, g); !(v == base); v = times(v, g)) ++expected;
    CHECK(order(g) == expected);
  }
}

TEST_CASE("the trace of a short word is that of its conjugate in G_x0") {
  Source source;
  on_every_isa([&] {
    const Element g = source.element(0);
    const Element x = conjugate(g, source.element(active_isa() == Isa::portable ? 1 : 2));
    CHECK(trace(x, 2) == trace_in_gx0(g.head()));
  });
}

TEST_CASE("a batch modulo 3 has the images of its vectors") {
  Source source;
  std::vector<std::vector<uint8_t>> vectors(kTernaryBatch, std::vector<uint8_t>(kDimension));
  for (auto& vector : vectors) {
    for (uint8_t& residue : vector) residue = source.below(3);
  }
  auto images = vectors;
  on_every_isa([&] {
    for (const uint32_t factors_tau : {0, 1, 7}) {
      const Element g = source.element(factors_tau);
      std::vector<const uint8_t*> in;
      std::vector<uint8_t*> out;
      for (size_t i = 0; i < (factors_tau == 7 ? 21 : kTernaryBatch); ++i) {
        in.push_back(vectors[i].data()), out.push_back(images[i].data());
      }
      ternary_images(in, g, out);
      for (size_t i = 0; i < in.size(); ++i) {
        CHECK(WorkingVector(out[i], 3) == times(WorkingVector(in[i], 3), g));
      }
    }
  });
}

}  // namespace
}  // namespace monster
