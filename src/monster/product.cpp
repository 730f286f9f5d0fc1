#include "monster/product.hpp"

#include <algorithm>
#include <cstdlib>
#include <list>
#include <utility>

#include "monster/reduction.hpp"
#include "runtime/error.hpp"

namespace monster {

namespace {

constexpr int kLargestOrder = 119;

// The last result that was reduced, with its image of the base vector. It is often the next left
// factor, and then a third of the work is done already. What this file keeps is never destroyed,
// because its vectors outlive their pool.
std::optional<std::pair<Element, WorkingVector>>& last_result() {
  static auto& last = *new std::optional<std::pair<Element, WorkingVector>>;
  return last;
}

bool is_small(const Element& g) { return g.in_gx0() || g.in_n0(); }

int order_in_n0(const N0& n) {
  N0 power = n;
  int order = 1;
  for (; !power.normalised().is_trivial_word(); power *= n) ++order;
  return order;
}

// The order modulo the centre is that of the action on Q_x0.
int order_in_gx0(const Element& g) {
  Conjugation action;
  g.head().apply_to(action);
  int order = 1;
  for (Conjugation power = action; power.images != Conjugation().images; ++order) {
    for (Extraspecial& q : power.images) q = action(q);
  }
  return power(g, order) == Element() ? order : 2 * order;
}

}  // namespace

Product& Product::operator*=(const Automorphism& automorphism) {
  if (stretch_) {
    *stretch_ *= automorphism;
  } else {
    monomial_ *= automorphism;
  }
  return *this;
}

Product& Product::operator*=(const N0& n) {
  if (stretch_) {
    *stretch_ *= N0{n.automorphism, n.f, n.q, 0};
    tau(n.t);
  } else {
    monomial_ *= n;
  }
  return *this;
}

void Product::tau(int exponent) {
  if (exponent % 3 == 0) return;
  end_stretch();
  monomial_.tau(exponent);
}

void Product::xi(int exponent) {
  if (exponent == 0) return;
  if (!stretch_) {
    if (monomial_.t != 0) flushed_image();
    stretch_.emplace() *= std::exchange(monomial_, N0());
  }
  stretch_->xi(exponent);
}

void Product::end_stretch() {
  if (!stretch_) return;
  const Gx0 form = stretch_->normal_form();
  if (form.frame == kStandardFrame) {
    monomial_ = form.monomial;
  } else if (image_) {
    form.apply_to(*image_);
  } else {
    image_ = base_vector(*stretch_);
  }
  stretch_.reset();
}

WorkingVector& Product::flushed_image() {
  end_stretch();
  if (!image_) image_ = base_vector();
  return *image_ *= std::exchange(monomial_, N0());
}

// The inner stretches of a reduced word are short already, and go straight to the vector.
Product& Product::operator*=(const Element& g) {
  if (g.in_n0()) return *this *= g.as_n0();
  const bool is_empty = !image_ && !stretch_ && monomial_.is_trivial_word();
  if (const auto& last = last_result(); is_empty && last && !g.in_gx0() && last->first == g) {
    image_ = last->second;
    return *this;
  }
  g.head().apply_to(*this);
  for (int i = g.step_count() - 1; i >= 0; --i) {
    const FramePath path(g.step(i).frame);
    tau(3 - g.step(i).exponent);
    i > 0 ? path.from_standard(flushed_image()) : path.from_standard(*this);
  }
  return *this;
}

Product& Product::operator/=(const Element& g) {
  if (g.in_n0()) return *this *= g.as_n0().inverse();
  for (int i = 0; i < g.step_count(); ++i) {
    const FramePath path(g.step(i).frame);
    i > 0 ? path.to_standard(flushed_image()) : path.to_standard(*this);
    tau(g.step(i).exponent);
  }
  const Gx0 head = g.head();
  FramePath(head.frame).to_standard(*this);
  return *this *= head.monomial.inverse();
}

Element Product::result() && {
  if (!image_) return stretch_ ? Element(stretch_->normal_form()) : Element(monomial_);
  const Element g = reduce(flushed_image());
  last_result().emplace(g, std::move(*image_));
  return g;
}

Element operator*(const Element& g, const Element& h) {
  if (g == Element() || h == Element()) return g == Element() ? h : g;
  Product product;
  return std::move((product *= g) *= h).result();
}

Element inverse(const Element& g) {
  Product product;
  return std::move(product /= g).result();
}

// Orbits conjugate by the same few elements again and again, so the first third of the work is
// kept for the latest ones.
Element conjugate(const Element& g, const Element& by) {
  constexpr size_t kKept = 4;
  static auto& latest = *new std::list<std::pair<Element, Product>>;
  const auto is_by = [&](const auto& entry) { return entry.first == by; };
  Product product;
  if (const auto found = std::find_if(latest.begin(), latest.end(), is_by); found != latest.end()) {
    product = found->second;
  } else {
    product /= by;
    if (!is_small(by)) latest.emplace_front(by, product);
    if (latest.size() > kKept) latest.pop_back();
  }
  return std::move((product *= g) *= by).result();
}

Element power(const Element& g, int exponent) {
  const int size = std::abs(exponent);
  if (exponent == 1) return g;
  // Reducing costs as much as applying one factor, so halving pays from here on.
  const bool halve = size >= 6;
  Product product;
  if (halve) {
    const Element half = power(g, exponent / 2);
    (product *= half) *= half;
  }
  for (int i = 0; i < (halve ? size % 2 : size); ++i) exponent > 0 ? product *= g : product /= g;
  return std::move(product).result();
}

bool is_involution(const Element& g) {
  if (is_small(g)) return g != Element() && g * g == Element();
  WorkingVector image = base_vector();
  const WorkingVector base = image;
  g.apply_to(image);
  g.apply_to(image);
  return image == base;
}

// Baby steps and giant steps on the base vector, whose stabiliser is trivial.
int order(const Element& g) {
  if (is_small(g)) return g.in_n0() ? order_in_n0(g.as_n0()) : order_in_gx0(g);
  constexpr int kStride = 8;
  std::vector<WorkingVector> babies;
  babies.reserve(kStride);
  WorkingVector image = base_vector();
  for (int n = 1; n <= kStride; ++n) {
    babies.push_back(image);
    g.apply_to(image);
    if (image == babies[0]) return n;
  }
  const Element giant = reduce(image);
  for (int n = 2 * kStride;; n += kStride) {
    ensure(n < kLargestOrder + kStride, "no element has order above 119");
    giant.apply_to(image);
    for (int j = 0; j < kStride; ++j) {
      if (image == babies[j]) return n - j;
    }
  }
}

}  // namespace monster
