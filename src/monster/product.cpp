#include "monster/product.hpp"

#include <cstdlib>
#include <utility>

#include "runtime/error.hpp"

namespace monster {

namespace {

constexpr int kLargestOrder = 119;

// The last result that was reduced, with its image of the base. It is often the next left factor,
// and then a third of the work is done already.
thread_local std::optional<std::pair<Element, BaseImage>> last_result;

int order_in_n0(const N0& n) {
  N0 power = n;
  int order = 1;
  for (; !power.normalised().is_trivial_word(); power *= n) ++order;
  return order;
}

// The length of the orbit of a short element.
int period(Extraspecial q, const TableauWord& g) {
  Axis axis(q);
  int length = 1;
  for (; (axis *= g).short_element() != q; ++length) {
    ensure(length < kLargestOrder, "no element has order above 119");
  }
  return length;
}

}  // namespace

Product& Product::operator*=(const Automorphism& automorphism) { return *this *= N0{automorphism}; }

Product& Product::operator*=(const N0& n) {
  if (stretch_) {
    *stretch_ *= Tableau(N0{n.automorphism, n.f, n.q, 0});
    tau(n.t);
  } else {
    monomial_ *= n;
  }
  return *this;
}

Product& Product::operator*=(const Tableau& g) {
  if (!stretch_) {
    if (monomial_.t != 0) end_monomial();
    if (monomial_.is_trivial_word()) return stretch_ = g, *this;
    stretch_.emplace(std::exchange(monomial_, N0()));
  }
  *stretch_ *= g;
  return *this;
}

void Product::tau(int exponent) {
  if (exponent % 3 == 0) return;
  end_stretch();
  monomial_.tau(exponent);
}

void Product::xi(int exponent) {
  if (exponent != 0) *this *= Tableau::xi(exponent);
}

// A stretch in N_x0 may join the powers of tau on both sides.
void Product::end_stretch() {
  if (!stretch_) return;
  if (stretch_->frame() == kStandardFrame) {
    monomial_ = Element(*stretch_).head().monomial;
  } else {
    (image_ ? *image_ : image_.emplace()) *= *stretch_;
  }
  stretch_.reset();
}

void Product::end_monomial() {
  poll_interrupt();
  if (!image_) image_.emplace();
  const int exponent = std::exchange(monomial_.t, 0);
  if (!monomial_.is_trivial_word()) *image_ *= Tableau(std::exchange(monomial_, N0()));
  image_->tau(exponent);
}

Product& Product::operator*=(const Element& g) {
  if (g.in_n0() && !stretch_) return *this *= g.as_n0();
  const bool is_empty = !image_ && !stretch_ && monomial_.is_trivial_word();
  if (const auto& last = last_result; is_empty && last && !g.in_gx0() && last->first == g) {
    image_ = last->second;
    return *this;
  }
  *this *= g.head_tableau();
  for (int i = g.step_count() - 1; i >= 0; --i) {
    const auto [frame, exponent] = g.step(i);
    tau(3 - exponent);
    if (frame != kStandardFrame) *this *= Tableau::from_standard(FramePath(frame));
  }
  return *this;
}

Product& Product::operator/=(const Element& g) {
  if (g.in_n0()) return *this *= g.as_n0().inverse();
  for (int i = 0; i < g.step_count(); ++i) {
    const auto [frame, exponent] = g.step(i);
    if (frame != kStandardFrame) *this *= Tableau::to_standard(FramePath(frame));
    tau(exponent);
  }
  return *this *= g.head_tableau().inverse();
}

Element Product::result() && {
  if (!image_) return stretch_ ? Element(*stretch_) : Element(monomial_);
  end_stretch();
  end_monomial();
  const Element g = image_->element();
  last_result.emplace(g, *image_);
  return g;
}

Element operator*(const Element& g, const Element& h) {
  if (g.in_gx0() && h.in_gx0()) return Element(g.head_tableau() * h.head_tableau());
  if (g == Element() || h == Element()) return g == Element() ? h : g;
  Product product;
  return std::move((product *= g) *= h).result();
}

Element inverse(const Element& g) {
  if (g.in_gx0()) return Element(g.head_tableau().inverse());
  Product product;
  return std::move(product /= g).result();
}

// Orbits conjugate by the same few elements again and again, so the first quarter of the work is
// kept for the latest ones.
Element conjugate(const Element& g, const Element& by) {
  if (by.in_gx0() && g.in_gx0()) {
    const Tableau h = by.head_tableau();
    return Element(h.inverse() * g.head_tableau() * h);
  }
  thread_local std::array<std::pair<Element, Product>, 4> latest;
  thread_local size_t oldest = 0;
  size_t i = 0;
  while (i < latest.size() && latest[i].first != by) ++i;
  Product product = i < latest.size() ? latest[i].second : Product();
  if (i == latest.size()) latest[oldest++ % latest.size()] = {by, product /= by};
  return std::move((product *= g) *= by).result();
}

Element power(const Element& g, int exponent) {
  if (exponent == 1) return g;
  if (g.in_gx0()) return Element(g.head_tableau().power(exponent));
  const int size = std::abs(exponent);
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

bool is_involution(const Element& g) { return g != Element() && g * g == Element(); }

// An element outside G_x0 moves x_{2,3} or its product with z.
int order(const Element& g) {
  if (g.in_gx0()) return g.head_tableau().order();
  if (g.in_n0()) return order_in_n0(g.as_n0());
  const TableauWord word(g);
  int divisor = period(kStandardInvolution, word);
  if (divisor == 1) divisor = period(kStandardInvolution ^ kCentralInvolution, word);
  return 2 * divisor > kLargestOrder ? divisor : divisor * order(power(g, divisor));
}

}  // namespace monster
