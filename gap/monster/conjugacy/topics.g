return ["elements", "fusions"];
