InstallGlobalFunction(BabyMonsterCoverGenerators,
{} -> List(_Base@.Data("babymonster-cover"), MonsterElement));

# The order of an element of MonsterSubgroup("2.B") modulo the centre.
_BabyMonster@.OrderOfImage := function(g)
  local order;
  order := Order(g);
  if IsEvenInt(order) and g ^ (order / 2) = _Elements@.Involution2A then
    return order / 2;
  fi;
  return order;
end;
