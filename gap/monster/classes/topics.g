return ["classes"];
