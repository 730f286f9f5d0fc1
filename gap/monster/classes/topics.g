return ["classes", "searching"];
