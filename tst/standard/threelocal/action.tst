#@local L, P, g, v, toFour, toTwo, naive, factors, isa, before, word, images, w
gap> START_TEST("action.tst");
gap> L := _ThreeLocal@Monster;;
gap> P := _Matrices@Monster;;
gap> g := ThreeLocalGenerators();;
gap> v := RandomPackedMatrix(GF(2), 1, 196882)[1];;

# The action as section 5.3 describes it, with dense products.
gap> toFour := bits -> List([2, 4 .. Length(bits)],
>                           i -> bits[i - 1] + 2 * bits[i]);;
gap> toTwo := numbers -> Flat(List(numbers, n -> [n mod 2, QuoInt(n, 2)]));;
gap> naive := function(v, s)
>      local bits, tensor, entries, monomial, k, image;
>      bits := P.Numbers(P.RowMatrix(v));
>      tensor := P.FromNumbers(GF(4), 729, 90, toFour(bits{[1 .. 131220]}));
>      tensor := TransposedMat(s!.large) * L.Twisted(tensor, s!.outer)
>                * s!.small;
>      entries := toFour(bits{[131221 .. 196740]});
>      monomial := 0 * entries;
>      for k in PositionsProperty(entries, n -> n > 0) do
>        image := (3 * k - 3 + entries[k]) ^ s!.permutation - 1;
>        monomial[QuoInt(image, 3) + 1] := image mod 3 + 1;
>      od;
>      return PackedVector(GF(2), Concatenation(toTwo(P.Numbers(tensor)),
>        toTwo(monomial),
>        P.Numbers(P.RowMatrix(v{[196741 .. 196882]} * s!.residual))));
>    end;;

# Their large matrices need Fourier transforms along different numbers of axes.
gap> factors := [g.C, g.D, g.E, g.G, g.J, g.A * g.E, g.D * g.C * g.E * g.D,
>                g.D ^ g.C, (g.C * g.D) ^ 5, (g.C * g.D * g.E) ^ 13];;
gap> Length(Set(factors, s -> Number(Unpack(s!.factors[1]!.large[1]),
>                                    IsZero))) >= 3;
true
gap> images := List(factors, s -> naive(v, s!.factors[1]));;
gap> word := g.x * g.y * g.x * g.y ^ 2;;
gap> w := v * word;;
gap> before := MonsterInstructionSet();;
gap> for isa in MonsterInstructionSets() do
>      SetMonsterInstructionSet(isa);
>      if List(factors, s -> v * s) <> images or v * word <> w then
>        Print(isa, " is wrong\n");
>      fi;
>    od;
gap> SetMonsterInstructionSet(before);

# It is a linear right action.
gap> ForAll(Cartesian(factors{[1, 6, 7]}, [g.C, g.y, g.T * g.E]),
>           pair -> v * pair[1] * pair[2] = v * (pair[1] * pair[2]));
true
gap> [(v + w) * g.y = v * g.y + w * g.y, w / word = v, v ^ word = w,
>     v * One(word) = v, v * g.T * g.T = v, v * g.T = v];
[ true, true, true, true, true, false ]

# Lists, plain or compressed.
gap> images := Unpack(v) * word;;
gap> [IsGF2VectorRep(images), images = Unpack(w), images / word = Unpack(v),
>     List(Unpack(v), IdFunc) * word = images, IsMutable(images)];
[ true, true, true, true, true ]
gap> [Z(2)] * g.T;
Error, 3-local elements: <v> must have length 196882, not 1
gap> ListWithIdenticalEntries(196882, Z(4)) * g.T;
Error, 3-local elements: <v> must be a vector over GF(2)
gap> [1 .. 196882] * g.T;
Error, 3-local elements: <v> must be a vector over GF(2)
gap> PackedVector(GF(3), [1]) * g.T;
Error, 3-local elements: <v> must be a vector over GF(2)

#
gap> STOP_TEST("action.tst");
