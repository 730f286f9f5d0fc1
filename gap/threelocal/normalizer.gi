# The representation of 3^(1+12).2.Suz:2, assembled from its four parts (5.2).

# F, ..., K and the relator, for a list [C, D, E] of compact elements. Js and Ks
# are the conjugates of J and K that generate the 3-group of order 3^17.
_ThreeLocal@.Subgroup := function(gens)
  local words, conjugates;
  words := CallFuncList(_Characters@.ThreeLocalWords, gens);
  conjugates := g -> List([0 .. 4], n -> g ^ ((words.H * words.I) ^ n));
  words.Js := conjugates(words.J);
  words.Ks := conjugates(words.K);
  return words;
end;

# [C, D, E] in the semitensor product that satisfies the relation of 5.2, on a
# basis in which the conjugates of J are diagonal in dimension 90. The other
# product has the conjugate matrices in dimension 90.
_ThreeLocal@.NormalizerGenerators := function(small, large, permutations,
                                              residual)
  local L, outer, assemble, choices, basis;
  L := _ThreeLocal@;
  outer := [true, false, false];
  assemble := mats -> ListN(outer, mats, large, permutations, residual,
                            L.Compact);
  choices := Filtered([small, List(small, mat -> L.Twisted(mat, true))],
                      mats -> IsOne(L.Subgroup(assemble(mats)).relator));
  _Base@.Ensure(Length(choices) = 1, "one semitensor product is the right one");
  small := choices[1];
  basis := L.Eigenbasis(List(L.Subgroup(assemble(small)).Js, g -> g!.small));
  return assemble(ListN(small, outer,
                        {mat, twist} -> L.Twisted(basis, twist) * mat / basis));
end;
