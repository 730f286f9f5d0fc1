"""Answers for mmgroup.tst: the argument names a question, and each input line asks it."""

import sys

import numpy as np
from mmgroup import MM, MMV


def words(word: str, ours: str) -> list[object]:
    """Whether our form is right, a new element, the product with it, and the order."""
    fresh = MM("r", 8)
    return [MM(word) == MM(ours), fresh, (MM(word) * fresh).reduce(), MM(word).order()]


def answers(a: str, b: str, c: str, modulus: str) -> list[object]:
    """What tst/monster-answers.g claims."""
    index = np.arange(1, 196885)
    entries = (index**2 % 251 % int(modulus)).astype(np.uint8)
    image = MMV(int(modulus))("V", entries) * MM(c)
    return [MM(a) * MM(b) == MM(c), MM(c).order(), int(index @ image["E"])]


def characters(word: str) -> list[object]:
    """The order, then e:value for each e-th power whose character mmgroup finds."""
    g = MM(word)
    order, values, _ = g.chi_powers()
    if g.in_G_x0():
        values = {e: (g**e).chi_G_x0()[0] for e in values}
    return [order, *(f"{e}:{x}" for e, x in values.items() if x is not None)]


for line in sys.stdin:
    print(*globals()[sys.argv[1]](*line.split()))
