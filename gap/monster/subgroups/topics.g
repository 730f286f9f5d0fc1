return ["groups", "ledgers", "involutions", "radical", "layers", "vectors",
        "towers", "giants", "recognition", "soluble", "faithful", "subgroups",
        "normal", "words", "homomorphisms", "locals", "maximal", "sylow",
        "tables"];
