return ["compact", "weil", "uniserial", "monomial", "residual", "normalizer",
        "rows", "extra", "construction", "storage", "elements", "generators",
        "transfer"];
