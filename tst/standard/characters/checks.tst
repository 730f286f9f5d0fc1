#@local lib, data, fault
gap> START_TEST("checks.tst");

# The checks that every result passes notice each kind of damage.
gap> lib := CharacterTable("M11");;
gap> fault := function(damage)
>      data := rec(orders := ShallowCopy(OrdersClassRepresentatives(lib)),
>        centralizerOrders := ShallowCopy(SizesCentralizers(lib)),
>        powerMaps := List(ComputedPowerMaps(lib), ShallowCopy),
>        irreducibles := List(Irr(lib), chi -> List(chi, IdFunc)));
>      damage(data);
>      return _Characters@Monster.TableFault(data);
>    end;;
gap> fault(Ignore);
fail
gap> fault(function(x) Remove(x.irreducibles); end);
"the numbers of characters and classes differ"
gap> fault(function(x) x.centralizerOrders[2] := 24; end);
"the class equation fails"
gap> fault(function(x) x.irreducibles[2][2] := E(3); end);
"a value is impossible for its class"
gap> fault(function(x) x.irreducibles[2][2] := -2; end);
"the orthogonality relations fail"
gap> fault(function(x) x.irreducibles[3] := x.irreducibles[4]; end);
"the orthogonality relations fail"
gap> fault(function(x) x.powerMaps[2][4] := 1; end);
"the 2nd power map contradicts element or centraliser orders"
gap> fault(function(x) x.powerMaps[2]{[9, 10]} := [9, 10]; end);
"the 2nd power map contradicts algebraic conjugacy"

#
gap> STOP_TEST("checks.tst");
