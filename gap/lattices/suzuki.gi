# 6.Suz:2 on the standard generators of Linton, Parker, Walsh and Wilson,
# Computer construction of the Monster, J. Group Theory 1 (1998), whose sections
# are cited. The searches have their own random source, so that every run builds
# the same matrices.

_Lattices@.SixSuzukiOrder := 12 * 448345497600;

# Standard generators C and D of 6.Suz:2 (3.1) and the scalar omega, as integer
# matrices in the basis of _Lattices@.RealLeechMatrix.
_Lattices@.SixSuzukiGenerators := function()
  local omega, walk, order, power, C, D;
  omega := _Lattices@.RealLeechMatrix(v -> E(3) * v);
  walk := _Groups@.FixedRandomWalk(List(Concatenation([ComplexConjugate],
    List(_Lattices@.ComplexLeechAutomorphisms(), mat -> (v -> v * mat))),
    _Lattices@.RealLeechMatrix));
  order := mat -> Order(ImmutableMatrix(3, mat * Z(3) ^ 0));
  power := function(wanted, test)
    local x;
    repeat
      repeat
        x := walk();
      until order(x) mod wanted = 0;
      x := x ^ (order(x) / wanted);
    until test(x);
    return x;
  end;
  # The outer elements with the square -1 lie above the class 2C. The two traces
  # say that D has the complex trace 3.
  C := power(4, x -> x * omega <> omega * x and IsOne(-x ^ 2));
  D := power(3, x -> TraceMat(x) = 6 and TraceMat(x * omega) = -3);
  while order(C * D) <> 56 do
    D := D ^ walk();
  od;
  return Immutable(rec(C := C, D := D, omega := omega));
end;

# Standard generators [A, B] of 6.Suz from those of 6.Suz:2 (3.1).
_Lattices@.InnerSuzukiGenerators := {C, D} ->
  [((C * D) ^ -14) ^ ((C * D * D) ^ 2), D];
