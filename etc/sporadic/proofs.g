# Reads all that proves the labels of the class programs.

Perform(["files", "orbitals", "conjugacy", "witnesses", "cyclic", "brauer",
         "condensed", "labels", "drafts", "rare"],
        file -> ReadPackage("Monster",
                            Concatenation("etc/sporadic/", file, ".g")));
