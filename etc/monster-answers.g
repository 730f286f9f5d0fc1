# Remakes tst/monster-answers.g:  etc/gap -q etc/monster-answers.g
LoadPackage("Monster", false);

CallFuncList(function()
  local source, literal, bounds, letter, word, text, m, a, b, g, v;
  source := RandomSource(IsMersenneTwister, 1);
  _Proofs@Monster.Load();
  literal := _Proofs@Monster.WordLiteral;
  bounds := rec(d := 2 ^ 12, p := 244823040, x := 2 ^ 13, y := 2 ^ 13, t := 3,
                l := 3);
  letter := tag -> MonsterElement(tag, Random(source, 1, bounds.([tag]) - 1));
  word := tags -> Product(tags, letter);
  text := Concatenation(
    "# From etc/monster-answers.g; mmgroup.tst confirms each entry\n",
    "# [a, b, c, n, m, s]. Here c = a b has order n. If v[i] = i^2 mod 251,\n",
    "# read modulo m, then s is the sum of the integers i (v c)[i].\n",
    "return [\n");
  for m in [[3, "xd", "yp"], [7, "ypl", "xlpl"], [15, "xpt", "ydt"],
            [31, "yplt", "xplt"], [127, "ypltplt", "lpldt"],
            [255, "ypltpltplt", "xpltpltplt"]] do
    a := word(m[2]);
    b := word(m[3]);
    g := a * b;
    v := MonsterVector(m[1], List([1 .. 196884], i -> i ^ 2 mod 251));
    Append(text, Concatenation("[", JoinStringsWithSeparator(Concatenation(
      List([a, b, g], literal),
      List([Order(g), m[1], Unpack(v * g) * [1 .. 196884]], String)), ",\n"),
      "],\n"));
  od;
  FileString(_Base@Monster.Path("tst/monster-answers.g"),
             Concatenation(text, "];\n"));
end, []);
QuitGap();
