# The Griess product, scaled so that the axes are idempotents.

_Algebra@.CheckVector := function(caller, name, v)
  if not IsMonsterVector(v) and not IsRealMonsterVector(v) then
    ErrorNoReturn(caller, ": <", name, "> must be a Monster vector");
  fi;
end;

_Algebra@.CheckPair := function(caller, v, w)
  _Algebra@.CheckVector(caller, "v", v);
  _Algebra@.CheckVector(caller, "w", w);
  if IsRealMonsterVector(v) <> IsRealMonsterVector(w) then
    ErrorNoReturn(caller, ": <v> and <w> must both be real, or both be exact");
  elif IsMonsterVector(v) then
    _Algebra@.CheckModuli(caller, v, w);
  fi;
end;

# The product if <v> is a multiple of an axis, whose matrix A has the trace 2.
_Algebra@.ProductWithAxis := function(v, w)
  local scale, product;
  scale := Sum(v![1]{[1 .. 24]}) / 2;
  if scale = 0 or _Algebra@.InnerProduct(v![1], v![1]) <> 8 * scale ^ 2 then
    return fail;
  fi;
  product := 256 * v![2] / scale * v;
  if product![2] <> 1 then
    return fail;
  fi;
  product := _MonsterKernel.IntegerAxisProduct(product![1], w![1],
                                               _Base@.Threads());
  if product = fail then
    return fail;
  fi;
  product := _Algebra@.Fraction(product,
                                256 * _Algebra@.ProductDenominator * w![2]);
  if scale = v![2] then
    return product;
  fi;
  return scale / v![2] * product;
end;

# The kernel's product of long integer vectors, by the Chinese remainder
# theorem. No product is longer than |x| |y|. The residues modulo a prime below
# 1180 are short enough for the kernel.
_Algebra@.ProductByPrimes := function(x, y)
  local bound, result, modulus, p, Balanced, residues;
  bound := 2 * _Algebra@.ProductDenominator * (1 + RootInt(
    _Algebra@.InnerProduct(x, x) * _Algebra@.InnerProduct(y, y)));
  if bound > 2 ^ 1600 then
    ErrorNoReturn("GriessProduct: the numerators of <v> and <w> have lengths ",
                  "whose product is above 2^1590");
  fi;
  Balanced := list -> (list + (p - 1) / 2) mod p - (p - 1) / 2;
  result := 0;
  modulus := 1;
  p := 1180;
  while modulus <= bound do
    p := PrevPrimeInt(p);
    residues := _MonsterKernel.IntegerGriessProduct(Balanced(x), Balanced(y),
                                                    _Base@.Threads());
    result := result + modulus *
              Balanced((residues - result mod p) * (1 / modulus mod p));
    modulus := modulus * p;
  od;
  return result;
end;

_Algebra@.RationalProduct := function(v, w)
  local product;
  product := _Algebra@.ProductWithAxis(v, w);
  if product = fail then
    product := _Algebra@.ProductWithAxis(w, v);
  fi;
  if product <> fail then
    return product;
  fi;
  product := _MonsterKernel.IntegerGriessProduct(v![1], w![1],
                                                 _Base@.Threads());
  if product = fail then
    product := _Algebra@.ProductByPrimes(v![1], w![1]);
  fi;
  return _Algebra@.Fraction(product,
                            _Algebra@.ProductDenominator * v![2] * w![2]);
end;

_Base@.Install(GriessProduct, [IsObject, IsObject], function(v, w)
  _Algebra@.CheckPair("GriessProduct", v, w);
  if IsRealMonsterVector(v) then
    return _MonsterKernel.RealGriessProduct(v, w, _Base@.Threads());
  elif IsRationalMonsterVector(v) then
    return _Algebra@.RationalProduct(v, w);
  fi;
  return _MonsterKernel.ModularGriessProduct(v, w, _Base@.Threads());
end);

_Base@.Install(GriessScalarProduct, [IsObject, IsObject], function(v, w)
  _Algebra@.CheckPair("GriessScalarProduct", v, w);
  if IsMonsterVector(v) and Characteristic(v) > 0 then
    return (v * w) / 8 mod Characteristic(v);
  fi;
  return (v * w) / 8;
end);

InstallGlobalFunction(GriessIdentity,
m -> _Algebra@.SparseVector("GriessIdentity", m, [1 .. 24], 4));

# The involution negates the eigenspace of 1/32, and the axis spans that of 1.
_Base@.Install(MonsterAxisComponents, [IsObject, IsObject], function(t, v)
  local axis, odd, one, quarter;
  _Algebra@.CheckVector("MonsterAxisComponents", "v", v);
  if IsRationalMonsterVector(t) or
      IsMonsterVector(t) and Characteristic(t) mod 15 = 0 then
    t := MonsterAxisInvolution(t);
  fi;
  if not IsMonsterElement(t) or not IsOne(t ^ 2) or
      MonsterClassName(t) <> "2A" then
    ErrorNoReturn("MonsterAxisComponents: <t> must be an involution in the ",
      "class 2A, or its axis over the rationals or modulo a multiple of 15");
  elif IsRealMonsterVector(v) then
    axis := RealMonsterVector(MonsterAxis(t, 0));
  else
    axis := MonsterAxis(t, Characteristic(v));
  fi;
  odd := 1 / 2 * (v - v * t);
  one := GriessScalarProduct(axis, v) * axis;
  quarter := 4 * (GriessProduct(axis, v - odd) - one);
  return [one, v - odd - one - quarter, quarter, odd];
end);
