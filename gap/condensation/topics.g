return ["semisimple", "prediction", "criterion", "tensors", "monomial",
        "orbits", "induction", "condensation"];
