SetPackageInfo(rec(
  PackageName := "Monster",
  Subtitle := "The Monster, sporadic groups and matrices over finite fields",
  Version := "1.0.0",
  Date := "24/12/2026",
  License := "GPL-2.0-or-later",
  Status := "other",

  Persons := [rec(
    LastName := "The Monster package developers",
    FirstNames := "",
    IsAuthor := true,
    IsMaintainer := true,
    Email := "monster@example.org")],

  PackageWWWHome := "https://example.org/monster",
  README_URL := "https://example.org/monster/README.md",
  PackageInfoURL := "https://example.org/monster/PackageInfo.g",
  ArchiveURL := Concatenation("https://example.org/monster/monster-",
                              ~.Version),
  ArchiveFormats := ".tar.gz",

  AbstractHTML := "Makes the Monster an ordinary GAP group.",

  PackageDoc := rec(
    BookName := "Monster",
    ArchiveURLSubset := ["doc"],
    HTMLStart := "doc/chap0.html",
    PDFFile := "doc/manual.pdf",
    SixFile := "doc/manual.six",
    LongTitle := ~.Subtitle),

  Dependencies := rec(
    GAP := ">= 4.12",
    # GAP's methods for conjugacy classes identify small groups.
    NeededOtherPackages := [["GAPDoc", ">= 1.6"], ["CTblLib", ">= 1.3"],
                            ["SmallGrp", ">= 1.4"]],
    SuggestedOtherPackages := [["AtlasRep", ">= 2.1"], ["IO", ">= 4.7"],
                               ["SCSCP", ">= 2.3"], ["orb", ">= 4.9"],
                               ["genss", ">= 1.6"], ["recog", ">= 1.4"]],
    NeededSystemPackages := rec(Ubuntu := [["libflint-dev"], ["libgmp-dev"]],
                                Homebrew := [["flint"], ["gmp"]]),
    ExternalConditions := ["a C++17 compiler, GMP and FLINT"]),

  Extensions := [
    rec(needed := [["orb", ">= 4.9"]], filename := "gap/interfaces/orb.g"),
    rec(needed := [["genss", ">= 1.6"]], filename := "gap/interfaces/genss.g"),
    rec(needed := [["recog", ">= 1.4"]], filename := "gap/interfaces/recog.g")],

  AvailabilityTest := function()
    if not IsKernelExtensionAvailable("monster") then
      LogPackageLoadingMessage(PACKAGE_WARNING,
        ["the kernel module is not compiled:",
         "run ./configure && make in the package's folder"]);
      return false;
    fi;
    return true;
  end,

  TestFile := "tst/testinstall.g",
  Keywords := ["Monster", "sporadic group", "MeatAxe", "character table"]));
