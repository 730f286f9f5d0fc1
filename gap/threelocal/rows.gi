# Standard bases for <F, ..., K> = 3^(2+5+10):(M11 x 2^2) (6.1 to 6.3).
#
# Its normal subgroup 3^(2+5) is diagonal. The weight spaces are the 1094 rows
# of src/threelocal/space.hpp, which both the subgroup and T permute. They come
# in seven sheets. The first three are the tensor product. Each of the others is
# spun from its first row, so that the rows' bases are images of one another.

_ThreeLocal@.Sheets := [[1 .. 243], [244 .. 486], [487 .. 729],
  [730 .. 972], [973 .. 1082], [1083 .. 1093], [1094]];

# The points in a row of each of the last four sheets.
_ThreeLocal@.RowWidths := [90, 81, 162, 198];

# Generators of 3^(2+5). Exchanging the arguments gives their images under T.
_ThreeLocal@.DiagonalGenerators := function(Js, Ks)
  local commutators;
  commutators := List([0 .. 7],
                      i -> Comm(Js[1 + QuoInt(i, 5)], Ks[1 + i mod 5]));
  return Concatenation(commutators, ListX(commutators, [Js[1], Ks[1]], Comm));
end;

# Over GF(2), a linear character and its conjugate have the same weight space.
_ThreeLocal@.Weight := logs -> Minimum(logs mod 3, (-logs) mod 3);

_ThreeLocal@.PointWeight := {diagonal, point} ->
  _ThreeLocal@.Weight(List(diagonal, g -> (3 * point) ^ g!.permutation));

# The permutation that renumbers the monomial part row by row.
_ThreeLocal@.MonomialBasis := function(subgroup)
  local L, diagonal, weights, counts, entries, width, weight, rows, seen, row,
        g, gens;
  L := _ThreeLocal@;
  diagonal := L.DiagonalGenerators(subgroup.Js, subgroup.Ks);
  weights := List([1 .. 32760], point -> L.PointWeight(diagonal, point));
  counts := Collected(weights);
  entries := [];
  for width in L.RowWidths do
    weight := First(counts, pair -> pair[2] = width)[1];
    rows := [Concatenation(List(Positions(weights, weight),
                                point -> 3 * point - [2, 1, 0]))];
    gens := [subgroup.H, subgroup.I];
    if width = 90 then
      gens := subgroup.Js;
    fi;
    seen := [weight];
    for row in rows do
      for g in gens do
        weight := weights[QuoInt(row[1] ^ g!.permutation + 2, 3)];
        if not weight in seen then
          AddSet(seen, weight);
          Add(rows, OnTuples(row, g!.permutation));
        fi;
      od;
    od;
    Append(entries, Concatenation(rows));
  od;
  _Base@.Ensure(Length(entries) = 3 * 32760, "each sheet is one orbit of rows");
  return PermList(entries) ^ -1;
end;

# The points of each row of the monomial part, after that renumbering.
_ThreeLocal@.RowPoints := function()
  local points, last, i, row;
  points := [];
  last := 0;
  for i in [1 .. 4] do
    for row in _ThreeLocal@.Sheets[3 + i] do
      points[row] := [last + 1 .. last + _ThreeLocal@.RowWidths[i]];
      last := last + _ThreeLocal@.RowWidths[i];
    od;
  od;
  return points;
end;

# The permutation of the rows by T, which takes the weights for the generators
# of 3^(2+5) to the same weights for their images.
_ThreeLocal@.RowPartners := function(subgroup)
  local L, points, weights;
  L := _ThreeLocal@;
  points := L.RowPoints();
  weights := diagonal -> List([1 .. 1094], function(row)
    if row > 729 then
      return L.PointWeight(diagonal, points[row][1]);
    fi;
    return L.Weight(List(diagonal,
      g -> LogFFE(g!.large[row, row] * g!.small[1, 1], Z(4))));
  end);
  return PermListList(weights(L.DiagonalGenerators(subgroup.Js, subgroup.Ks)),
                      weights(L.DiagonalGenerators(subgroup.Ks, subgroup.Js)));
end;

# For an element of the subgroup, a function from a row to rec(row, matrix): its
# image, and the map between the two over GF(2).
_ThreeLocal@.RowAction := function(g)
  local L, multiples, points, starts, entries;
  L := _ThreeLocal@;
  multiples := List([0 .. 2], k -> L.OverTwo(Z(4) ^ k * g!.small, g!.outer));
  points := L.RowPoints();
  starts := List(points{[730 .. 1094]}, First);
  entries := KroneckerProduct(IdentityMatrix(IsPackedMatrixRep, GF(2), 269),
                              PackedMatrix(GF(2), [[1, 0], [0, 1], [1, 1]]));
  return function(row)
    local image, images, matrix;
    if row <= 729 then
      image := PositionNonZero(g!.large[row]);
      return rec(row := image,
                 matrix := multiples[LogFFE(g!.large[row, image], Z(4)) + 1]);
    fi;
    images := OnTuples(Concatenation(List(points[row], k -> 3 * k - [2, 1])),
                       g!.permutation);
    image := 728 + PositionSorted(starts, QuoInt(images[1] + 2, 3) + 1);
    matrix := _Matrices@.Rows(entries, images - 3 * (points[image][1] - 1));
    if row < 1094 then
      return rec(row := image,
                 matrix := _Matrices@.Columns(matrix, [1 .. Length(images)]));
    fi;
    return rec(row := image, matrix := _Matrices@.Stack([matrix,
      _Matrices@.Augment([ZeroMatrix(142, 396, matrix), g!.residual])]));
  end;
end;
