return ["load"];
