return ["tables", "matching", "brauer", "irreducibles", "lifting", "clifford", "forms",
        "arguments", "extensions", "elements", "tools", "induction",
        "eigenvalues", "quotients", "fusions", "suzukiaction", "threebmatrices",
        "threeb"];
