return ["rational", "real", "coordinates", "product", "subalgebras",
        "projection", "ascent", "summits"];
