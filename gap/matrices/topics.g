return ["fields", "packed", "arithmetic", "entries", "mixed", "echelon",
        "polynomials", "order", "groups", "actions", "domains", "library"];
