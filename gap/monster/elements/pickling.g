# IO's pickles hold words and coordinates, not the internal form, so that
# every release reads them.

InstallMethod(IO_Pickle, "for a Monster element", [IsFile, IsMonsterElement],
function(file, g)
  if IO_Write(file, "MONE") = fail then
    return IO_Error;
  fi;
  return IO_Pickle(file, MmgroupString(g));
end);

IO_Unpicklers.MONE := function(file)
  local word;
  word := IO_Unpickle(file);
  if not IsString(word) then
    return IO_Error;
  fi;
  return MonsterElement(word);
end;

# The modulus, and then each coordinate, is one character.
InstallMethod(IO_Pickle, "for a Monster vector", [IsFile, IsMonsterVector],
function(file, v)
  if IO_Write(file, "MONV") = fail then
    return IO_Error;
  fi;
  return IO_Pickle(file,
    STRING_SINTLIST(Concatenation([Characteristic(v)], Unpack(v))));
end);

IO_Unpicklers.MONV := function(file)
  local bytes;
  bytes := IO_Unpickle(file);
  if not IsString(bytes) or Length(bytes) <> 1 + _Elements@.Dimension then
    return IO_Error;
  fi;
  bytes := List(bytes, IntChar);
  return MonsterVector(bytes[1], bytes{[2 .. Length(bytes)]});
end;
