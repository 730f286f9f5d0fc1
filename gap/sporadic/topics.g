return ["representations", "names", "standard", "semipresentations",
        "presentations", "finder", "groups", "modules", "invariants",
        "classsearch", "classes", "fingerprints"];
