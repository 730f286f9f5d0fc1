return ["groups", "ledgers", "involutions", "radical", "layers", "vectors",
        "orbits", "towers", "giants", "recognition", "soluble", "faithful",
        "subgroups", "normal", "words", "homomorphisms", "locals", "maximal",
        "sylow", "tables"];
