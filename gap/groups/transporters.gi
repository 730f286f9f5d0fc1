# Short words that take one point to another, by searching from both ends.
#
# A ball holds the first points of an orbit, breadth first. Points with the same
# `key` count as equal; keys must be comparable.

_Groups@.NewBall := function(gens, centre, act, key)
  local ball;
  ball := rec(generators := gens, act := act, key := key, points := [centre],
              parents := [0], labels := [0], edges := 0,
              numbers := DictionaryBySort(true));
  AddDictionary(ball.numbers, key(centre), 1);
  return ball;
end;

# Adds the next point. The result is false if the orbit has no more.
_Groups@.GrowBall := function(ball)
  local count, parent, label, point, key;
  count := Length(ball.generators);
  while ball.edges < count * Length(ball.points) do
    parent := QuoInt(ball.edges, count) + 1;
    label := ball.edges mod count + 1;
    ball.edges := ball.edges + 1;
    point := ball.act(ball.points[parent], ball.generators[label]);
    key := ball.key(point);
    if not KnowsDictionary(ball.numbers, key) then
      Add(ball.points, point);
      Add(ball.parents, parent);
      Add(ball.labels, label);
      AddDictionary(ball.numbers, key, Length(ball.points));
      return true;
    fi;
  od;
  return false;
end;

_Groups@.Ball := function(gens, centre, act, key, size)
  local ball;
  ball := _Groups@.NewBall(gens, centre, act, key);
  repeat
  until Length(ball.points) >= size or not _Groups@.GrowBall(ball);
  return ball;
end;

# The word from the root of a tree with `parents` and `labels` to point <i>.
_Groups@.TreeWord := function(tree, i)
  local word;
  word := [];
  while i > 1 do
    Add(word, tree!.labels[i]);
    i := tree!.parents[i];
  od;
  return Reversed(word);
end;

# A word that takes the centre of the ball to <point>, or fail if <limit> points
# around that miss the ball.
_Groups@.Transporter := function(ball, point, limit)
  local around, i;
  around := _Groups@.NewBall(ball.generators, point, ball.act, ball.key);
  repeat
    i := LookupDictionary(ball.numbers, ball.key(Last(around.points)));
    if i <> fail then
      return Concatenation(_Groups@.TreeWord(ball, i), _Groups@.InverseWord(
        _Groups@.TreeWord(around, Length(around.points))));
    fi;
  until Length(around.points) >= limit or not _Groups@.GrowBall(around);
  return fail;
end;
