return ["programs", "notation", "random", "orders", "orbits", "chains",
        "actions", "presentations", "classes", "vectors", "involutions",
        "enumeration", "transporters"];
