# Chopping, condensation and lattices beside the C MeatAxe, if its programs are
# on the PATH. Some rows need the reference data of the tests.

Bench.Table("The MeatAxe", function()
  local version, Children, Peers, Row, Scrambled, Chop, Lattice, Tensor, Data,
        m, G, K;
  version := Bench.Shell("command -v tcond >&2 && chop --version");
  if version <> fail then
    version := SplitString(version, " ")[1];
  fi;
  Bench.Has("the C MeatAxe", version);
  Children := {} -> Runtimes().user_time_children
                    + Runtimes().system_time_children;

  # The peer runs the <line> once, beside the modules in the record <files>.
  Peers := function(files, line)
    local folder, name, i, Peer, time;
    if version = fail then
      return [];
    fi;
    folder := DirectoryTemporary();
    for name in RecNames(files) do
      for i in [1 .. Length(files.(name))] do
        WriteMeatAxeFile(Filename(folder, StringFormatted("{}.{}", name, i)),
                         files.(name)[i], "binary");
      od;
    od;
    Peer := line -> Bench.Shell(Concatenation("cd \"$1\" && ", line),
                                Filename(folder, ""));
    Peer("ztr m.1 transposed");  # makes the tables of the field
    time := Children();
    if Peer(line) = fail then
      Print("The C MeatAxe fails at the next task.\n");
      return [];
    fi;
    time := Children() - time;
    return [["C MeatAxe", {} -> time]];
  end;

  # Our searches are random, so the time is the median of three.
  Row := function(title, task, files, line)
    Bench.Row(title, 3, [Bench.Cpu(task)], Peers(files, line));
  end;

  Scrambled := function(module)
    local basis;
    basis := Bench.RandomInvertible(BaseDomain(module[1]), NrRows(module[1]));
    return List(module, g -> g ^ basis);
  end;
  Chop := function(name, m)
    m := Scrambled(m);
    Row(StringFormatted("chop {}, {} over {}", name, NrRows(m[1]),
                        String(BaseDomain(m[1]))),
        {} -> ChopModule(m), rec(m := m), "chop -Q m");
  end;
  Lattice := function(name, m)
    Row(StringFormatted("list the {} submodules of {}",
                        Size(ModuleSubmoduleLattice(m)), name),
        {} -> SubmoduleLatticeDiagram(ModuleSubmoduleLattice(m)), rec(m := m),
        StringFormatted(Concatenation("chop -Q -g {} m && pwkond -Q -t m && ",
          "mkcycl -Q m && mkinc -Q m && mkdotl -Q m && mksub -Q m"),
          Length(m)));
  end;
  Tensor := function(name, m, k)
    Row(StringFormatted("condense the square of {}, {} over {}", name,
                        NrRows(m[1]), String(BaseDomain(m[1]))),
        {} -> CondensedTensorProduct(m, k, m, k), rec(m := m, k := k),
        StringFormatted(Concatenation("chop -Q -g {} k && pwkond -Q -bt k && ",
          "precond -Q t k k && tcond -Q -g {} t m m c"), Length(k), Length(m)));
  end;

  G := SporadicGroup("M24");
  Chop("M24", ModuleExteriorSquare(ModuleOfPermutations(G, GF(3))));
  Chop("M24", ModuleExteriorPower(ModuleOfPermutations(G, GF(2)), 3));
  Chop("He", ModuleOfPermutations(SporadicGroup("He"), GF(2)));
  Chop("J2", ModuleOverField(SporadicRepresentation("J2", 280, 5), GF(25)));
  Lattice("276 over GF(2)", Scrambled(ModuleExteriorSquare(
    ModuleOfPermutations(G, GF(2)))));
  G := DihedralGroup(IsPermGroup, 16);
  Lattice("GF(2) D16", ModuleOfPermutations(Action(G, G, OnRight), GF(2)));
  G := SporadicGroup("HS");
  K := Group(SmallGeneratingSet(SylowSubgroup(G, 2)));
  m := SporadicRepresentation("HS", 133, 5);
  Tensor("HS", m, ModuleRestricted(G, K, m));

  if IsBound(GAPInfo.SystemEnvironment.MONSTER_TEST_DATA) then
    Data := {name, count} -> List([1 .. count], i -> ReadMeatAxeFile(
      StringFormatted("{}/meataxe/condensation/{}.{}",
                      GAPInfo.SystemEnvironment.MONSTER_TEST_DATA, name, i)));
    Lattice("the module ac", Data("ac", 2));
    Tensor("Th", Data("Th-r", 2), Data("Th-m", 3));
    K := Data("Ru-K378", 4);
    Tensor("Ru", Data("Ru-M378", 2), K);
    Bench.Once("endomorphisms of that subgroup", {} -> ModuleEndomorphisms(K));
  fi;
  G := SporadicGroup("J4");
  Bench.Once("conjugate two involutions, 112 over GF(2)",
             {} -> ModuleIsomorphism([G.1], [G.1 ^ G.2]));
end);
