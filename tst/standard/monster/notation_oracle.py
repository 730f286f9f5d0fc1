"""Cases for notation.tst: each line is a random text, and the letters that mmgroup makes of it."""

import random
import sys

from mmgroup import MM, MM0, XLeech2

rng = random.Random(int(sys.argv[1]))
BETA = 0x200


def frame() -> int:
    """A vector of type 4: of any shape, or near the short vector that mmgroup treats apart."""
    while True:
        v = rng.getrandbits(24) & rng.choice([0xFFFFFF, 0xFFFFFF, 0x8007FF, 0xC0F7FF])
        if XLeech2(v).type == 4 and (
            rng.random() < 0.02 or XLeech2(v ^ BETA).type == 2
        ):
            return v


def atom(tags: str) -> str:
    tag = rng.choice(tags)
    if tag in "xyzqd" and rng.random() < 0.1:
        names = {"q": ["Omega", "omega"], "d": ["omega"]}.get(tag, ["Omega"])
        return f"{tag}_{rng.choice(names)}"
    n = rng.getrandbits(rng.choice([2, 13, 30, 150]))
    if tag == "p":
        n %= 244823040
    elif tag == "c":
        n = n << 24 | frame()
    return f"{tag}_" + rng.choice(["{}", "0{}", "0{:x}h", "0{:X}H", "0x{:x}"]).format(n)


def exponent() -> str:
    form = rng.choice(
        ["{}", "-{}", "+{}", "0x{}", "(-{})", "({}-{})", "({}*-{}+1)", "{}**2", "-2**2"]
    )
    return form.format(rng.randrange(9), rng.randrange(9))


def expression(tags: str, depth: int) -> str:
    if depth == 0:
        return "1" if rng.random() < 0.05 else atom(tags)
    a, b, c = (
        expression(tags, depth - 1),
        expression(tags, rng.randrange(depth)),
        atom(tags),
    )
    forms = [f"{a}*{b}", f"{a} / {b}*{c}", f"1/{c}*{a}", f"~({a}*{c})", f"~{c}**2*{a}"]
    forms += [f"({a}*{c})**{exponent()}", f"{a} * {c} ** {exponent()}"]
    forms += [f"({a}*{c})**({b}*{c})", f"{c}**{atom(tags)}**~{atom(tags)}/({a}*{c})"]
    return rng.choice(forms)


for _ in range(int(sys.argv[2])):
    text = rng.choice(["{}", "M<{}>", "<{}>", " {} # note"]).format(
        expression(
            rng.choice(["dpxyztlqc", "dpxyzlqc", "dpxyztq"]), rng.randrange(1, 4)
        )
    )
    print(text, MM(text), sep=";")
for _ in range(int(sys.argv[3])):
    text = f"M0<c_{frame()}>"
    print(text, MM0(text), sep=";")
