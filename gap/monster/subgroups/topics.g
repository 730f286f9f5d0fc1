return ["groups", "locals", "conjugacy", "orbits", "faithful", "subgroups",
        "tables", "fusions"];
