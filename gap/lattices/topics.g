return ["leech", "complex", "suzuki"];
