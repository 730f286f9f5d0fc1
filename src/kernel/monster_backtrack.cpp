// Stabilisers and conjugating elements in G_x0. A search that passes its limit gives false.
#include <algorithm>

#include "conway/search.hpp"
#include "kernel/monster_objects.hpp"

namespace monster::kernel {

namespace {

template <class Read>
auto list_argument(Obj list, const Read& read) {
  if (!IS_PLIST(list)) fail("a configuration must consist of plain lists");
  std::vector<decltype(read(list))> entries;
  for (Int i = 1; i <= LEN_PLIST(list); ++i) {
    Obj entry = ELM_PLIST(list, i);
    entries.push_back(read(entry != nullptr ? entry : Fail));
  }
  return entries;
}

std::vector<Element> elements_argument(Obj list) {
  return list_argument(list, [](Obj g) { return element_argument(g, "g"); });
}

conway::Configuration configuration_argument(Obj inside, Obj outside) {
  conway::Configuration configuration = {
      elements_argument(inside),
      list_argument(outside, [](Obj sums) { return list_argument(sums, elements_argument); })};
  for (const Element& g : configuration.inside) {
    if (!g.in_gx0()) fail("the elements of <inside> must lie in 2^(1+24).Co1");
  }
  return configuration;
}

uint64_t limit_argument(Obj limit) { return small_integer(limit, "limit", 1, INT_INTOBJ_MAX); }

// A list that needs no destructor. No chain of subgroups of G_x0 is longer than 65.
template <class Entry>
struct ShortList {
  void assign(const std::vector<Entry>& given) {
    ensure(given.size() <= entries.size(), "chains of subgroups are short");
    count = std::copy(given.begin(), given.end(), entries.begin()) - entries.begin();
  }
  template <class Convert>
  Obj to_gap(const Convert& convert) const {
    Obj list = NEW_PLIST(T_PLIST, 0);
    for (size_t i = 0; i < count; ++i) PushPlist(list, convert(entries[i]));
    return list;
  }
  std::array<Entry, 80> entries{};
  size_t count = 0;
};

Obj stabiliser_in_gx0(Obj inside, Obj outside, Obj limit) {
  ShortList<Element> generators;
  ShortList<Element> negating;
  ShortList<uint32_t> indices;
  try {
    const conway::Stabiliser group =
        conway::stabiliser(configuration_argument(inside, outside), limit_argument(limit));
    generators.assign(group.generators);
    negating.assign(group.negating);
    indices.assign(group.indices);
  } catch (const conway::SearchTooLong&) {
    return False;
  }
  Obj result = NEW_PREC(3);
  AssPRec(result, RNamName("generators"), generators.to_gap(new_element));
  AssPRec(result, RNamName("negating"), negating.to_gap(new_element));
  AssPRec(result, RNamName("indices"), indices.to_gap([](uint32_t n) { return INTOBJ_INT(n); }));
  return result;
}

Obj transporter_in_gx0(Obj inside, Obj outside, Obj new_inside, Obj new_outside, Obj limit) {
  std::optional<Element> c;
  try {
    const conway::Configuration source = configuration_argument(inside, outside);
    const conway::Configuration target = configuration_argument(new_inside, new_outside);
    if (source.inside.size() != target.inside.size() ||
        source.outside.size() != target.outside.size()) {
      fail("the two configurations must have the same lengths");
    }
    c = conway::transporter(source, target, limit_argument(limit));
  } catch (const conway::SearchTooLong&) {
    return False;
  }
  return c ? new_element(*c) : Fail;
}

// Configurations that are conjugate in G_x0 have the same value.
Obj invariant_in_gx0(Obj inside, Obj outside) {
  const uint64_t sum = conway::colouring_of(configuration_argument(inside, outside)).checksum();
  return INTOBJ_INT(static_cast<Int>((sum ^ sum >> 28) & 0xfffffff));
}

// The short elements of Q_x0 are the points 2 i and 2 i + 1 for the short vector i.
constexpr uint32_t kShortElements = 2 * conway::kShortVectors;

Extraspecial short_element(uint32_t point) {
  return conway::short_vectors()[point / 2] ^ point % 2 * kCentralInvolution;
}

Obj action_on_short_elements(Obj g) {
  const Element element = element_argument(g, "g");
  if (!element.in_gx0()) fail("<g> must lie in 2^(1+24).Co1");
  const conway::InnerAutomorphism action(element);
  Obj permutation = NEW_PERM4(kShortElements);
  for (uint32_t point = 0; point < kShortElements; ++point) {
    const Extraspecial image = action(short_element(point));
    const uint32_t even = 2 * conway::short_vectors().number(image);
    ADDR_PERM4(permutation)[point] = even + uint32_t{image != short_element(even)};
  }
  return permutation;
}

// One of the two elements that agree with the permutation on a basis.
Obj lift_from_short_elements(Obj permutation) {
  if (!IS_PERM(permutation)) fail("<x> must be a permutation");
  conway::PartialMap map;
  for (uint32_t point = 0; map.dimension() < 24; point += 2) {
    if (map.contains(short_element(point))) continue;
    const Int image = INT_INTOBJ(POW(INTOBJ_INT(point + 1), permutation)) - 1;
    if (image >= kShortElements || !map.fix_image(short_element(point), short_element(image))) {
      return Fail;
    }
  }
  const std::optional<Element> g = map.lift();
  return g ? new_element(*g) : Fail;
}

const Part part([] {
  export_function<stabiliser_in_gx0>("StabiliserInGx0", "inside, outside, limit", "Centralizer");
  export_function<transporter_in_gx0>("TransporterInGx0",
                                      "inside, outside, new_inside, new_outside, limit",
                                      "RepresentativeAction");
  export_function<action_on_short_elements>("ActionOnShortElements", "g", "Intersection");
  export_function<lift_from_short_elements>("LiftFromShortElements", "x", "Intersection");
  export_function<invariant_in_gx0>("InvariantInGx0", "inside, outside", "RepresentativeAction");
});

}  // namespace

}  // namespace monster::kernel
