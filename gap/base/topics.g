return ["caches", "errors", "arguments", "settings", "optional"];
