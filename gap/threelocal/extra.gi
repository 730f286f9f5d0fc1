# The involutions T that exchange F with G and J with K, and fix H and I (6.4).
#
# The span of an orbit of rows is induced from its first row. So T is determined
# there by one isomorphism between two small modules for that row's stabiliser.
#
# T is a record. Row i of the first four sheets is multiplied entry by entry by
# row i of `before`, then by its sheet's entry of `matrices`, then by row i of
# `after`, and becomes row i^target. The other rows have only their matrix.

# Spins a row under the generators, and its partner under their images. source
# and target hold, for each row reached, the maps along the two paths. If
# `loops` is true, the pairs for the Schreier generators are collected too.
_ThreeLocal@.SpunRows := function(first, partners, gens, images, loops)
  local one, spun, row, i, step, source, target;
  one := One(gens[1](first).matrix);
  spun := rec(rows := [first], source := [], target := [], loops := []);
  spun.source[first] := one;
  spun.target[first] := one;
  for row in spun.rows do
    for i in [1 .. Length(gens)] do
      step := gens[i](row);
      if loops or not IsBound(spun.source[step.row]) then
        source := spun.source[row] * step.matrix;
        target := spun.target[row] * images[i](row ^ partners).matrix;
        if IsBound(spun.source[step.row]) then
          AddSet(spun.loops, [source / spun.source[step.row],
                              target / spun.target[step.row]]);
        else
          Add(spun.rows, step.row);
          spun.source[step.row] := source;
          spun.target[step.row] := target;
        fi;
      fi;
    od;
  od;
  return spun;
end;

# All invertible X with a X = X b for the pairs [a, b]. A few random products of
# the pairs leave a small space, in which every matrix is tried on all pairs.
_ThreeLocal@.Intertwiners := function(pairs)
  local products, basis;
  products := [];
  repeat
    Append(products, List([1 .. 6], i -> List(TransposedMat(
      List([1 .. 10 + i], j -> Random(pairs))), Product)));
    basis := CallFuncList(ModuleHomomorphisms, TransposedMat(products));
  until Length(basis) <= 8 or Length(products) > 60;
  _Base@.Ensure(Length(basis) <= 8, "a row has few endomorphisms");
  return Filtered(List(Difference(Combinations([1 .. Length(basis)]), [[]]),
                       subset -> Sum(basis{subset})),
    x -> RankMat(x) = NrRows(x)
         and ForAll(pairs, pair -> pair[1] * x = x * pair[2]));
end;

# The possibilities for T on the orbit of a row and on that of its partner. Each
# is a list with the matrices at the first rows of the sheets that lie in them.
_ThreeLocal@.OrbitChoices := function(first, partners, gens)
  local L, spun, at, maps;
  L := _ThreeLocal@;
  spun := L.SpunRows(first, partners, gens, gens{[2, 1, 3, 4, 6, 5]}, true);
  at := {map, row} -> spun.source[row] ^ -1 * map * spun.target[row];
  maps := Filtered(L.Intertwiners(spun.loops), map ->
    not first ^ partners in spun.rows
    or IsOne(map * at(map, first ^ partners)));
  return List(maps, function(map)
    local matrices, i, row;
    matrices := [];
    for i in [1 .. 7] do
      row := L.Sheets[i][1];
      if row in spun.rows then
        matrices[i] := at(map, row);
      elif row ^ partners in spun.rows then
        matrices[i] := at(map, row ^ partners) ^ -1;
      fi;
    od;
    return matrices;
  end);
end;

# The components before and after. The conjugates of K or of J are transitive on
# each large sheet, and both are diagonal on the rows.
_ThreeLocal@.RowScalars := function(partners, subgroup)
  local L, gens, ones, before, after, sheet, spun;
  L := _ThreeLocal@;
  gens := List([subgroup.Ks, subgroup.Js], list -> List(list, L.RowAction));
  ones := PackedMatrix(GF(2), [[1 .. 180] mod 2]);
  before := [];
  after := [];
  for sheet in L.Sheets{[1 .. 4]} do
    if sheet[1] > 729 then
      gens := Reversed(gens);
    fi;
    spun := L.SpunRows(sheet[1], partners, gens[1], gens[2], false);
    Append(before, List(spun.source{sheet}, mat -> ones / mat));
    Append(after, List(spun.target{sheet}, mat -> ones * mat));
  od;
  return List([before, after], _Matrices@.Stack);
end;

_ThreeLocal@.ExtraPlan := T ->
  _MonsterKernel.ThreeLocalExtraPlan(T.matrices, T.before, T.after, T.target);

_ThreeLocal@.Candidates := function(subgroup, report)
  local L, partners, gens, scalars, choices, i;
  L := _ThreeLocal@;
  partners := L.RowPartners(subgroup);
  scalars := L.RowScalars(partners, subgroup);
  gens := List("FGHIJK", name -> L.RowAction(subgroup.([name])));
  choices := [];
  for i in [1 .. 7] do
    if ForAll(choices, orbit -> not IsBound(orbit[1][i])) then
      Add(choices, L.OrbitChoices(L.Sheets[i][1], partners, gens));
      _Base@.Ensure(not IsEmpty(Last(choices)), "the automorphism is realised");
      report("choices for T on sheet ", i, " of 7: ", Length(Last(choices)));
    fi;
  od;
  return List(Set(Cartesian(choices), choice -> List([1 .. 7],
      i -> First(choice, matrices -> IsBound(matrices[i]))[i])),
    matrices -> rec(matrices := matrices, before := scalars[1],
                    after := scalars[2], target := partners));
end;
