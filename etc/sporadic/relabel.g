# Remakes the labels in data/sporadic/classes.g, for the programs that are there
# and their classes of cyclic subgroups. This is much quicker than the searches.
#
#   etc/gap -q --quitonbreak etc/sporadic/relabel.g </dev/null

ReadPackage("Monster", "etc/sporadic/proofs.g");

Perform(Chosen(SporadicNames()), function(name)
  local found;
  Reset(GlobalMersenneTwister, 1);
  found := S.Classes(name);
  if name in ["B", "M"] then
    # Their searches prove the labels up to a table automorphism.
    StoreProgram(name, S.ClassesEntry(name, found,
      Orbit(AutomorphismsOfTable(found.table), found.columns, OnTuples)));
  else
    StoreProgram(name, LabelledProgram(name, found));
  fi;
end);
