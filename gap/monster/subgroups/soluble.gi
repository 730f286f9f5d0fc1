# Polycyclic presentations of soluble groups of Monster elements.
#
# The `sections` of such a group are the factors of a subnormal series, from the
# top. Each has the `elements` of a polycyclic sequence with their relative
# `orders`, and gives the `exponents` of an element that lies no higher.

# The sections of the preimage of a soluble subgroup U of a top's group.
_Subgroups@.SectionsAbove := function(U, top)
  local pcgs;
  if IsTrivial(U) then
    return top.sections;
  fi;
  pcgs := Pcgs(U);
  return Concatenation([rec(elements := List(pcgs, top.lift),
      orders := RelativeOrders(pcgs),
      exponents := g -> ExponentsOfPcElement(pcgs, top.image(g)))],
    top.sections);
end;

# The product of powers of some elements, reduced once.
_Subgroups@.PowerProduct := function(elements, exponents)
  local used;
  used := PositionsProperty(exponents, e -> e <> 0);
  return _Elements@.Word(List(used, i -> elements[i] ^ exponents[i]),
                         List([1 .. Length(used)], IdFunc));
end;

# The exponents of an element that lies in the sections from <first> on.
_Subgroups@.Exponents := function(sections, first, g)
  local all, i, exponents;
  all := [];
  for i in [1 .. Length(sections)] do
    exponents := 0 * sections[i].orders;
    if i >= first and not IsOne(g) then
      exponents := sections[i].exponents(g);
      g := LeftQuotient(
        _Subgroups@.PowerProduct(sections[i].elements, exponents), g);
    fi;
    Append(all, exponents);
  od;
  _Base@.Ensure(IsOne(g), "an element is the product of its powers");
  return all;
end;

_Subgroups@.SectionElements := sections ->
  Concatenation(List(sections, section -> section.elements));

_Subgroups@.SectionOrders := sections ->
  Concatenation(List(sections, section -> section.orders));

_Subgroups@.PcGroupOfSections := function(sections)
  local elements, orders, depths, F, collector, Word, i, j;
  elements := _Subgroups@.SectionElements(sections);
  orders := _Subgroups@.SectionOrders(sections);
  if IsEmpty(elements) then
    return TrivialGroup(IsPcGroup);
  fi;
  depths := Concatenation(List([1 .. Length(sections)],
                               i -> List(sections[i].orders, p -> i)));
  F := FreeGroup(IsSyllableWordsFamily, Length(elements));
  collector := SingleCollector(F, orders);
  Word := {i, g} -> LinearCombinationPcgs(GeneratorsOfGroup(F),
    _Subgroups@.Exponents(sections, depths[i], g), One(F));
  for i in [1 .. Length(elements)] do
    SetPower(collector, i, Word(i, elements[i] ^ orders[i]));
    for j in [i + 1 .. Length(elements)] do
      SetCommutator(collector, j, i, Word(i, Comm(elements[j], elements[i])));
    od;
  od;
  return GroupByRwsNC(collector);
end;

_Subgroups@.IsomorphismPcGroup := function(H)
  local top, sections, elements, Q, pcgs;
  top := _Subgroups@.Top(H);
  sections := _Subgroups@.SectionsAbove(top.group, top);
  elements := _Subgroups@.SectionElements(sections);
  Q := _Subgroups@.PcGroupOfSections(sections);
  pcgs := FamilyPcgs(Q);
  return _Subgroups@.RememberingIsomorphism(H, Q, function(g)
      if not _Subgroups@.Contains(H, g) then
        return fail;
      fi;
      return PcElementByExponentsNC(pcgs,
        _Subgroups@.Exponents(sections, 1, g ^ top.back));
    end,
    x -> _Subgroups@.PowerProduct(elements, ExponentsOfPcElement(pcgs, x))
         ^ top.frame);
end;

# The preimage in H of a subgroup U of its top. It knows its size, and shares
# the work on H.
_Subgroups@.Preimage := function(H, U)
  local top, G;
  top := ShallowCopy(_Subgroups@.Top(H));
  if Size(U) = Size(top.group) then
    return H;
  fi;
  top.group := U;
  Unbind(top.chain);
  G := SubgroupNC(H, OnTuples(Concatenation(
    List(SmallGeneratingSet(U), top.lift),
    _Subgroups@.SectionElements(top.sections)), top.frame));
  SetSize(G, Size(U) * Product(_Subgroups@.SectionOrders(top.sections)));
  G!.top := top;
  G!.contains := g -> g in H and top.image(g ^ top.back) in U;
  SetFilterObj(G, _Subgroups@.HasMembershipTest);
  return G;
end;
