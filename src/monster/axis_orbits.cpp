#include "monster/axis_orbits.hpp"

#include <algorithm>

#include "monster/product.hpp"
#include "monster/reduction.hpp"
#include "runtime/error.hpp"
#include "runtime/threads.hpp"

namespace monster {

namespace {

// `prepare` takes a point, and returns the function that applies a generator to it.
template <class Point, class Prepare>
std::vector<Point> follow(const std::vector<Edges<Point>>& edges, unsigned threads,
                          const Prepare& prepare) {
  std::vector<size_t> first = {0};
  for (const Edges<Point>& from : edges) first.push_back(first.back() + from.generators.size());
  std::vector<Point> ends(first.back());
  parallel_for(edges.size(), threads, [&](size_t i) {
    if (edges[i].generators.empty()) return;
    const auto image = prepare(edges[i].point);
    std::transform(edges[i].generators.begin(), edges[i].generators.end(), &ends[first[i]], image);
  });
  return ends;
}

// Conjugation by one element. Unlike conjugate(), it changes no cache, so threads may share it.
class Conjugator {
 public:
  explicit Conjugator(const Element& by) : by_(by) {
    if (by.in_gx0()) undo_head(in_gx0_);
  }

  // One thread must call this before any conjugates x.
  void prepare_for(const Element& x) {
    if (image_ || is_local(x)) return;
    WorkingVector& image = image_.emplace(base_vector());
    for (int i = 0; i < by_.step_count(); ++i) by_.step(i).apply_to(image);
    undo_head(image);
    image.data();
  }

  Element operator()(const Element& x) const {
    if (by_.in_n0() && x.in_n0()) {
      const N0 n = by_.as_n0();
      return Element((n.inverse() *= x.as_n0()) *= n);
    }
    if (is_local(x)) {
      Gx0Product product = in_gx0_;
      x.head().apply_to(product);
      by_.head().apply_to(product);
      return Element(product.normal_form());
    }
    if (!image_) fail("internal error, please report it: a conjugation lacks its vector");
    WorkingVector image = *image_;
    x.apply_to(image);
    by_.apply_to(image);
    return reduce(std::move(image));
  }

 private:
  bool is_local(const Element& x) const {
    return (by_.in_gx0() && x.in_gx0()) || (by_.in_n0() && x.in_n0());
  }
  template <class Target>
  void undo_head(Target& target) const {
    const Gx0 head = by_.head();
    FramePath(head.frame).to_standard(target);
    target *= head.monomial.inverse();
  }

  Element by_;
  // The inverse of by_, and its image of the base vector
  Gx0Product in_gx0_;
  std::optional<WorkingVector> image_;
};

}  // namespace

AxisName::AxisName(WorkingVector axis) {
  std::vector<Step> steps;
  involution_ = AxisReducer(axis, kFirstModulus, steps).run();
  ensure(steps.size() <= steps_.size(), "an axis needs at most three steps");
  for (size_t i = 0; i < steps.size(); ++i) steps_[i] = steps[i].frame | steps[i].exponent << 24;
}

std::optional<AxisName> AxisName::of(const WorkingVector& vector) {
  try {
    const AxisName name(vector);
    return name.is_valid() && name.axis() == vector ? std::optional(name) : std::nullopt;
  } catch (const std::runtime_error&) {
    return std::nullopt;
  }
}

bool AxisName::is_valid() const {
  const auto is_step = [](uint32_t step) {
    return step == 0 || ((step >> 24 == 1 || step >> 24 == 2) && type_of(leech_class(step)) == 4);
  };
  return involution_ >> 25 == 0 && type_of(leech_class(involution_)) == 2 &&
         std::all_of(steps_.begin(), steps_.end(), is_step);
}

template <class Target>
void AxisName::undo_steps(Target& target) const {
  for (auto step = steps_.rbegin(); step != steps_.rend(); ++step) {
    if (*step == 0) continue;
    target.tau(3 - static_cast<int>(*step >> 24));
    FramePath(leech_class(*step)).from_standard(target);
  }
}

// The scale 256 is 1 modulo 15.
WorkingVector AxisName::axis() const {
  WorkingVector vector(kFirstModulus);
  add_axis(vector, involution_, 1);
  undo_steps(vector);
  return vector;
}

Element AxisName::transversal() const {
  Product product;
  standard_involution_to(involution_).apply_to(product);
  undo_steps(product);
  return std::move(product).result();
}

std::vector<AxisName> ends_of(const std::vector<Edges<AxisName>>& edges,
                              const std::vector<Element>& generators, unsigned threads) {
  return follow(edges, threads, [&](const AxisName& name) {
    return [&generators, axis = name.axis()](size_t k) {
      WorkingVector image = axis;
      generators[k].apply_to(image);
      return AxisName(std::move(image));
    };
  });
}

std::vector<Element> ends_of(const std::vector<Edges<Element>>& edges,
                             const std::vector<Element>& generators, unsigned threads) {
  std::vector<Conjugator> by;
  by.reserve(generators.size());
  for (const Element& g : generators) by.emplace_back(g);
  for (const Edges<Element>& from : edges) {
    for (size_t k : from.generators) by[k].prepare_for(from.point);
  }
  return follow(edges, threads,
                [&](const Element& x) { return [&by, x](size_t k) { return by[k](x); }; });
}

}  // namespace monster
