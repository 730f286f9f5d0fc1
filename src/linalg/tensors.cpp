#include "linalg/tensors.hpp"

#include <algorithm>

#include "linalg/rearrange.hpp"
#include "runtime/error.hpp"

namespace monster::linalg {

void set_blocks_as_rows(const View& target, const View& source, size_t height, size_t width) {
  if (source.is_empty()) return;
  const size_t down = source.rows / height;
  const size_t across = source.cols / width;
  constexpr size_t kBatch = 32;  // rows of blocks that stay in the cache together
  for (size_t first = 0; first < down; first += kBatch) {
    const size_t count = std::min(kBatch, down - first);
    for (size_t i = 0; i < height; ++i) {
      if (across > 100) poll_interrupt();
      const View from = {source.field, source.row(first * height + i), count, source.cols,
                         height * source.stride};
      for (size_t c = 0; c < across; ++c) {
        const View to = {target.field, target.row(first * across + c), count, target.cols,
                         across * target.stride};
        copy_columns(to, i * width, from, c * width, width);
      }
    }
  }
}

}  // namespace monster::linalg
