return ["groups", "locals", "orbits", "faithful", "subgroups", "tables"];
