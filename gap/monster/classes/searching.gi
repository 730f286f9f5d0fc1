# Tools for random searches: a quick test of orders, and elements of a class.

_Base@.Install(MonsterOrderAmong, [IsMonsterElement, IsObject],
function(g, orders)
  if IsPosInt(orders) then
    orders := [1 .. Minimum(orders, 119)];
  elif not IsDenseList(orders) or
      not IsRangeRep(orders) and not ForAll(orders, IsInt) then
    ErrorNoReturn("MonsterOrderAmong: <orders> must be a positive integer or ",
                  "a list of integers");
  fi;
  return _MonsterKernel.OrderAmong(g,
    PlainListCopy(Filtered([1 .. 119], n -> n in orders)));
end);

_Classes@.CachedRepresentative := _Base@.Cached(
  column -> MonsterClassRepresentative(_Classes@.Atlas().atlas[column]));

InstallGlobalFunction(MonsterRandomElement, function(arguments...)
  local source, name, data, columns, sizes, place;
  source := GlobalMersenneTwister;
  if Length(arguments) = 2 and IsRandomSource(arguments[1]) then
    source := Remove(arguments, 1);
  elif Length(arguments) <> 1 then
    ErrorNoReturn("MonsterRandomElement: the arguments must be <name>, or a ",
                  "random source and <name>");
  fi;
  data := _Classes@.Atlas();
  columns := [];
  if IsString(arguments[1]) then
    name := UppercaseString(arguments[1]);
    columns := Union(Positions(data.atlas, name), Positions(data.names, name));
  fi;
  if IsEmpty(columns) then
    ErrorNoReturn("MonsterRandomElement: <name> must be the ATLAS name of a ",
                  "class of the Monster, such as \"2A\" or \"119B\"");
  fi;
  # A name may stand for two classes, and 27A and 27B differ in size.
  sizes := SizesConjugacyClasses(data.table){columns};
  place := Random(source, 1, Sum(sizes));
  return _Classes@.CachedRepresentative(columns[First([1 .. Length(sizes)],
      i -> Sum(sizes{[1 .. i]}) >= place)])
    ^ _Elements@.RandomWithTriality(source, _Elements@.RandomGx0);
end);
