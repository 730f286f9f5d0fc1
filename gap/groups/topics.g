return ["programs", "notation", "random", "orders", "orbits", "chains",
        "actions", "presentations", "classes", "pcclasses", "vectors",
        "involutions", "enumeration", "transporters"];
