"""Times mmgroup's product of a vector with an axis, for algebra.g.

The argument is an element that takes the standard axis to that axis. The answer is
the CPU time of one product in nanoseconds, without the search for a short such element.
"""

import sys
import time

from mmgroup import MM, MMV, mm_op
from mmgroup.axes import Axis


def main() -> None:
    there = Axis((Axis() * MM(sys.argv[1])).v15).g1
    back = there**-1
    vector = MMV(15)("R")
    count, start = 0, time.process_time_ns()
    while (spent := time.process_time_ns() - start) < 200_000_000:
        image = vector * back
        mm_op.mm_op_mul_std_axis(15, image.data)
        image *= there
        count += 1
    print(spent // count)


if __name__ == "__main__":
    main()
