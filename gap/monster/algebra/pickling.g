# IO's pickles of rational and real vectors hold the list of the entries.

Perform([["MONQ", IsRationalMonsterVector, RationalMonsterVector],
         ["MONR", IsRealMonsterVector, RealMonsterVector]], function(kind)
  InstallMethod(IO_Pickle, "for a rational or real Monster vector",
  [IsFile, kind[2]], function(file, v)
    if IO_Write(file, kind[1]) = fail then
      return IO_Error;
    fi;
    return IO_Pickle(file, Unpack(v));
  end);
  IO_Unpicklers.(kind[1]) := function(file)
    local entries;
    entries := IO_Unpickle(file);
    if not IsList(entries) or Length(entries) <> _Elements@.Dimension then
      return IO_Error;
    fi;
    return kind[3](entries);
  end;
end);
