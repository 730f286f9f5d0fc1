# The characters of V:H and p^(1+n):H that are induced from inertia groups
# (sections 5 and 6 of Barraclough and Wilson). See lifting.gi for the notation.

# The characters of V:H above the linear character v -> E(p)^(v * mu) of V, for
# mu = orbit.vector. The points of the orbit of mu that h fixes fall into orbits
# of the centraliser of h, one for each class of the inertia group T that fuses
# to the class of h. A character of T is constant along each of them, so the
# kernel only counts the values v * mu' there.
_Characters@.CharactersAboveOrbit := function(module, affine, orbit, job)
  local inertia, etas, columns, j, found, coset, mu, counts, k, class;
  if orbit.length = 1 then
    inertia := ShallowCopy(module.classes);
    inertia.lift := IdFunc;
  else
    inertia := _Characters@.SubgroupCharacters(orbit.stabilizer(), job);
  fi;
  etas := TransposedMat(inertia.irreducibles);
  columns := List(affine.classes, class -> 0 * etas[1]);
  for j in [1 .. Length(etas)] do
    found := _Characters@.ConjugationToRepresentative(module,
               inertia.lift(inertia.representatives[j]));
    coset := module.cosets[found[1]];
    mu := IntVecFFE(found[2] ^ -1 * orbit.vector){coset.free};
    counts := _MonsterKernel.DotProductCounts(
      [module.p, Length(mu), List(coset.action[3], TransposedMat)],
      _Groups@.VectorNumber(mu, module.p), coset.orbits.representatives);
    for k in [1 .. Length(counts)] do
      class := affine.offsets[found[1]] + k;
      columns[class] := columns[class] + CycList(counts[k]) * etas[j];
    od;
  od;
  return TransposedMat(columns);
end;

# The characters of V:H, in one list for each orbit of H on Irr(V).
_Characters@.AffineCharacters := function(module, affine, job)
  local orbits;
  orbits := _Groups@.OrbitsWithStabilizers(module.classes.group,
    List(module.mats, mat -> TransposedMat(mat ^ -1)), module.p);
  StableSortBy(orbits, orbit -> orbit.length);
  return List([1 .. Length(orbits)], function(i)
    job.report("inertia group ", i, " of ", Length(orbits), ", of index ",
               orbits[i].length);
    return _Characters@.CharactersAboveOrbit(module, affine, orbits[i], job);
  end);
end;

# The value at a symplectic matrix g of the Weil character, which extends the
# character of degree p^(n/2) of p^(1+n) with the central values E(p)^z. If
# g - 1 has rank r, it is p^(n/2 - r) * G^r for the Gauss sum G, times the
# quadratic character of the discriminant of the form (u(g - 1), w(g - 1)) ->
# u * F * w(g - 1). See T. Thomas, The character of the Weil representation,
# J. London Math. Soc. 77 (2008).
_Characters@.WeilCharacterValue := function(form, g)
  local p, difference, rows, value;
  p := Characteristic(form);
  difference := TransposedMat(g - One(g));
  rows := PositionsProperty(SemiEchelonMat(difference).heads, x -> x <> 0);
  value := p ^ (NrRows(g) / 2 - Length(rows))
           * (2 * EB(p) + 1) ^ Length(rows);
  if IsEmpty(rows) then
    return value;
  fi;
  return value
    * Legendre(IntFFE(DeterminantMat((form * difference){rows}{rows})), p);
end;

# The kernel H0 of the multiplier, with its characters, and as `conjugates`,
# for each class of H in H0, the classes in H0 of h^(t^k) for k from 0 to the
# index - 1. The element t has the multiplier `scalar`, which generates them.
_Characters@.SymplecticSubgroup := function(module, job)
  local group, scalars, index, random, pair, t, scalar, subgroup;
  group := module.classes.group;
  scalars := List(module.mats,
                  mat -> _Characters@.Multiplier(module.form, mat));
  index := Lcm(List(scalars, Order));
  random := _Groups@.RandomProducts(group.generators, scalars);
  repeat
    pair := random();
  until Order(pair[2]) = index;
  t := pair[1];
  scalar := pair[2];
  if index = 1 then
    subgroup := ShallowCopy(module.classes);
    subgroup.restrict := IdFunc;
  else
    job.report("inertia group of the faithful characters, of index ", index);
    subgroup := _Characters@.SubgroupCharacters(
      _Groups@.SubgroupFromElements(group.size / index, function()
        pair := random();
        return pair[1] / t ^ LogFFE(pair[2], scalar);
      end), job);
  fi;
  return rec(irreducibles := subgroup.irreducibles, index := index,
    scalar := scalar,
    conjugates := ListN(module.classes.representatives, module.cosets,
      function(h, coset)
        if not IsOne(coset.multiplier) then
          return [];
        fi;
        return List([0 .. index - 1],
                    k -> subgroup.position(subgroup.restrict(h ^ (t ^ k))));
      end));
end;

# The characters induced from the products of Weil characters with the given
# characters of H0. They vanish on the classes that do not split.
_Characters@.InducedWeilProducts := function(module, extension, subgroup, etas)
  local p;
  if IsEmpty(etas) then
    return [];
  fi;
  p := module.p;
  etas := TransposedMat(etas);
  return Concatenation(List([1 .. (p - 1) / subgroup.index], a ->
    TransposedMat(List(extension.classes, function(class)
      local value;
      if not class.split then
        return 0 * etas[1];
      fi;
      value := E(p) ^ IntFFE(class.z) * _Characters@.WeilCharacterValue(
        module.form, module.cosets[class.coset].matrix);
      return List([0 .. subgroup.index - 1],
                  k -> GaloisCyc(value, IntFFE(Z(p) ^ a * subgroup.scalar ^ k)))
             * etas{subgroup.conjugates[class.coset]};
    end))));
end;

# The characters of p^(1+n):H that are faithful on p^(1+n), in two lists: from
# the characters of H0 that H fixes, and from the others.
_Characters@.FaithfulCharacters := function(module, extension, job)
  local subgroup, isFixed;
  subgroup := _Characters@.SymplecticSubgroup(module, job);
  isFixed := eta -> ForAll(subgroup.conjugates,
                           classes -> Length(Set(eta{classes})) <= 1);
  return List([true, false], fixed -> _Characters@.InducedWeilProducts(module,
    extension, subgroup,
    Filtered(subgroup.irreducibles, eta -> isFixed(eta) = fixed)));
end;
