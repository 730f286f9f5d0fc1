# Remakes data/sporadic/classes.g for all groups but B and M.
#
#   etc/gap -q --quitonbreak etc/sporadic/classes.g </dev/null

ReadPackage("Monster", "etc/sporadic/proofs.g");

# The numbers of multiplications in Tables 3 to 17 of Wilson's paper. The search
# goes on until it does as well, and then a little longer.
Published := rec(J1 := 9, M22 := 10, J2 := 10, M23 := 7, HS := 11, J3 := 8,
  M24 := 10, McL := 9, He := 10, Ru := 15, Suz := 19, ON := 11, Co3 := 21,
  Co2 := 24, Fi22 := 38);

RemakeClasses := function(name)
  local known, problem, runs, found;
  Reset(GlobalMersenneTwister, 1);
  known := NewKnowledge(name);
  Calibrate(known);
  problem := rec(table := known.table, Order := Order, patience := 20,
    representations := List(known.witnesses, w -> w.generators),
    Candidates := {g, order, wanted} -> Candidates(known, g, order, wanted),
    Resolve := {g, columns} -> Resolve(known, g, columns));
  runs := 1;
  if known.small and Size(known.table) < 10 ^ 13 then
    runs := 20;
  fi;
  if name in ["Fi24'", "Fi24"] then
    found := Finished(WithRareClasses(CommonClasses(problem, 700, 4000, [])));
  else
    found := S.SearchClassProgram(problem, runs, 0);
  fi;
  if IsBound(Published.(name))
      and Length(found.products) > Published.(name) then
    problem.bound := Published.(name);
    found := S.SearchClassProgram(problem, 10 ^ 6, Published.(name));
  fi;
  StoreProgram(name, LabelledProgram(name, found));
end;

Perform(Chosen(Difference(SporadicNames(), ["B", "M"])), RemakeClasses);
