# Normal subgroups and series of a group of Monster elements that has no model.

_Subgroups@.Commutators := {first, second} ->
  Difference(ListX(first, second, Comm), [_Elements@.Identity]);

_Subgroups@.Install(IsCommutative, [], H -> ForAll(GeneratorsOfGroup(H),
  g -> ForAll(GeneratorsOfGroup(H), h -> g * h = h * g)));

_Subgroups@.Install(IsNormalOp, [IsGroupOfMonsterElements], {G, U} ->
  ForAll(GeneratorsOfGroup(U),
         u -> ForAll(GeneratorsOfGroup(G), g -> u ^ g in U)));

# The normal closure of some <elements> under G. Each order costs far more than
# a generator, so random conjugates come in by doubling.
_Subgroups@.NormalClosure := function(G, elements, inside)
  local generators, missing, N, Mix;
  generators := [];
  missing := Difference(elements, [One(G)]);
  N := TrivialSubgroup(G);
  Mix := {} -> _Elements@.Word(List([1 .. 3],
    i -> Random(missing) ^ PseudoRandom(G)), List([1 .. Random(1, 3)], IdFunc));
  while not IsEmpty(missing) do
    Append(generators, List([1 .. Maximum(3, Length(generators))], i -> Mix()));
    N := GroupWithGenerators(Set(generators));
    if inside then
      SetParent(N, G);
      if Size(N) = Size(G) then
        return G;
      fi;
    fi;
    missing := Filtered(elements, g -> not g in N);
    if IsEmpty(missing) then
      missing := Filtered(ListX(GeneratorsOfGroup(N), GeneratorsOfGroup(G), \^),
                          g -> not g in N);
    fi;
  od;
  return N;
end;

InstallMethod(NormalClosureOp, "for Monster elements", IsIdenticalObj,
[IsGroupOfMonsterElements, IsGroupOfMonsterElements], SUM_FLAGS,
function(G, U)
  local inside;
  inside := IsSubset(G, U);
  if inside and _Subgroups@.HasModel(G) then
    TryNextMethod();
  fi;
  return _Subgroups@.NormalClosure(G, GeneratorsOfGroup(U), inside);
end);

_Subgroups@.Install(DerivedSubgroup, [], function(H)
  if IsBound(H!.top) and IsEmpty(H!.top.sections) then
    return _Subgroups@.Preimage(H, DerivedSubgroup(H!.top.group));
  fi;
  return _Subgroups@.NormalClosure(H,
    _Subgroups@.Commutators(GeneratorsOfGroup(H), GeneratorsOfGroup(H)), true);
end);

_Subgroups@.Install(CommutatorSubgroup, [IsGroupOfMonsterElements],
{G, U} -> _Subgroups@.NormalClosure(ClosureGroup(G, U),
  _Subgroups@.Commutators(GeneratorsOfGroup(G), GeneratorsOfGroup(U)), true));

_Subgroups@.Install(IsPerfectGroup, [],
H -> Size(DerivedSubgroup(H)) = Size(H));

_Subgroups@.Install(DerivedSeriesOfGroup, [], function(H)
  local series;
  series := [H];
  while not IsPerfectGroup(Last(series)) do
    Add(series, DerivedSubgroup(Last(series)));
  od;
  return series;
end);

_Subgroups@.Install(PerfectResiduum, [], H -> Last(DerivedSeriesOfGroup(H)));

# In a giant, the soluble radical centralises the core.
_Subgroups@.Install(SolvableRadical, [], function(H)
  if _Subgroups@.IsGiant(H) then
    return SubgroupNC(H, Filtered(_Subgroups@.Structure(H).centraliser,
                                  x -> not IsOne(x) and x in H));
  fi;
  return _Subgroups@.Preimage(H, SolvableRadical(_Subgroups@.Top(H).group));
end);

# The result of an <operation> in the model of a soluble subgroup R.
_Subgroups@.InModel := {R, operation} ->
  GroupByNiceMonomorphism(NiceMonomorphism(R), operation(NiceObject(R)));

_Subgroups@.Install(PCoreOp, [IsPosInt], function(H, p)
  local R;
  R := SolvableRadical(H);
  if Size(R) = p ^ LogInt(Size(R), p) then
    return R;
  fi;
  return _Subgroups@.InModel(R, Q -> PCore(Q, p));
end);

_Subgroups@.Install(FittingSubgroup, [],
H -> _Subgroups@.InModel(SolvableRadical(H), FittingSubgroup));

# The centre lies in that of the radical, on which each commutator is linear.
_Subgroups@.Install(Centre, [], function(H)
  local R, nice;
  R := SolvableRadical(H);
  nice := NiceMonomorphism(R);
  return _Subgroups@.InModel(R, function(Q)
    local A, g;
    A := Centre(Q);
    for g in GeneratorsOfGroup(H) do
      A := Kernel(GroupHomomorphismByImagesNC(A, Q, GeneratorsOfGroup(A),
        List(GeneratorsOfGroup(A), a -> ImagesRepresentative(nice,
          Comm(PreImagesRepresentative(nice, a), g)))));
    od;
    return A;
  end);
end);

# The preimage in a giant of a subgroup U of its quotient by the core.
_Subgroups@.GiantPreimage := function(H, U)
  local structure, chain, G;
  structure := _Subgroups@.Structure(H);
  if Size(U) = Size(structure.quotient) then
    return H;
  fi;
  chain := _Subgroups@.LiftingChain(structure.ledger,
    [1 .. structure.ledger.inputs], structure.quotient);
  G := SubgroupNC(H, OnTuples(Concatenation(structure.core,
    List(GeneratorsOfGroup(U),
         x -> _Subgroups@.WordValue(structure.ledger, chain.lift(x)))),
    structure.frame));
  G!.structure := _Subgroups@.GiantOnCentraliser(_Subgroups@.NewLedger(
      _Subgroups@.Framed(structure, GeneratorsOfGroup(G))),
    structure.giant, structure.core, structure.centraliser);
  G!.structure.frame := structure.frame;
  G!.structure.back := structure.back;
  SetSize(G, G!.structure.size);
  return G;
end;

# A composition series of a soluble group, from its sections.
_Subgroups@.SeriesOfSections := function(H, sections, frame)
  local elements, orders;
  elements := OnTuples(_Subgroups@.SectionElements(sections), frame);
  orders := _Subgroups@.SectionOrders(sections);
  return List([1 .. Length(orders) + 1], function(i)
    local G;
    G := SubgroupNC(H, elements{[i .. Length(orders)]});
    SetSize(G, Product(orders{[i .. Length(orders)]}));
    return G;
  end);
end;

_Subgroups@.Install(CompositionSeries, [], function(H)
  local series, top;
  if _Subgroups@.IsGiant(H) then
    series := List(CompositionSeries(_Subgroups@.Structure(H).quotient),
                   U -> _Subgroups@.GiantPreimage(H, U));
    return Concatenation(series, CompositionSeries(Centre(Last(series))));
  fi;
  top := _Subgroups@.Top(H);
  series := CompositionSeries(top.group);
  return Concatenation(
    List(series{[1 .. Length(series) - 1]}, U -> _Subgroups@.Preimage(H, U)),
    _Subgroups@.SeriesOfSections(H, top.sections, top.frame));
end);

# The ATLAS name of the simple group G / N. Only two orders are ambiguous.
_Subgroups@.NameOfFactor := function(G, N)
  local size, type;
  size := Size(G) / Size(N);
  if IsPrimeInt(size) then
    return String(size);
  elif size in [20160, 4585351680] then
    type := IsomorphismTypeInfoFiniteSimpleGroup(G / N);
  else
    type := IsomorphismTypeInfoFiniteSimpleGroup(size);
  fi;
  return type.shortname;
end;

_Base@.Install(MonsterCompositionFactors, [IsGroupOfMonsterElements],
function(H)
  local structure, series;
  if _Subgroups@.HasModel(H) then
    series := CompositionSeries(NiceObject(H));
    structure := [];
  elif _Subgroups@.IsGiant(H) then
    structure := _Subgroups@.Structure(H);
    series := CompositionSeries(structure.quotient);
    structure := Concatenation([structure.giant.factor], Filtered(
      Factors(Number(structure.centraliser, x -> IsOne(structure.image(x)))),
      IsPrimeInt));
  else
    series := CompositionSeries(_Subgroups@.Top(H).group);
    structure := _Subgroups@.SectionOrders(_Subgroups@.Top(H).sections);
  fi;
  return Concatenation(List([2 .. Length(series)],
      i -> _Subgroups@.NameOfFactor(series[i - 1], series[i])),
    List(structure, String));
end);

_Subgroups@.Install(IsSimpleGroup, [],
H -> Length(MonsterCompositionFactors(H)) = 1);

_Subgroups@.Install(IsNilpotentGroup, [],
H -> IsSolvableGroup(H) and IsNilpotentGroup(NiceObject(H)));
