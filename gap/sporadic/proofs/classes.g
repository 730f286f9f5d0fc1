# The class programs, and their labels.

# The numbers of multiplications in Tables 3 to 17 of Wilson's paper. The search
# goes on until it does as well, and then a little longer.
_Proofs@.Published := rec(J1 := 9, M22 := 10, J2 := 10, M23 := 7, HS := 11,
  J3 := 8,
  M24 := 10, McL := 9, He := 10, Ru := 15, Suz := 19, ON := 11, Co3 := 21,
  Co2 := 24, Fi22 := 38);

_Proofs@.RemakeClasses := function(name)
  local Pr, known, problem, runs, found;
  Pr := _Proofs@;
  if name = "B" then
    Pr.RemakeBaby();
    return;
  elif name = "M" then
    Pr.RemakeMonster();
    return;
  fi;
  known := Pr.NewKnowledge(name);
  Pr.Calibrate(known);
  problem := rec(table := known.table, Order := Order, patience := 20,
    representations := List(known.witnesses, w -> w.generators),
    Candidates := {g, order, wanted} -> Pr.Candidates(known, g, order,
    wanted), Resolve := {g, columns} -> Pr.Resolve(known, g, columns));
  runs := 1;
  if known.small and Size(known.table) < 10 ^ 13 then
    runs := 20;
  fi;
  if name in ["Fi24'", "Fi24"] then
    found := Pr.Finished(
      Pr.WithRareClasses(Pr.CommonClasses(problem, 700, 4000, [])));
  else
    found := _Sporadic@.SearchClassProgram(problem, runs, 0);
  fi;
  if IsBound(Pr.Published.(name))
      and Length(found.products) > Pr.Published.(name) then
    problem.bound := Pr.Published.(name);
    found := _Sporadic@.SearchClassProgram(problem, 10 ^ 6,
                                           Pr.Published.(name));
  fi;
  Pr.StoreProgram(name, Pr.LabelledProgram(name, found));
end;

# New labels for the stored program and its classes of cyclic subgroups. This is
# much quicker than the search.
_Proofs@.Relabel := function(name)
  local found;
  found := _Sporadic@.Classes(name);
  if name in ["B", "M"] then
    # Their searches prove the labels up to a table automorphism.
    _Proofs@.StoreProgram(name, _Proofs@.ClassesEntry(name, found,
      Orbit(AutomorphismsOfTable(found.table), found.columns, OnTuples)));
  else
    _Proofs@.StoreProgram(name, _Proofs@.LabelledProgram(name, found));
  fi;
end;

_Proofs@.Jobs.classes := rec(names := SporadicNames(),
                             Make := _Proofs@.RemakeClasses);
_Proofs@.Jobs.labels := rec(names := SporadicNames(), Make := _Proofs@.Relabel);
