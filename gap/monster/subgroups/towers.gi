# A group H as a soluble normal subgroup K under a permutation group P.
#
# P acts on the disjoint union of some `actions`, on which K is trivial. Each
# has its `degree`, the `permutation` of each of the `movers` that generate P,
# and the image `point`(i, g) under any element, or fail. An element of the
# kernel either joins K or leads to another action. Once the relators of P have
# their values in K, and so have the generators of H after sifting, H / K is P.

_Subgroups@.TowerChain := function(tower)
  local permutations, offset, action, i;
  permutations := List(tower.movers, n -> []);
  for action in tower.actions do
    offset := Length(permutations[1]);
    action.offset := offset;
    for i in [1 .. Length(tower.movers)] do
      Append(permutations[i], offset +
             ListPerm(action.permutation(tower.movers[i]), action.degree));
    od;
  od;
  tower.chain := _Subgroups@.LiftingChain(tower.ledger, tower.movers,
    GroupWithGenerators(List(permutations, PermList)));
  tower.K.quotientSize := Size(tower.chain.group);
  Unbind(tower.relators);
end;

# A word that moves the base points as g does, or fail.
_Subgroups@.TowerWord := function(tower, g)
  local images, point, action;
  images := [];
  for point in tower.chain.base do
    action := Last(tower.actions, action -> action.offset < point);
    point := action.point(point - action.offset, g);
    if point = fail then
      return fail;
    fi;
    Add(images, action.offset + point);
  od;
  return tower.chain.word(images);
end;

_Subgroups@.SiftInTower := function(tower, g)
  local word, sifted;
  word := _Subgroups@.TowerWord(tower, g);
  if word = fail then
    return fail;
  fi;
  sifted := _Subgroups@.SiftInRadical(tower.K,
    _Subgroups@.Times(tower.ledger, g, _Groups@.InverseWord(word)));
  if not IsOne(sifted.residue) then
    return fail;
  fi;
  return Concatenation(sifted.word, word);
end;

# The numbers of relators in the movers that define P.
_Subgroups@.Relators := function(ledger, chain)
  local presentation, count;
  presentation := _Groups@.Presentation(chain.group, ledger,
    x -> _Groups@.AddWord(ledger, chain.lift(x)));
  count := Length(GeneratorsOfGroup(chain.group));
  return List(Concatenation(presentation.relators, List([1 .. count],
      i -> Concatenation([-chain.numbers[i]],
                         presentation.word(chain.permutations[i])))),
    word -> _Groups@.AddWord(ledger, word));
end;

# An element of the kernel that lies outside K, or fail if there is none. Random
# words show most kernels sooner than a presentation does.
_Subgroups@.KernelElement := function(tower)
  local chain, trial, word, n;
  chain := tower.chain;
  for trial in [1 .. 3 * Number([tower], t -> not IsBound(t.relators))] do
    word := List([0 .. 3 + trial], i -> Random(1, Length(chain.numbers)));
    n := _Groups@.AddWord(tower.ledger, Concatenation(chain.numbers{word},
      chain.lift(Product(chain.permutations{word}) ^ -1)));
    if not _Subgroups@.InRadical(tower.K, n) then
      return n;
    fi;
  od;
  if not IsBound(tower.relators) then
    tower.K.report("a presentation of a quotient of order ", Size(chain.group));
    tower.relators := _Subgroups@.Relators(tower.ledger, chain);
  fi;
  while not IsEmpty(tower.relators) do
    if not _Subgroups@.InRadical(tower.K, Last(tower.relators)) then
      return Last(tower.relators);
    fi;
    Remove(tower.relators);
  od;
  return fail;
end;

# If K and the stabiliser of its point fix the first vector of an orbit, then
# that has no more vectors than fingerprints, and so these told the truth.
_Subgroups@.CheckFingerprints := function(tower)
  local action, S, words;
  for action in Filtered(tower.actions, action -> IsBound(action.root)
                         and IsMonsterVector(action.root)) do
    S := Stabilizer(tower.chain.group, action.offset + 1);
    words := List(_Subgroups@.RadicalNumbers(tower.K), n -> [n]);
    if not IsTrivial(S) then
      Append(words, List(_Groups@.SubgroupFromElements(Size(S),
        {} -> Random(S)).generators, tower.chain.lift));
    fi;
    _Base@.Ensure(ForAll(words, word -> action.root
        * _Subgroups@.WordValue(tower.ledger, word) = action.root),
      "fingerprints tell the truth");
  od;
end;

# Adds an action in which the normal closure of the <elements> is not trivial.
# The result is false if <stop> ended the search, by a result or a larger K.
_Subgroups@.AddAction := function(tower, elements, stop)
  local size, action;
  size := tower.K.size;
  action := _Subgroups@.LayerAction(tower.K, elements[1]);
  if action = fail then
    action := _Subgroups@.ShortAction(tower.K, tower.movers, elements, stop);
  fi;
  if IsBound(tower.K.result) or tower.K.size > size then
    return false;
  elif action = fail then
    _Subgroups@.OutOfReach(tower.K, "no orbit was found that is short enough");
  fi;
  Add(tower.actions, action);
  _Subgroups@.TowerChain(tower);
  return true;
end;

# The structure, as in recognition.gi, if the <movers> and K generate the group.
# Otherwise, or if the search was stopped, a list of movers to add.
_Subgroups@.TowerStructure := function(K, movers, stop)
  local ledger, tower, k, elements, outside;
  ledger := K.ledger;
  tower := rec(ledger := ledger, K := K, movers := movers, actions := []);
  _Subgroups@.TowerChain(tower);
  repeat
    k := _Subgroups@.KernelElement(tower);
    if k <> fail and not _Subgroups@.Absorb(K, k, _Subgroups@.DerivedLength)
        and not IsBound(K.result) then
      elements := [k];
      if IsEmpty(tower.actions) then
        Append(elements, _Subgroups@.Sample(ledger, 10));
      fi;
      if not _Subgroups@.AddAction(tower, elements, stop) then
        return [];
      fi;
    fi;
    if IsBound(K.result) then
      return [];
    fi;
  until k = fail;
  outside := First(Difference([1 .. ledger.inputs], movers),
    n -> _Subgroups@.SiftInTower(tower, ledger.values[n]) = fail);
  if outside = fail and Length(movers) < ledger.inputs then
    # The orbits of the movers need not be those of K.
    outside := First(_Subgroups@.RadicalNumbers(K), n -> ForAny(tower.actions,
      action -> IsBound(action.root) and
                action.root ^ ledger.values[n] <> action.root));
  fi;
  if outside <> fail then
    return [outside];
  fi;
  _Subgroups@.CheckFingerprints(tower);
  return rec(ledger := ledger, frame := _Elements@.Identity,
    size := K.size * Size(tower.chain.group),
    sift := g -> _Subgroups@.SiftInTower(tower, g),
    random := source -> _Subgroups@.WordValue(ledger, Concatenation(
      Concatenation(List(K.layers, layer -> _Groups@.PowerWord(ledger,
        layer.numbers, List(layer.numbers,
                            n -> Random(source, 0, layer.prime - 1))))),
      tower.chain.lift(Random(source, tower.chain.group)))),
    makeTop := _ -> _Subgroups@.TowerTop(tower));
end;

_Subgroups@.TowerTop := function(tower)
  local chain, permutations;
  chain := tower.chain;
  permutations := [];
  permutations{chain.numbers} := chain.permutations;
  return rec(group := chain.group, chain := chain,
    sections := _Subgroups@.RadicalSections(tower.K),
    lift := x -> _Subgroups@.WordValue(tower.ledger, chain.lift(x)),
    image := g -> Product(_Subgroups@.TowerWord(tower, g),
                          n -> permutations[AbsInt(n)] ^ SignInt(n), ()));
end;
