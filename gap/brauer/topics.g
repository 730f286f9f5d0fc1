return ["characters", "tables"];
