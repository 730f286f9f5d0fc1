"""Times operations of mmgroup for monster.g.

A request is the operation's name, then one element on each line, then an empty
line. The answer is the CPU time of one call in nanoseconds. An empty name ends
the input.
"""

import time
from collections.abc import Callable
from typing import Any

from mmgroup import MM, MMV, Xsp2_Co1


def calls(name: str, words: list[str]) -> list[Callable[[], Any]]:
    elements = [MM(word).reduce() for word in words]
    if name == "local":
        elements = [Xsp2_Co1(g) for g in elements]
    vector = MMV(int(name[3:]))("R") if name.startswith("mod") else None

    running = [elements[0]]

    def extend(g: Any) -> None:
        running[0] = (running[0] * g).reduce()

    def call(g: Any, h: Any) -> Callable[[], Any]:
        if vector is not None:
            return lambda: vector * g
        operations: dict[str, Callable[[], Any]] = {
            "product": lambda: (g * h).reduce(),
            "chain": lambda: extend(g),
            "conjugate": lambda: (g**h).reduce(),
            "commutator": lambda: ((h * g) ** -1 * g * h).reduce(),
            "order": g.order,
            "bounded": lambda: g.order(max_order=10),
            "local": lambda: g * h,
            "involution": lambda: g.conjugate_involution(check=False),
        }
        return operations[name]

    return [
        call(g, h) for g, h in zip(elements, elements[1:] + elements[:1], strict=True)
    ]


def main() -> None:
    MM("r").order()  # mmgroup loads its tables on first use
    while name := input().strip():
        work = calls(name, list(iter(lambda: input().strip(), "")))
        count, start = 0, time.process_time_ns()
        while (spent := time.process_time_ns() - start) < 50_000_000:
            for call in work:
                call()
            count += len(work)
        print(spent // count, flush=True)


if __name__ == "__main__":
    main()
