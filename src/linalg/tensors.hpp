// Matrices read as tensors with four indices.
#pragma once

#include "linalg/matrix.hpp"

namespace monster::linalg {

// Cuts the source into blocks of `height` x `width` entries, and writes each block, row by row, as
// one row of the target. So entry ((a, i), (c, j)) goes to ((a, c), (i, j)).
void set_blocks_as_rows(const View& target, const View& source, size_t height, size_t width);

}  // namespace monster::linalg
