return ["arguments", "modules", "powers", "spinning", "words", "chopping",
        "peakwords", "homomorphisms", "similarity", "summands", "series",
        "intervals", "lattice", "forms", "fields", "brauer", "files"];
