return ["tables", "matching", "brauer", "irreducibles", "groups",
        "lifting", "clifford", "forms",
        "arguments", "extensions", "elements", "tools", "induction",
        "eigenvalues", "quotients", "fusions", "suzukiaction", "threebmatrices",
        "threeb"];
