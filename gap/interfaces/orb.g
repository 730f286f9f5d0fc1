# Hash functions for the package orb, which genss and recog use too.

Perform([IsMonsterElement, IsMonsterVector, IsThreeLocalElement,
         IsPackedMatrixRep, IsPackedVectorRep], function(kind)
  local hash;
  # orb expects fail for a point of another kind.
  hash := function(key, length)
    return rec(data := length, func := function(x, length)
      local entries;
      entries := [StripMemory(x)];
      if IsPlistRep(x) then
        entries := entries[1];
      fi;
      if not ForAll(entries, kind) then
        return fail;
      fi;
      return Sum([1 .. Length(entries)], i -> i * key(entries[i]))
             mod length + 1;
    end);
  end;
  InstallMethod(ChooseHashFunction, [kind, IsInt], SUM_FLAGS,
    {x, length} -> hash(SparseIntKey(fail, x), length));
  # The points of OnTuples and OnSets, and bases of subspaces
  InstallMethod(ChooseHashFunction, [IsList and IsPlistRep, IsInt], SUM_FLAGS,
  function(list, length)
    if IsEmpty(list) or not IsDenseList(list) or not ForAll(list, kind) then
      TryNextMethod();
    fi;
    return hash(SparseIntKey(fail, list[1]), length);
  end);
end);
