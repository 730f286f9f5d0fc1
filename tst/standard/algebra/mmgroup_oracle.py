"""Answers for mmgroup.tst, modulo 127.

The first line of the input is a vector, and each other line a tag with its subscripts.
"""

import sys

from mmgroup import MMV, mm_op

space = MMV(127)
vector = space("V", [int(entry) for entry in input().split()])
mm_op.mm_op_mul_std_axis(127, vector.data)
print(*vector["E"])
for line in sys.stdin:
    tag, i, j = line.split()
    print(*space(tag, int(i), int(j))["E"].nonzero()[0])
