#include "monster/involutions.hpp"

#include <random>

#include "leech/subspaces.hpp"
#include "monster/product.hpp"
#include "runtime/error.hpp"

namespace monster {

namespace {

// The inner product of two axes, each scaled by 256, whose involutions have a product in this
// class.
constexpr int kProductIn4A = 8 * 2048;
constexpr int kProductIn5A = 6 * 2048;

N0 in_n0(Extraspecial q) { return {Automorphism(), 0, q, 0}; }

// An element and its conjugate by a growing product.
struct Conjugate {
  void move_by(const Element& c) {
    element = conjugate(element, c);
    by = by * c;
  }
  Element element, by;
};

Element product_of(const std::vector<Step>& steps) {
  Product product;
  for (const Step& step : steps) step.apply_to(product);
  return std::move(product).result();
}

Element to_standard_involution(Extraspecial q) {
  const Gx0 from = standard_involution_to(q);
  return inverse(Element(Gx0{from.monomial.normalised(), from.frame}));
}

class Sampler {
 public:
  Extraspecial short_element() {
    for (;;) {
      const Extraspecial q = short_element_at(kOffsetT + random_() % (kOffsetZ - kOffsetT));
      if (q != 0) return q ^ random_() % 2 * kCentralInvolution;
    }
  }

  // It takes the short elements out of any special position to the element in question.
  Element scrambler() {
    std::vector<Step> steps;
    while (steps.size() < 4) {
      const Leech2 frame = leech_class(random_());
      if (type_of(frame) == 4) steps.push_back({frame, 1});
    }
    return product_of(steps);
  }

 private:
  std::mt19937 random_;
};

Axis axis_image(Extraspecial q, const TableauWord& g) { return Axis(q) *= g; }

bool has_product(const Axis& axis, Extraspecial q, int product) {
  return (axis.product_with(q) - product) % kPairModulus == 0;
}

// If q q^g lies in 4A, its square is a 2B involution, the product of q and the conjugate of q by
// q^g. The result takes that to the centre of G_x0, and q and q^g into Q_x0, q to x_{2,3}.
Element centre_dihedral_group(Extraspecial q, const TableauWord& g, const TableauWord& g_inverse) {
  Axis opposite = axis_image(q, g_inverse);
  (opposite *= Tableau(in_n0(q))) *= g;
  std::vector<Step> steps;
  const Extraspecial other = opposite.reduce(steps, q);
  const Extraspecial centre = extraspecial_product(q, other);
  if (centre != kCentralInvolution) q = steps.emplace_back(step_to_centre(centre)).conjugate(q);
  return product_of(steps) * to_standard_involution(q);
}

// Looks for a short q such that q q^t is in 5A, for t in 2A, or in 4A.
void move_into_gx0(Conjugate& t) {
  Sampler sampler;
  bool perhaps_2a = true;
  for (int attempt = 1; !t.element.in_gx0(); ++attempt) {
    ensure(attempt < 10000, "an involution generates a dihedral group of order 10 or 16");
    if (attempt % 32 == 0) t.move_by(sampler.scrambler());
    const Extraspecial q = sampler.short_element();
    const TableauWord word(t.element);
    Axis axis = axis_image(q, word);
    if (has_product(axis, q, kProductIn4A)) {
      t.move_by(centre_dihedral_group(q, word, word));
    } else if (perhaps_2a && has_product(axis, q, kProductIn5A)) {
      const Tableau reflection(in_n0(q));
      ((axis *= reflection) *= word) *= reflection;
      std::vector<Step> steps;
      Extraspecial no_partner = 0;
      axis.reduce(steps, no_partner);
      const Element c = product_of(steps);
      const Element image = conjugate(t.element, c);
      perhaps_2a = image.in_gx0();
      if (perhaps_2a) t = {image, t.by * c};
    }
  }
}

// The image of g - 1 on the Leech lattice modulo 2, and the vector dual to the form v -> <v, v g>.
struct Commutators {
  explicit Commutators(const Element& g) {
    Conjugation action;
    g.head().apply_to(action);
    for (int k = 0; k < 24; ++k) {
      extend_basis(basis, leech_class(action.images[k]) ^ 1U << k);
      dual ^= scalar_product(action.images[k], 1U << k) * dual_form(1U << k);
    }
  }
  std::vector<Leech2> basis;
  Leech2 dual = 0;
};

// A step, from a frame that t fixes, after which t is in G_x0 and moves fewer dimensions. In the
// class 2C of Co1 the frame is the dual vector; in 2A it is one of the 135 in the image of t - 1.
Element step_towards_extraspecial(const Element& t, const Commutators& commutators) {
  for (Leech2 frame :
       span_of(commutators.dual != 0 ? std::vector{commutators.dual} : commutators.basis)) {
    if (type_of(frame) != 4) continue;
    const Element path = product_of({{frame, 0}});
    const Element monomial = conjugate(t, path);
    for (int exponent : {1, 2}) {
      const Element tau = product_of({{kStandardFrame, exponent}});
      const Element image = conjugate(monomial, tau);
      if (image.in_gx0() && Commutators(image).basis.size() < commutators.basis.size()) {
        return path * tau;
      }
    }
  }
  fail("internal error, please report it: no step takes an involution towards 2^(1+24)");
}

}  // namespace

Element standardising_element(const Element& t) {
  Conjugate current = {t, Element()};
  move_into_gx0(current);
  Product by;
  by *= current.by;
  Element s = current.element;
  for (Commutators moved(s); !moved.basis.empty(); moved = Commutators(s)) {
    const Element step = step_towards_extraspecial(s, moved);
    s = conjugate(s, step);
    by *= step;
  }
  const Extraspecial q = s.head().monomial.q;
  if (type_of(q) == 2) by *= to_standard_involution(q);
  if (type_of(q) == 4) step_to_centre(q).apply_to(by);
  return std::move(by).result();
}

std::optional<Element> involution_of_axis(WorkingVector axis) {
  std::vector<Step> steps;
  Extraspecial q = 0;
  try {
    q = AxisReducer(axis, kFirstModulus, steps).run();
  } catch (const std::runtime_error&) {
    return std::nullopt;
  }
  return conjugate(Element(in_n0(q)), inverse(product_of(steps)));
}

// If q q^g is in 4A, a conjugate of g maps x_{2,3} into Q_x0.
Element short_conjugate(Element g) {
  if (is_involution(g)) return conjugate(g, standardising_element(g));
  Sampler sampler;
  for (int round = 0; g.step_count() > 3; ++round) {
    ensure(round < 1000, "an element has a conjugate with three steps");
    const TableauWord word(g);
    int attempts = 256;
    Extraspecial q = sampler.short_element();
    for (; attempts > 0 && !has_product(axis_image(q, word), q, kProductIn4A); --attempts) {
      q = sampler.short_element();
    }
    g = conjugate(g, attempts > 0 ? centre_dihedral_group(q, word, TableauWord(inverse(g)))
                                  : sampler.scrambler());
  }
  return g;
}

}  // namespace monster
