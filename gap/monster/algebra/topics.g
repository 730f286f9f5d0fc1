return ["rational", "real", "coordinates", "product", "subalgebras",
        "projection", "summits"];
