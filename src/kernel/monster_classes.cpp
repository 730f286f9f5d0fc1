// Involutions, axes and traces.
#include "kernel/monster_objects.hpp"
#include "monster/involutions.hpp"
#include "monster/product.hpp"
#include "monster/traces.hpp"

namespace monster::kernel {

namespace {

// The result is fail unless t is an involution.
Obj standardise(Obj t) {
  const Element involution = element_argument(t, "t");
  return is_involution(involution) ? new_element(standardising_element(involution)) : Fail;
}

Obj standard_axis(Obj modulus) {
  const int m = modulus_argument(modulus);
  return computed_vector(m, [m] {
    int factor = 1;
    while (256 * factor % m != 1) ++factor;
    WorkingVector axis(m);
    add_axis(axis, kStandardInvolution, factor);
    return axis;
  });
}

Obj axis_involution(Obj v) {
  const int m = vector_argument(v, "v");
  if (m % kFirstModulus != 0) fail("<v> has the modulus ", m, ", but it must be a multiple of 15");
  const std::optional<Element> t = [&] {
    // The scale 256 is 1 modulo 15.
    std::vector<uint8_t> residues(residues_of(v), residues_of(v) + kDimension);
    for (uint8_t& residue : residues) residue %= kFirstModulus;
    return involution_of_axis(WorkingVector(residues.data(), kFirstModulus));
  }();
  return t ? new_element(*t) : Fail;
}

Obj exact_trace(Obj g) {
  const Element element = element_argument(g, "g");
  if (!element.in_gx0()) fail("<g> must lie in 2^(1+24).Co1");
  return INTOBJ_INT(trace_in_gx0(element.head()));
}

Obj any_trace(Obj g, Obj threads) {
  return INTOBJ_INT(trace(element_argument(g, "g"), threads_argument(threads)));
}

Obj baby_trace(Obj g, Obj m, Obj threads) {
  const Element element = element_argument(g, "g");
  const Element t(N0{Automorphism(), 0, kStandardInvolution, 0});
  if (conjugate(t, element) != t) fail("<g> must lie in 2.B");
  return INTOBJ_INT(baby_monster_trace(element, modulus_argument(m), threads_argument(threads)));
}

const Part part([] {
  export_function<standardise>("StandardisingElement", "t", "RepresentativeAction");
  export_function<standard_axis>("StandardAxis", "m", "MonsterAxis");
  export_function<axis_involution>("InvolutionOfAxis", "v", "MonsterAxisInvolution");
  export_function<exact_trace>("TraceInGx0", "g", "MonsterCharacterValue");
  export_function<any_trace>("Trace", "g, threads", "MonsterClassName");
  export_function<baby_trace>("BabyMonsterTrace", "g, m, threads", "MonsterClassName");
});

}  // namespace

}  // namespace monster::kernel
