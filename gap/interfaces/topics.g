return ["memory"];
