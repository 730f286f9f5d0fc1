# The tables of the Monster's 3B normaliser and of two related groups: the
# result of the paper cited in lifting.gi.

# The class fusion of the normaliser into the Monster. The character of degree
# 196883 restricts as 143 + 65520 + 729 * 2 * (12 + 78) (section 1.2 of the
# paper cited in lattices/suzuki.gi), and its values leave few maps to test.
_Characters@.ThreeBFusion := function(table, monster)
  local smallest, constituents, fusions, restriction, map;
  smallest := First(Irr(monster), chi -> chi[1] = 196883);
  constituents := List([143, 65520, 17496, 113724],
                       degree -> Filtered(Irr(table), chi -> chi[1] = degree));
  fusions := [];
  for restriction in List(Cartesian(constituents), Sum) do
    map := NarrowedClassFusion(table, monster, List([1 .. Length(restriction)],
      i -> rec(class := i, character := smallest, value := restriction[i])));
    if map <> fail then
      UniteSet(fusions,
               PossibleClassFusions(table, monster, rec(fusionmap := map)));
    fi;
  od;
  fusions := Filtered(fusions, map -> ForAll(Irr(monster), chi ->
    ForAll(MatScalarProducts(table, Irr(table), [chi{map}])[1],
           count -> IsInt(count) and count >= 0)));
  _Base@.Ensure(Length(RepresentativesFusions(table, fusions, monster)) = 1,
                "the fusion into the Monster is determined");
  return fusions[1];
end;

_Characters@.ThreeBTables := _Base@.Cached(function()
  local job, matrices, cover, relator, normalizer, monster;
  job := _Characters@.TableJob("ThreeBNormalizerTables", [rec()], []);
  job.name := "6.Suz:2";
  job.library := false;
  job.tables := List(["6.Suz.2", "6.Suz", "(3xU5(2)).2", "3^6:(M11x2)"],
                     CharacterTable);
  matrices := _Characters@.ThreeBRepresentation();
  job.report("6.Suz:2 as a permutation group");
  cover := _Characters@.TableOfModule(rec(p := 3, dimension := 12,
      mats := matrices.symplectic, form := matrices.form),
    _Characters@.SixSuzukiComplement(matrices), job);
  job.report("the quotient and its fusion into the Monster");
  relator := _Characters@.ThreeLocalWords(matrices.C, matrices.D,
                                          matrices.E).relator;
  normalizer := _Characters@.QuotientTable(cover,
    [1, ExtensionClassPosition(cover, relator)], "3^(1+12).2.Suz:2");
  monster := CharacterTable("M");
  _Characters@.StoreFusionByName(normalizer,
    _Characters@.ThreeBFusion(normalizer, monster), Identifier(monster));
  return rec(cover := cover, affine := ExtensionInfo(cover).affine,
             normalizer := normalizer);
end);

InstallGlobalFunction(ThreeBNormalizerTables,
{} -> ShallowCopy(_Base@.Guarded(_Characters@.ThreeBTables)));

InstallGlobalFunction(ThreeBCoverGenerators, function()
  local matrices;
  matrices := _Characters@.ThreeBRepresentation();
  return rec(C := matrices.C, D := matrices.D, E := matrices.E);
end);
