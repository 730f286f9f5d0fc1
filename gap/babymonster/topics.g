return ["centraliser", "triality", "generators", "classes", "cover"];
