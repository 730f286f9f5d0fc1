return ["gx0", "anchors", "elements", "fusions"];
