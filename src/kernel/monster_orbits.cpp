// Names of axes, and the steps of an orbit of axes or elements. A name is a string of its bytes.
#include <cstring>

#include "kernel/monster_objects.hpp"
#include "monster/axis_orbits.hpp"

namespace monster::kernel {

namespace {

Obj new_name(const AxisName& name) {
  static_assert(std::has_unique_object_representations_v<AxisName>);
  Obj string = NEW_STRING(sizeof name);
  std::memcpy(CHARS_STRING(string), &name, sizeof name);
  MakeImmutable(string);
  return string;
}

AxisName name_argument(Obj value, const char* argument) {
  AxisName name;
  if (IS_STRING_REP(value) && GET_LEN_STRING(value) == sizeof name) {
    std::memcpy(static_cast<void*>(&name), CONST_CHARS_STRING(value), sizeof name);
    if (name.is_valid()) return name;
  }
  fail("<", argument, "> must be the name of an axis");
}

// The result is fail if v is no axis modulo 15.
Obj name_of_axis(Obj v) {
  if (vector_argument(v, "v") != kFirstModulus) fail("<v> must have the modulus 15");
  const std::optional<AxisName> name = AxisName::of(WorkingVector(residues_of(v), kFirstModulus));
  return name ? new_name(*name) : Fail;
}

Obj transversal(Obj name) { return new_element(name_argument(name, "name").transversal()); }

Obj orbit_name(Obj name) {
  const char* text = [&] {
    WorkingVector axis = name_argument(name, "name").vector();
    std::vector<Step> steps;
    return AxisReducer(axis, kFirstModulus, steps).orbit_name();
  }();
  return MakeString(text);
}

// One list of the images of each points[i] under the generators with the numbers in wanted[i].
template <class Point, Point (*read)(Obj, const char*), Obj (*write)(const Point&)>
Obj images(Obj points, Obj wanted, Obj generators, Obj threads) {
  // Static, so that no owner is on the stack while GAP allocates.
  static std::vector<Point> ends;
  ends = [&] {
    const std::vector<Element> elements = list_argument(generators, "generators", element_argument);
    const auto read_number = [&](Obj value, const char* argument) -> size_t {
      return small_integer(value, argument, 1, static_cast<Int>(elements.size())) - 1;
    };
    const auto numbers = list_argument(wanted, "wanted", [&](Obj list, const char* argument) {
      return list_argument(list, argument, read_number);
    });
    const std::vector<Point> starts = list_argument(points, "points", read);
    if (starts.size() != numbers.size()) fail("<points> and <wanted> must have the same length");
    std::vector<Edges<Point>> edges;
    edges.reserve(starts.size());
    for (size_t i = 0; i < starts.size(); ++i) edges.push_back({starts[i], numbers[i]});
    return ends_of(edges, elements, threads_argument(threads));
  }();
  Obj result = NEW_PLIST(T_PLIST, static_cast<Int>(ends.size()));
  for (const Point& end : ends) PushPlist(result, write(end));
  return result;
}

const Part part([] {
  export_function<name_of_axis>("AxisName", "v", "MonsterOrbit");
  export_function<transversal>("AxisTransversal", "name", "MonsterOrbit");
  export_function<orbit_name>("AxisType", "name", "MonsterAxisType");
  export_function<images<AxisName, name_argument, new_name>>(
      "AxisImages", "points, wanted, generators, threads", "MonsterOrbit");
  export_function<images<Element, element_argument, new_element>>(
      "ElementConjugates", "points, wanted, generators, threads", "MonsterOrbit");
});

}  // namespace

}  // namespace monster::kernel
