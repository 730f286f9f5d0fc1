# The subgroup C = 2^(1+22).Co2 of the Baby Monster on 2048 + 2300 + 23
# dimensions (Parker and Wilson, sections 2, 3 and 6).
#
# An element of C is described by rec(isometry, power, vector). The first two
# give an element g of Co2, as a power of a product for Isometry. On 2048
# dimensions the element is X times the lift of g, where X in 2^(1+22) belongs
# to the vector whose coordinates are the binary digits of <vector>.
#
# A block element is the list of the diagonal blocks of a matrix, each a packed
# matrix or a monomial element.

_BabyMonster@.Data := {} -> _Base@.Data("babymonster");

_BabyMonster@.Describe := {isometry, vector} ->
  rec(isometry := isometry, power := 1, vector := vector);

_BabyMonster@.IsometryOf := element ->
  _Lattices@.Isometry(element.isometry) ^ element.power;

# The signs by which X times the lift of <g> permutes the 2300 involutions
# P(a) D(b). The lift maps each generator to such a product with sign +, and
# putting their images in order costs a sign for each D that passes a P.
_BabyMonster@.ConjugationSigns := function(E, g, vector)
  local images, passes, commutes;
  images := E.basis * g * E.coordinates;
  passes := images{[1 .. 22]}{[12 .. 22]}
            * TransposedMat(images{[1 .. 22]}{[1 .. 11]});
  passes := ImmutableMatrix(2, List([1 .. 22], i -> Concatenation(
    0 * passes[i]{[1 .. i]}, passes[i]{[i + 1 .. 22]})));
  commutes := (E.form + TransposedMat(E.form)) * vector;
  return List(_Lattices@.Points().classes, function(v)
    local ab;
    ab := v * E.coordinates;
    return (-1) ^ IntFFE(ab * passes * ab + v * commutes);
  end);
end;

# The block element over <F>. Neither the signs on the Leech lattice nor those
# of conjugation give the Baby Monster's 2300 dimensions; their product does.
_BabyMonster@.Element := function(element, F)
  local Con, E, isometry, g, vector, lines, involutions;
  Con := _Constructions@;
  E := ExtraspecialRepresentation(_Lattices@.Space().form, F);
  isometry := _BabyMonster@.IsometryOf(element);
  g := _Lattices@.OnSpace(isometry);
  vector := ImmutableVector(2,
    Z(2) * List([0 .. 21], i -> QuoInt(element.vector, 2 ^ i)));
  lines := _Lattices@.OnPoints(isometry);
  involutions := rec(permutation := lines.permutation,
                     entries := _BabyMonster@.ConjugationSigns(E, g, vector));
  return [Con.MonomialTimes(Con.ExtraspecialElement(E, vector),
                            ExtraspecialLift(E, g)),
          ProductOfSignPatterns([lines], [involutions])[1],
          PackedMatrix(F, Con.InField(F, _Lattices@.OnComplement(isometry)))];
end;

# The product of a block element and a packed matrix.
_BabyMonster@.Times := function(blocks, mat)
  local next, rows;
  next := 1;
  rows := function(count)
    next := next + count;
    return _Matrices@.Rows(mat, [next - count .. next - 1]);
  end;
  return _Matrices@.Stack(List(blocks, function(block)
    if IsRecord(block) then
      return _Constructions@.MonomialTimes(block, rows(Length(block.entries)));
    fi;
    return block * rows(NrRows(block));
  end));
end;

# The large blocks are orthogonal matrices.
_BabyMonster@.Inverse := blocks -> List(blocks, function(block)
  if IsRecord(block) or NrRows(block) < 100 then
    return _Constructions@.Power(block, -1);
  fi;
  return TransposedMat(block);
end);

_BabyMonster@.Matrix := {blocks, F} -> _MeatAxe@.BlockDiagonal(
  List(blocks, function(block)
    if IsRecord(block) then
      return _Constructions@.MonomialMatrix(block, F);
    fi;
    return block;
  end));

# The matrix of the conjugate of one block element by another.
_BabyMonster@.Conjugate := function(g, by, F)
  local Baby;
  Baby := _BabyMonster@;
  return Baby.Times(Baby.Inverse(by), Baby.Times(g, Baby.Matrix(by, F)));
end;

# A matrix over GF(3) with one nonzero entry in each row, with entries 1 and -1.
_BabyMonster@.SignedPermutation := function(mat)
  local rows, places;
  rows := RowsOfMatrix(mat);
  places := List(rows, PositionNonZero);
  return rec(permutation := PermList(places),
             entries := ListN(rows, places, {row, j} -> IntFFESymm(row[j])));
end;

# An element of 2^(2+10+20):M22 is monomial on all 4371 coordinates.
_BabyMonster@.Monomial := element -> _BabyMonster@.SignedPermutation(
  _BabyMonster@.Matrix(_BabyMonster@.Element(element, GF(3)), GF(3)));
