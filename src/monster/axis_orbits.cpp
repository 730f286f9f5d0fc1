#include "monster/axis_orbits.hpp"

#include <algorithm>

#include "monster/product.hpp"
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

}  // namespace

AxisName::AxisName(Extraspecial involution, const std::vector<Step>& steps)
    : involution_(involution) {
  ensure(steps.size() <= steps_.size(), "an axis needs at most three steps");
  for (size_t i = 0; i < steps.size(); ++i) steps_[i] = steps[i].frame | steps[i].exponent << 24;
}

AxisName::AxisName(Axis axis) {
  std::vector<Step> steps;
  steps.reserve(steps_.size());
  Tableau path;
  std::optional<Extraspecial> involution = axis.short_element();
  for (; !involution; involution = axis.short_element()) steps.push_back(axis.reduce_once(0, path));
  *this = AxisName(*involution, steps);
}

std::optional<AxisName> AxisName::of(const WorkingVector& vector) {
  AxisName word;
  try {
    WorkingVector image = vector;
    std::vector<Step> steps;
    const Extraspecial involution = AxisReducer(image, kFirstModulus, steps).run();
    word = AxisName(involution, steps);
  } catch (const std::runtime_error&) {
    return std::nullopt;
  }
  if (!word.is_valid() || !(word.vector() == vector)) return std::nullopt;
  return AxisName(word.axis());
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

Axis AxisName::axis() const {
  Axis axis(involution_);
  for (auto step = steps_.rbegin(); step != steps_.rend(); ++step) {
    if (*step == 0) continue;
    axis.tau(3 - static_cast<int>(*step >> 24));
    axis *= Tableau::from_standard(FramePath(leech_class(*step)));
  }
  return axis;
}

// The scale 256 is 1 modulo 15.
WorkingVector AxisName::vector() const {
  WorkingVector vector(kFirstModulus);
  add_axis(vector, involution_, 1);
  undo_steps(vector);
  return vector;
}

Element AxisName::transversal() const {
  Product product;
  standard_involution_to(involution_).apply_to(product);
  undo_steps(product);
  return Product(product).result();
}

std::vector<AxisName> ends_of(const std::vector<Edges<AxisName>>& edges,
                              const std::vector<Element>& generators, unsigned threads) {
  const std::vector<TableauWord> words(generators.begin(), generators.end());
  return follow(edges, threads, [&](const AxisName& name) {
    return [&words, axis = name.axis()](size_t k) { return AxisName(Axis(axis) *= words[k]); };
  });
}

std::vector<Element> ends_of(const std::vector<Edges<Element>>& edges,
                             const std::vector<Element>& generators, unsigned threads) {
  return follow(edges, threads, [&](const Element& x) {
    return [&generators, x](size_t k) { return conjugate(x, generators[k]); };
  });
}

}  // namespace monster
