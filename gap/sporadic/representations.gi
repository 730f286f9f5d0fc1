_Sporadic@.Offers := [];

# <fields> is a list of field sizes, "odd" for every odd prime or "prime" for
# every prime, and <build> maps such a size to the generators.
_Sporadic@.Offer := function(name, dimension, fields, build)
  Add(_Sporadic@.Offers, rec(name := name, dimension := dimension,
                             fields := fields, build := build));
end;

_Sporadic@.OffersNamed := function(name)
  local key;
  key := text -> LowercaseString(Filtered(text, c -> c <> ' '));
  name := key(_Sporadic@.CanonicalName(name));
  return Filtered(_Sporadic@.Offers, e -> key(e.name) = name);
end;

_Sporadic@.FindOffer := function(name, dim, q)
  return First(_Sporadic@.OffersNamed(name), function(entry)
    if entry.dimension <> dim then
      return false;
    elif entry.fields in ["odd", "prime"] then
      return IsProbablyPrimeInt(q) and (q > 2 or entry.fields = "prime");
    fi;
    return q in entry.fields;
  end);
end;

_Sporadic@.DescribeOffer := function(entry)
  local fields;
  if entry.fields = "odd" then
    fields := "an odd prime";
  elif entry.fields = "prime" then
    fields := "a prime";
  else
    fields := JoinStringsWithSeparator(entry.fields, " or ");
  fi;
  return Concatenation(String(entry.dimension), " (q is ", fields, ")");
end;

_Sporadic@.KnownOffers := function(caller, name)
  local entries;
  if not IsString(name) then
    ErrorNoReturn(caller, ": <name> must be a string");
  fi;
  entries := _Sporadic@.OffersNamed(name);
  if IsEmpty(entries) then
    ErrorNoReturn(caller, ": <name> is \"", name, "\", which has no entry in ",
                  "SporadicRepresentations()");
  fi;
  return entries;
end;

InstallGlobalFunction(SporadicRepresentations, function(name...)
  local entries;
  if IsEmpty(name) then
    entries := ShallowCopy(_Sporadic@.Offers);
  else
    entries := _Sporadic@.KnownOffers("SporadicRepresentations", name[1]);
  fi;
  StableSortBy(entries, e -> [e.name, e.dimension]);
  return List(entries, e -> StructuralCopy(
    rec(name := e.name, dimension := e.dimension, fields := e.fields)));
end);

InstallGlobalFunction(SporadicRepresentation, function(name, dim, q)
  local entries, entry;
  entries := _Sporadic@.KnownOffers("SporadicRepresentation", name);
  if not IsPosInt(dim) or not IsPosInt(q) then
    ErrorNoReturn("SporadicRepresentation: <dim> and <q> must be positive ",
                  "integers");
  fi;
  entry := _Sporadic@.FindOffer(name, dim, q);
  if entry = fail then
    StableSortBy(entries, e -> e.dimension);
    ErrorNoReturn("SporadicRepresentation: <dim> is ", dim, " and <q> is ", q,
      ", but the dimensions on offer for ", entries[1].name, " are ",
      JoinStringsWithSeparator(List(entries, _Sporadic@.DescribeOffer), ", "));
  fi;
  return List(entry.build(q), g -> PackedMatrix(GF(q), g));
end);
