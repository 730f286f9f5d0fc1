# The folders of gap/, from the bottom up. Each uses only those before it, and
# has one private record, named like the folder: _Groups@ inside the package,
# which is _Groups@Monster outside.
return ["Base", "Searches", "Groups", "Matrices", "MeatAxe", "Constructions",
        "Condensation", "Lattices", "Characters", "monster/Elements",
        "monster/Classes", "monster/Algebra", "monster/Subgroups",
        "monster/Conjugacy", "BabyMonster", "ThreeLocal", "Sporadic", "Brauer",
        "sporadic/Proofs", "Interfaces"];
