# The structure of a group H of Monster elements, which proves its order. See
# the manual, "How orders are proved".
#
# A structure describes the conjugate of H by the inverse of its `frame`. It has
# the `size`, a `ledger` of the generators, and the functions `random`(source)
# and `sift`, which gives a word or fail. A giant has `contains` instead.
#
# Its `top` is made on demand: a permutation `group` with the functions `image`
# and `lift`, a lifting `chain`, and the `sections` of the soluble kernel.

_Subgroups@.PointLimit := {} ->
  _Base@.Limit("a group of Monster elements", "limit", 100000);

_Subgroups@.OutOfReach := function(K, reason)
  local divisor, n;
  divisor := K.size;
  if IsBound(K.quotientSize) then
    divisor := LcmInt(divisor, K.quotientSize);
  fi;
  for n in K.ledger.drawn do
    divisor := LcmInt(divisor, _Subgroups@.Order(K.ledger, n));
  od;
  ErrorNoReturn("the group of Monster elements is out of reach: ", reason,
    " for the option <limit>, which is ", _Subgroups@.PointLimit(), "; its ",
    "order is a multiple of ", divisor, ", and it has a soluble normal ",
    "subgroup of order ",
    Product(K.layers, layer -> layer.prime ^ Length(layer.numbers)));
end;

# The structure if the generators are known to permute a few involutions in 2B.
_Subgroups@.EvidentStructure := function(H)
  local generators, known;
  generators := _Subgroups@.NewLedger(GeneratorsOfGroup(H)).values;
  if ForAll(generators, _MonsterKernel.IsInGx0)
      or ForAll(generators, _MonsterKernel.IsInN0) then
    return _Subgroups@.InvolutionStructure(generators, _Elements@.Identity, 3);
  fi;
  known := _Subgroups@.Ancestor(H, G -> IsBound(G!.frame));
  if known = fail then
    return fail;
  fi;
  return _Subgroups@.InvolutionStructure(generators, known!.frame, 5000);
end;

# The nearest of H and its parents that passes the test, or fail.
_Subgroups@.Ancestor := function(H, test)
  while not test(H) do
    if not HasParent(H) or IsIdenticalObj(Parent(H), H) then
      return fail;
    fi;
    H := Parent(H);
  od;
  return H;
end;

# Powers of prime order often lie in the soluble radical.
_Subgroups@.SearchRadical := function(K, sample)
  local ledger, more, n, p;
  ledger := K.ledger;
  # Many orders divisible by 4 are a sign of a 2-local group.
  more := Number(sample, n -> _Subgroups@.Order(ledger, n) mod 4 = 0);
  more := _Subgroups@.Sample(ledger, 4 * more);
  for n in Union(sample, more) do
    if not IsBound(K.result) and IsEvenInt(_Subgroups@.Order(ledger, n)) then
      _Subgroups@.TryInvolution(K, _Subgroups@.PowerOfOrder(ledger, n, 2), 3);
    fi;
  od;
  for n in sample do
    for p in PrimeDivisors(_Subgroups@.Order(ledger, n)) do
      if p < _Subgroups@.Order(ledger, n) and not IsBound(K.result) then
        _Subgroups@.Absorb(K, _Subgroups@.PowerOfOrder(ledger, n, p), 2);
      fi;
    od;
  od;
end;

_Subgroups@.FindStructure := function(generators)
  local ledger, K, sample, Multiple, Giants, Stop, movers, structure;
  ledger := _Subgroups@.NewLedger(generators);
  K := _Subgroups@.NewRadical(ledger);
  K.watch := layer -> CallFuncListWrap(_Subgroups@.WatchLayer, [K, layer]);
  sample := _Subgroups@.Sample(ledger, 10);
  Multiple := count -> Lcm(List(_Subgroups@.Sample(ledger, count),
                                n -> _Subgroups@.Order(ledger, n)));
  Giants := function(count)
    local found;
    if not IsBound(K.result) and K.size <= 10 then
      found := _Subgroups@.TryGiants(ledger, count);
      if found <> fail then
        K.result := found;
      fi;
    fi;
  end;
  if Multiple(10) > 10 ^ 6 and Last(Factors(Multiple(10))) > 23 then
    Giants(200);
  fi;
  if not IsBound(K.result) then
    _Subgroups@.SearchRadical(K, sample);
  fi;
  if not IsBound(K.result) and K.size <= 10 and Multiple(30) > 10 ^ 5 then
    Giants(200);
  fi;

  # An orbit is hard to find, so look again for what needs none.
  Stop := function()
    local size;
    size := K.size;
    _Subgroups@.SearchRadical(K, List([1 .. 30],
                                      i -> _Subgroups@.Draw(ledger)));
    Giants(Length(ledger.drawn) + 150);
    return IsBound(K.result) or K.size > size;
  end;
  movers := [1 .. ledger.inputs];
  if ledger.inputs > 3 then
    movers := sample{[8 .. 10]};
  fi;
  while not IsBound(K.result) do
    structure := _Subgroups@.TowerStructure(K, movers, Stop);
    if IsRecord(structure) then
      return structure;
    fi;
    movers := Concatenation(movers, structure);
  od;
  return K.result;
end;

_Subgroups@.Structure := function(H)
  local structure;
  if not IsBound(H!.structure) then
    structure := _Subgroups@.EvidentStructure(H);
    if structure = fail and HasIsWholeFamily(H) and IsWholeFamily(H) then
      structure := _Subgroups@.WholeStructure(
        _Subgroups@.NewLedger(GeneratorsOfGroup(H)));
    elif structure = fail then
      structure := _Base@.Guarded(_Subgroups@.FindStructure,
                                  GeneratorsOfGroup(H));
    fi;
    if HasSize(H) and Size(H) <> structure.size then
      ErrorNoReturn("the generators of a group of Monster elements give the ",
        "order ", structure.size, ", but its stored size is ", Size(H));
    elif IsBound(structure.chain) then
      H!.frame := structure.frame;
    elif structure.size = _Subgroups@.MonsterSize
        and not HasIsWholeFamily(H) then
      _Subgroups@.MakeWhole(H);
    fi;
    structure.back := structure.frame ^ -1;
    H!.structure := structure;
    SetSize(H, structure.size);
  fi;
  return H!.structure;
end;

# The top for a <group> whose generators are the images of the ledger's.
_Subgroups@.NewTop := function(structure, group)
  local ledger, chain, evaluate;
  ledger := structure.ledger;
  chain := _Subgroups@.LiftingChain(ledger, [1 .. ledger.inputs], group);
  evaluate := _Subgroups@.Evaluator(ledger, GeneratorsOfGroup(group));
  return rec(group := group, chain := chain, evaluate := evaluate,
    image := g -> evaluate(structure.sift(g)),
    lift := x -> _Subgroups@.WordValue(ledger, chain.lift(x)));
end;

_Subgroups@.Top := function(H)
  local structure, top;
  if not IsBound(H!.top) then
    structure := _Subgroups@.Structure(H);
    top := _Base@.Guarded(structure.makeTop, structure);
    top.frame := structure.frame;
    top.back := structure.back;
    H!.top := top;
  fi;
  return H!.top;
end;

_Subgroups@.Framed := {top, elements} -> List(elements, g -> g ^ top.back);

_Subgroups@.IsGiant := H -> not IsBound(H!.top)
                            and IsBound(_Subgroups@.Structure(H).giant);
