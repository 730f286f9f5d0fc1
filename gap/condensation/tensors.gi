# Lux and Wiegelmann, "Condensing tensor product modules" (1998). For a copy of
# S in M and one of its dual in N, with dual bases m_j and n_j, the fixed
# vectors are the sums of the (t m_j) x n_j, for the endomorphisms t of S. The
# entry of e g e for two such pairs is the dot product of two blocks, one from
# each matrix of g. So all entries for two types are a single matrix product.

# The rows of <mat> times each of the <copies> of a type, copy after copy.
_Condensation@.OnCopies := function(mat, copies, n)
  return _Matrices@.Reshape(
    _MeatAxe@.BlocksAsRows(mat * copies, NrRows(mat), n),
    NrRows(mat) * NrCols(copies) / n, n);
end;

# The pair of the types <first> and <second>, where <iso> takes the dual of the
# one to the other. A fixed vector has the indices (a, k, b): two copies, and an
# endomorphism. The <rows> of the two factors are indexed by (a, k, j) and
# (b, j), and their <columns>, which project, by (a, j) and (k, b, j).
_Condensation@.PairedTypes := function(caller, first, second, iso, sizes)
  local P, Con, d, maps, flat, gram, duals;
  P := _Matrices@;
  Con := _Condensation@;
  d := NrRows(iso);
  maps := [One(iso)];
  if first.degree > 1 then
    maps := _MeatAxe@.Homomorphisms(first.generators, first.generators);
  fi;
  flat := mats -> P.Reshape(P.Stack(mats), Length(mats), d ^ 2);
  gram := (flat(maps) * TransposedMat(flat(List(maps, TransposedMat)))) ^ -1;
  if gram = fail then
    Con.RefuseOrder(caller, BaseDomain(iso));
  fi;
  duals := TransposedMat(iso ^ -1) * second.duals;
  return rec(d := d,
    counts := [first.multiplicity, first.degree, second.multiplicity],
    rows := [Con.OnCopies(P.Stack(maps), first.copies, sizes[1]),
             Con.OnCopies(iso, second.copies, sizes[2])],
    columns := [Con.OnCopies(One(iso), first.duals, sizes[1]),
      P.Stack(List(RowsOfMatrix(gram * flat(maps)),
        row -> Con.OnCopies(P.Reshape(row, d, d), duals, sizes[2])))]);
end;

# rec(pairs, simples) for two modules of the subgroup: the paired types, and
# what ScalarProduct needs to compare the first, twisted, with the dual of the
# second.
_Condensation@.TensorPairs := function(caller, first, second, character)
  local Con, sizes, types, pairs, simples, others, type, twisted, dual, count,
        iso, i;
  Con := _Condensation@;
  sizes := [NrRows(first[1]), NrRows(second[1])];
  types := Con.SimpleSummands(caller, first);
  Con.AddDualBases(types, sizes[1]);
  others := ShallowCopy(types);
  if first <> second then
    others := Con.SimpleSummands(caller, second);
    Con.AddDualBases(others, sizes[2]);
  fi;
  pairs := [];
  simples := [];
  for type in types do
    twisted := ListN(type.generators, character, \/);
    dual := _MeatAxe@.Dual(caller, twisted);
    count := 0;
    for i in [1 .. Length(others)] do
      iso := _MeatAxe@.Isomorphism(dual, others[i].generators);
      if iso <> fail then
        count := others[i].multiplicity;
        Add(pairs,
            Con.PairedTypes(caller, type, Remove(others, i), iso, sizes));
        break;
      fi;
    od;
    Add(simples, rec(generators := twisted,
                     counts := [type.multiplicity, count]));
  od;
  Append(simples, List(others, type -> rec(counts := [0, type.multiplicity],
    generators := _MeatAxe@.Dual(caller, type.generators))));
  return rec(pairs := pairs, simples := simples);
end;

# The matrix of e g e, where g has the two matrices <mats>.
_Condensation@.CondensedTensor := function(pairs, mats)
  local P, AsRows, images;
  P := _Matrices@;
  AsRows := _MeatAxe@.BlocksAsRows;
  images := List([1, 2], k -> mats[k]
    * TransposedMat(P.Stack(List(pairs, pair -> pair.columns[k]))));
  return P.Stack(List(pairs, function(s)
    local strips, done;
    strips := ListN(s.rows, images, \*);
    done := [0, 0];
    return P.Augment(List(pairs, function(t)
      local blocks;
      blocks := List([1, 2], k -> AsRows(P.Columns(strips[k],
        done[k] + [1 .. NrRows(t.columns[k])]), s.d, t.d));
      done := done + List(t.columns, NrRows);
      return AsRows(blocks[1] * TransposedMat(blocks[2]), t.counts[1],
                    t.counts[2] * t.counts[3]);
    end));
  end));
end;

# The row <v> of the condensed module, as the matrix of its coefficients at the
# products of the unit vectors of the two factors. <zero> has that shape.
_Condensation@.UncondensedTensor := function(pairs, v, zero)
  local P, done, sum, pair, counts;
  P := _Matrices@;
  done := 0;
  sum := zero;
  for pair in pairs do
    counts := [pair.counts[1] * pair.counts[2], pair.counts[3]];
    sum := sum + TransposedMat(pair.rows[1]) * P.Reshape(
      P.Reshape(P.Columns(v, done + [1 .. Product(counts)]), counts[1],
                counts[2])
      * P.Reshape(pair.rows[2], counts[2], pair.d * NrCols(zero)),
      counts[1] * pair.d, NrCols(zero));
    done := done + Product(counts);
  od;
  return sum;
end;

_Condensation@.OfTensorProduct := function(caller, elements, subgroup, options)
  local P, Con, found, dimension, result, m, n, example;
  P := _Matrices@;
  Con := _Condensation@;
  example := elements[1][1];
  m := NrRows(example);
  n := NrRows(elements[2][1]);
  found := Con.TensorPairs(caller, subgroup[1], subgroup[2], options.character);
  dimension := Sum(found.pairs, pair -> Product(pair.counts));
  Info(InfoMonster, 2, caller, ": the dimension is ", dimension);
  P.CheckDimension(caller, options.field, Minimum(dimension, 2 ^ 31 - 1));
  result := rec(Uncondensed := v -> P.Reshape(Con.UncondensedTensor(
    found.pairs, v, ZeroMatrix(m, n, example)), 1, m * n)[1]);
  if options.check then
    result.predicted := Con.ScalarProduct(caller, Concatenation(found.simples,
      [rec(generators := Con.LinearModule(options), counts := [0, 0])]));
  fi;
  result.generators := ListN(elements[1], elements[2], function(a, b)
    if dimension = 0 then
      return ZeroMatrix(0, 0, example);
    fi;
    return Con.CondensedTensor(found.pairs, [a, b]);
  end);
  return result;
end;
