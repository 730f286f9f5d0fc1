return ["gx0", "anchors", "elements_standards", "elements_pairs",
        "elements_primes", "elements_descent", "elements_forms", "elements",
        "classes", "fusions", "census", "counting", "automorphisms",
        "envelopes", "figures", "intersections", "subgroups"];
