return ["programs", "notation", "random", "orders", "orbits", "chains",
        "actions", "classes", "vectors", "involutions", "enumeration",
        "transporters"];
