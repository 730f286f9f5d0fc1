return ["elements", "vectors", "locals", "involutions", "axes", "orbits",
        "leech", "words", "programs"];
