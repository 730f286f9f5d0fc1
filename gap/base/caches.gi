# Values that are made on first use.

# A function that calls <make> once for each list of arguments, which must be
# comparable. The results are immutable.
_Base@.Cached := function(make)
  local known;
  known := DictionaryBySort(true);
  return function(arguments...)
    if not KnowsDictionary(known, arguments) then
      AddDictionary(known, arguments,
                    MakeImmutable(CallFuncList(make, arguments)));
    fi;
    return LookupDictionary(known, arguments);
  end;
end;

# The value of the file data/<name>.g.
_Base@.Data := _Base@.Cached(name -> ReadAsFunction(
  _Base@.Path(Concatenation("data/", name, ".g")))());
