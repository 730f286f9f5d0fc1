"""Checks that each folder of src/ and gap/ uses only those below it.

It also finds private names that are missing, unused or defined twice, since GAP
notices none of that in a record until the line runs.
"""

import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

CPP_LAYERS = [
    "runtime",
    "linalg",
    "integers",
    "meataxe",
    "groups",
    "characters",
    "leech",
    "monster",
    "conway",
    "griess",
    "threelocal",
    "kernel",
]
GAP_SUFFIXES = {".g", ".gd", ".gi", ".tst"}
STRING_OR_COMMENT = re.compile(r'"(?:\\.|[^"\\\n])*"|\'(?:\\.|[^\'\\\n])\'|#.*')
RECORD = r"_(\w+)@(?:Monster)?"


def cpp_faults() -> Iterator[str]:
    for path in sorted(Path("src").glob("*/*")):
        folder = path.parent.name
        if folder not in CPP_LAYERS:
            yield f"{path}: its folder is not among the layers"
            continue
        allowed = CPP_LAYERS[: CPP_LAYERS.index(folder) + 1]
        for header in re.findall(r'#include "(.*)"', path.read_text()):
            owner = header.split("/")[0] if Path("src", header).exists() else "kernel"
            if owner not in allowed:
                yield f"{path}: includes {header}, which is not below it"


def code(path: Path) -> str:
    """The GAP code without its strings and comments."""
    return STRING_OR_COMMENT.sub("", path.read_text())


def private_uses(text: str) -> set[tuple[str, str]]:
    """The pairs of a record and a component, also through a local alias."""
    uses = set(re.findall(RECORD + r"\.(\w+)", text))
    aliases = re.findall(r"(\w+) := " + RECORD + ";", text)
    aliases += re.findall(
        r"^CallFuncList\(function\((\w+).*\n(?:(?: .*)?\n)*^end, \[" + RECORD,
        text,
        re.MULTILINE,
    )
    for alias, record in aliases:
        names = re.findall(rf"(?<![\w.@]){alias}\.(\w+)", text)
        uses |= {(record, name) for name in names}
    return uses


def gap_faults() -> Iterator[str]:
    layers = re.findall(r'"(.*?)"', Path("gap/layers.g").read_text())
    folders = [Path("gap", layer.lower()) for layer in layers]
    records = [layer.split("/")[-1] for layer in layers]
    files = sorted(p for p in Path("gap").glob("*/**/*") if p.suffix in GAP_SUFFIXES)
    yield from (
        f"{p}: its folder is no layer" for p in files if p.parent not in folders
    )
    level = {p: folders.index(p.parent) for p in files if p.parent in folders}
    public = {
        name: level[path]
        for path in level
        for name in re.findall(r'^Declare\w+\("(\w+)"', path.read_text(), re.MULTILINE)
    }
    defined: Counter[tuple[str, str]] = Counter([("Base", "Folders")])
    definition = re.compile("^" + RECORD + r"\.(\w+) :=", re.MULTILINE)
    for path, own in level.items():
        text = code(path)
        for record, name in definition.findall(text):
            defined[record, name] += 1
            if record != records[own]:
                yield f"{path}: defines {name} in the record of another folder"
        for record in sorted(set(re.findall(RECORD, text)) - set(records[: own + 1])):
            yield f"{path}: uses _{record}@, which is not below it"
        for name in sorted(set(re.findall(r"(?<![\w.])\w+", text))):
            if public.get(name, 0) > own:
                yield f"{path}: uses {name}, which is not below it"

    used: set[tuple[str, str]] = set()
    others = [p for top in ("etc", "tst") for p in Path(top).rglob("*")]
    for path in [*files, Path("init.g"), Path("read.g"), *others]:
        if path.suffix in GAP_SUFFIXES:
            uses = private_uses(definition.sub("", code(path)))
            used |= uses
            for record, name in sorted(uses - defined.keys()):
                yield f"{path}: _{record}@.{name} is not defined"
    for (record, name), count in defined.items():
        if count > 1:
            yield f"_{record}@.{name} is defined twice"
        elif (record, name) not in used:
            yield f"_{record}@.{name} is not used"


def kernel_faults() -> Iterator[str]:
    text = "".join(path.read_text() for path in Path("src/kernel").iterdir())
    exported = Counter(re.findall(r'export_function<[^"]*"(\w+)"', text))
    for name, count in exported.items():
        if count > 1:
            yield f"_MonsterKernel.{name} is defined twice"


if __name__ == "__main__":
    faults = [*cpp_faults(), *gap_faults(), *kernel_faults()]
    sys.exit("\n".join(faults) or 0)
