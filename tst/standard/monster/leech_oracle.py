"""Random cases for leech-mmgroup.tst, one on each line, with mmgroup's answers."""

import random
import sys

from mmgroup import MM, MM0, XLeech2, Xsp2_Co1
from mmgroup.axes import Axis


def word(tags: str) -> MM0:
    """A word with a random letter for each tag."""
    bounds = {"p": 244823040, "t": 3, "l": 3, "d": 4096, "x": 8192, "y": 8192}
    return MM0([(tag, random.randrange(1, bounds[tag])) for tag in tags])


def vectors() -> None:
    """A number in 2^(1+24), its type, an element of G_x0, and the number of the conjugate."""
    for i in range(60):
        g = word("plplplyxd")
        q = (
            XLeech2(0x200) * Xsp2_Co1(word("plplpl"))
            if i < 10
            else XLeech2(random.getrandbits(25))
        )
        print(q.ord, q.type, g, (q * Xsp2_Co1(g)).ord)


def members() -> None:
    """An element, and whether it lies in Q_x0, G_x0 and N_0."""
    for tags in [
        "xd",
        "xdy",
        "p",
        "pl",
        "pt",
        "ttt",
        "ll",
        "lxl",
        "txt",
        "lt",
        "tlt",
    ] * 3:
        g = word(tags)
        in_n0 = any((MM(g) * MM("t", e)).in_N_x0() for e in range(3))
        print(g, MM(g).in_Q_x0(), MM(g).in_G_x0(), in_n0)


def axes() -> None:
    """For each orbit of G_x0, its name and an element that takes the standard axis there."""
    for name, axis in Axis.representatives().items():
        g = MM0(axis.g) * word("plplplyxd")
        print(name, Axis(g).axis_type(), g)


random.seed(1)
globals()[sys.argv[1]]()
