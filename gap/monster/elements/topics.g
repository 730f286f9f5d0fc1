return ["elements", "vectors", "locals", "involutions"];
