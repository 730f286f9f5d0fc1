# Coset enumeration from a presentation, which is a record with
#   letters      a string with one character per generator;
#   involutions  those of them that have order 2;
#   relators, subgroup   lists of words;
#   coxeter      optionally, paths such as "a3b5c" in a Coxeter diagram. The
#                letters on the paths commute unless an edge joins them;
#   stride       optionally, n to trace long relators from every n-th coset
#                only, which is faster where the short ones do most of the work.

_Groups@.CoxeterRelators := function(paths)
  local orders, path, nodes, marks, i;
  orders := rec();
  for path in paths do
    nodes := Filtered(path, IsAlphaChar);
    marks := SplitString(path, "", nodes);
    for i in [1 .. Length(marks)] do
      orders.(Set(nodes{[i, i + 1]})) := marks[i];
    od;
  od;
  nodes := Set(Filtered(Concatenation(paths), IsAlphaChar));
  return List(Combinations(nodes, 2), function(pair)
    if IsBound(orders.(pair)) then
      return Concatenation("(", pair, ")^", orders.(pair));
    fi;
    return Concatenation("(", pair, ")^2");
  end);
end;

# One permutation of the cosets per letter, with the subgroup as point 1; or
# fail if more than <limit> cosets are needed at once.
_Groups@.EnumerateCosets := function(presentation, limit)
  local letters, inverse, free, Columns, relators, stride, images, i;
  letters := presentation.letters;
  inverse := [1 .. Length(letters)];
  for i in [1 .. Length(letters)] do
    if not letters[i] in presentation.involutions then
      Add(inverse, i);
      inverse[i] := Length(inverse);
    fi;
  od;
  free := GeneratorsOfGroup(FreeGroup(Length(letters)));
  Columns := words -> List(_Groups@.WordValues(letters, free, words),
    word -> List(LetterRepAssocWord(word), function(letter)
      if letter < 0 then
        return inverse[-letter];
      fi;
      return letter;
    end));
  relators := Columns(presentation.relators);
  if IsBound(presentation.coxeter) then
    Append(relators, Columns(_Groups@.CoxeterRelators(presentation.coxeter)));
  fi;
  StableSortBy(relators, Length);
  stride := 1;
  if IsBound(presentation.stride) then
    stride := presentation.stride;
  fi;
  images := _MonsterKernel.EnumerateCosets(List(inverse, IdFunc), relators,
    Columns(presentation.subgroup), stride, limit);
  if images = fail then
    return fail;
  fi;
  return images{[1 .. Length(letters)]};
end;
