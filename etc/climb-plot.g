# Writes doc/climb-plot.xml, the plot of two climbs. Run it with etc/gap -q.

LoadPackage("Monster", false);

CallFuncList(function()
  local levels, rows, mark, charges, Row, i;
  levels := [12, 8, 6, 4, 3, 2, 3 / 2, 1, 3 / 4, 1 / 2];
  # Row 1 is the charge 1/2, and each further row is a quarter of an octave.
  Row := charge -> 1 + Int(Round(4 * Log2(2. * charge)));
  rows := List([1 .. Row(12)], _ -> ListWithIdenticalEntries(70, ' '));
  for mark in [["13B", 'o'], ["11A", '*']] do
    Reset(GlobalMersenneTwister, 1);
    charges := MonsterSummit(MonsterClassRepresentative(mark[1])).charges;
    for i in [1 .. Minimum(70, Length(charges))] do
      rows[Row(charges[i])][i] := mark[2];
    od;
  od;
  rows := List([1 .. Length(rows)], i -> Concatenation(
    String(First(Concatenation(levels, [""]), c -> c = "" or Row(c) = i), 3),
    " |", rows[i]{[1 .. Maximum(Concatenation([0],
                     PositionsProperty(rows[i], c -> c <> ' ')))]}, "\n"));
  FileString(_Base@Monster.Path("doc/climb-plot.xml"), Concatenation(
    "<!-- Written by etc/climb-plot.g. -->\n<Listing><![CDATA[\n",
    Concatenation(rows), "    +",
    Concatenation(ListWithIdenticalEntries(7, "---------+")), "\n     ",
    Concatenation(List([10, 20 .. 70], n -> String(n, 10))),
    "\n]]></Listing>\n"));
end, []);
QuitGap();
