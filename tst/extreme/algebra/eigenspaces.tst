#@local a, Diagonal, trace, odd, x

# The dimensions of the eigenspaces follow from the traces of the involution and
# of the product with the standard axis. After the first 852 coordinates, that
# product joins only those in a run of 64, so one vector probes many entries.
gap> a := MonsterAxis(MonsterElement("d_200h"), 255);;
gap> Diagonal := function(positions)
>   local probe, image;
>   probe := _Algebra@Monster.SparseVector("", 255, positions, 32);
>   image := GriessProduct(a, probe);
>   return Sum(positions, i -> image[i]) / 32;
> end;;
gap> trace := Sum([1 .. 852], i -> Diagonal([i])) + Sum([853 .. 916],
>   i -> Diagonal(Filtered(i + 64 * [0 .. 3063], j -> j <= 196884)));;
gap> odd := (196884 - 1 - Irr(CharacterTable("M"))[2][2]) / 2;;
gap> x := 4 * (trace - 1 - odd / 32);;
gap> [1, x, 196884 - 1 - x - odd, odd];
[ 1, 4371, 96256, 96256 ]
