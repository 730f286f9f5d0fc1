# The irreducible characters of the complement and of the inertia groups: from a
# table that the caller gives, from the library, or computed.

# Below this order, computing a table is as quick as proving a library table.
_Characters@.LibraryThreshold := 5000;

# The names of the library tables of a given size. Without the Browse package
# AllCharacterTableNames opens every table, which takes minutes, so this reads
# the library's list of sizes, with lines ["name",size]. It is only a hint: a
# table that it misses is computed, and one that it names is proved before use.
_Characters@.LibrarySizeLines := _Base@.Cached(function()
  local file;
  file := Filename(DirectoriesPackageLibrary("CTblLib", "data"),
                   "attr_size.json");
  if file = fail then
    return [];
  fi;
  return List(SplitString(StringFile(file), "\n"),
              line -> SplitString(line, "\""));
end);

_Characters@.LibraryNamesOfSize := function(size)
  local ending, names;
  ending := Concatenation(",", String(size), "]");
  names := List(Filtered(_Characters@.LibrarySizeLines(),
    parts -> Length(parts) = 3 and StartsWith(parts[3], ending)),
    parts -> parts[2]);
  StableSortBy(names, Length);  # of equivalent tables, prefer the plainest name
  return names;
end;

_Characters@.IrreduciblesByGap := function(classes)
  local group, isomorphism, table, positions;
  group := _Groups@.AsGapGroup(classes.group);
  if IsSolvableGroup(group) then
    isomorphism := IsomorphismPcGroup(group);
    table := CharacterTable(Image(isomorphism));
  else
    isomorphism := IdentityMapping(group);
    _Groups@.StoreClasses(group, classes);
    table := CharacterTable(group);
  fi;
  positions := InverseMap(classes.positions(List(ConjugacyClasses(table),
    class -> PreImagesRepresentative(isomorphism, Representative(class)))));
  return List(Irr(table), chi -> ValuesOfClassFunction(chi){positions});
end;

_Characters@.SortCharacters := function(rows)
  SortBy(rows, row -> [row[1], Number(row, x -> x <> 1), row]);
end;

# The reduction slows down with the number of classes. Above this number, a
# supersoluble group goes to GAP's Irr, which induces its characters directly.
_Characters@.ManyClasses := 100;

_Characters@.ComputedIrreducibles := function(classes, report)
  local rows;
  rows := fail;
  if classes.group.size <= _Characters@.OrderLimit
      and (Length(classes.orders) <= _Characters@.ManyClasses
           or not IsSupersolvableGroup(_Groups@.AsGapGroup(classes.group))) then
    rows := _Characters@.InducedIrreducibles(classes, report);
  fi;
  if rows = fail then
    report("handing over to GAP's Irr");
    rows := _Characters@.IrreduciblesByGap(classes);
  fi;
  _Characters@.SortCharacters(rows);
  return rows;
end;

# Gives a class record the component irreducibles: lists of values, sorted by
# degree with the trivial character first. If they come from a table, it also
# gets the component match, with the name of that table and the map to it.
_Characters@.AddIrreducibles := function(classes, job)
  local size, candidates, table, map, rows;
  size := classes.group.size;
  candidates := Filtered(job.tables, table -> Size(table) = size);
  if job.library and size >= _Characters@.LibraryThreshold then
    Append(candidates, _Characters@.LibraryNamesOfSize(size));
  fi;
  map := fail;
  for table in candidates do
    if IsString(table) then
      table := CharacterTable(table);
    fi;
    if table <> fail then
      map := _Characters@.MatchedClasses(classes, table);
    fi;
    if map <> fail then
      job.report("matched and proved the table ", Identifier(table));
      Add(job.matched, Identifier(table));
      classes.match := rec(name := Identifier(table), map := map);
      rows := List(Irr(table), chi -> ValuesOfClassFunction(chi){map});
      _Characters@.SortCharacters(rows);
      break;
    fi;
  od;
  if map = fail then
    job.report("computing the table of a group of order ", size);
    rows := _Characters@.ComputedIrreducibles(classes, job.report);
  fi;
  classes.irreducibles := rows;
end;

# The classes and characters of a subgroup of the complement, computed in a
# small faithful action: a class record with the component irreducibles, and the
# functions lift and restrict to and from the complement.
_Characters@.SubgroupCharacters := function(group, job)
  local action, classes;
  action := _Groups@.SmallAction(group, 1);
  classes := _Groups@.ClassRecord(action);
  _Characters@.AddIrreducibles(classes, job);
  classes.lift := action.lift;
  classes.restrict := action.restrict;
  return classes;
end;
